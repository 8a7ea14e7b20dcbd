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
  c: {min: 6, max: 10, step: 2, unit: ft}
vary:
  points:
    S-T-U: [A-E-G, A-G-E, E-A-G, E-G-A, G-A-E, G-E-A]
  optional:
    brace: A-C
    tie: C-E
    cross: {bars: [D-G, E-F]}
    roof_light: D-H-F
    prop: {bars: F-I, supports: I}
  mirror: true
text: |
  A factory frame is welded from two rigid pieces, ABC and CDEFG, that are hinged together at C.
  Any sloping member is a bar, pinned at both ends, and bars that cross are not joined. Foot {{ S }}
  is fixed, {{ T }} is pinned and {{ U }} is on rollers. Find the degree of static indeterminacy.
  Then find its *internal* part: the number of forces that would still be redundant if every
  reaction were known.
points:
  A: [0, 0]
  B: [0, h]
  C: [a / 2, h]
  D: [a, h]
  E: [a, 0]
  F: [a + b, h]
  G: [a + b, 0]
  H: [a + b / 2, h + 6]
  I: [a + b + c, 0]
bodies: {first: A-B-C, second: [C-D-F-G, D-E]}
bars: [A-C, C-E, D-G, E-F, D-H-F, F-I]
supports: {S: fixed, T: pin, U: roller, I: pin}
ask:
  degree: indeterminacy()
  internal: internal_indeterminacy()
examples:
  # Unknowns: 8 reactions, 2 at the hinge and 7 bars. Equations: 3 for each piece, 2 at H and 2 at I.
  # 17 - 10 = 7. AC, CE, DG and EF each join two points of one rigid piece.
  - set: {a: 20, b: 20, h: 14, c: 8}
    answers: {degree: 7, internal: 4}
  # 6 reactions, 2 at the hinge and 3 bars, less 8 equations. Only AC lies within a piece.
  - set: {a: 20, b: 20, h: 14, c: 8, S-T-U: E-G-A, tie: absent, cross: absent, prop: absent}
    answers: {degree: 3, internal: 1}
