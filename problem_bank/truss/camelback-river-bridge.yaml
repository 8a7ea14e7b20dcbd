format: 1
title: Camelback bridge with a sloping top chord
topic: truss
skills: [sections, bridge-truss]
difficulty: 3
units: {length: ft, force: kip}
parameters:
  a: {min: 16, max: 26, step: 2, unit: ft}
  h: {min: 16, max: 22, step: 2, unit: ft}
  r: {min: 3, max: 7, step: 1, unit: ft}
  P: {min: 40, max: 80, step: 5, unit: kip}
  Q: {min: 15, max: 35, step: 5, unit: kip}
vary:
  points:
    X: [C, D, E]
    Y: [B, F]
    S-T-U: [I-H-C, K-L-E]
text: |
  The top chord of this symmetric river bridge rises toward midspan. A crane truck puts {{ P }} on
  {{ X }}, and a bus puts {{ Q }} on {{ Y }}. Find the forces in the chord {{ S }}{{ T }}, the
  diagonal {{ T }}{{ U }} and the post {{ U }}{{ S }}.
points:
  A: [0, 0]
  B: [a, 0]
  C: [2 * a, 0]
  D: [3 * a, 0]
  E: [4 * a, 0]
  F: [5 * a, 0]
  G: [6 * a, 0]
  H: [a, h]
  I: [2 * a, h + r]
  J: [3 * a, h + r]
  K: [4 * a, h + r]
  L: [5 * a, h]
bars: [A-B-C-D-E-F-G, A-H-I-J-K-L-G, B-H-C-I-D-K-E-L-F, D-J]
supports: {A: pin, G: roller}
loads:
  - {at: X, force: P, direction: down}
  - {at: Y, force: Q, direction: down}
ask:
  chord: axial(S, T)
  diagonal: axial(T, U)
  post: axial(U, S)
examples:
  # A_y = 65. About C, IH's horizontal part is -(65·48 - 30·24)/25 = -96. About H: BC = 86.67, so HC's
  # horizontal part is 9.333 and its vertical part 7. Joint C: CI = 60 - 7.
  - set: {a: 24, h: 18, r: 7, P: 60, Q: 30, X: C, Y: B, S-T-U: I-H-C}
    answers: {chord: -100, diagonal: 11.67, post: 53}
