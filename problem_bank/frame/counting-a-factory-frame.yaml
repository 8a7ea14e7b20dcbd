format: 1
title: Redundants of a two-bay factory frame
topic: frame
skills: [frame-determinacy]
difficulty: 2
units: {length: ft, force: kip}
parameters:
  a: {min: 16, max: 30, step: 2, unit: ft}
  b: {min: 16, max: 30, step: 2, unit: ft}
  h: {min: 12, max: 18, step: 1, unit: ft}
vary:
  points:
    S-T-U: [A-E-G, A-G-E, E-A-G, E-G-A, G-A-E, G-E-A]
    # Two pin-ended bars, which are either a roof light or ties across the bays.
    X-Y-Z: [D-H-F, B-E-F, A-D-G]
  mirror: true
text: |
  A factory frame is welded from two rigid pieces, ABC and CDEFG, that are hinged together at C.
  Members {{ X }}{{ Y }} and {{ Y }}{{ Z }} are bars, pinned at both ends. Foot {{ S }} is fixed,
  {{ T }} is pinned and {{ U }} is on rollers. Find the degree of static indeterminacy.
points:
  A: [0, 0]
  B: [0, h]
  C: [a / 2, h]
  D: [a, h]
  E: [a, 0]
  F: [a + b, h]
  G: [a + b, 0]
  H: [a + b / 2, h + 6]
bodies: {first: A-B-C, second: [C-D-F-G, D-E]}
bars: [X-Y-Z]
supports: {S: fixed, T: pin, U: roller}
ask:
  degree: indeterminacy()
examples:
  # Unknowns: 6 reactions, 2 at the hinge and 2 bars. Equations: 3 for each piece and 2 at H.
  - set: {a: 20, b: 20, h: 14, S-T-U: A-E-G, X-Y-Z: D-H-F}
    answers: {degree: 2}
  # The same 10 unknowns, and only the 6 equations of the pieces.
  - set: {a: 20, b: 20, h: 14, S-T-U: E-G-A, X-Y-Z: B-E-F}
    answers: {degree: 4}
