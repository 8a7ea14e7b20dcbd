format: 1
title: Pratt roof of a gymnasium with a scoreboard
topic: truss
skills: [sections, roof-truss]
difficulty: 2
units: {length: ft, force: lb}
parameters:
  a: {min: 6, max: 10, step: 1, unit: ft}
  k: {min: 3, max: 5, step: 0.5, unit: ft}
  P: {min: 600, max: 1500, step: 100, unit: lb}
  Q: {min: 500, max: 1500, step: 100, unit: lb}
vary:
  points:
    X: [C, D, E]
    S-T-U-V: [I-J-C-D, K-J-E-D, H-I-B-C, L-K-F-E]
text: |
  The roof of a gymnasium puts {{ P }} on each of the five upper joints of this truss, whose rafters
  are straight. A scoreboard of {{ Q }} hangs from {{ X }}. Use one section to find the forces in
  {{ S }}{{ T }}, {{ T }}{{ U }} and {{ U }}{{ V }}.
points:
  A: [0, 0]
  B: [a, 0]
  C: [2 * a, 0]
  D: [3 * a, 0]
  E: [4 * a, 0]
  F: [5 * a, 0]
  G: [6 * a, 0]
  H: [a, k]
  I: [2 * a, 2 * k]
  J: [3 * a, 3 * k]
  K: [4 * a, 2 * k]
  L: [5 * a, k]
bars: [A-B-C-D-E-F-G, A-H-I-J-K-L-G, H-B-I-C-J-E-K-F-L, D-J]
supports: {A: pin, G: roller}
loads:
  - {at: H, force: P, direction: down}
  - {at: I, force: P, direction: down}
  - {at: J, force: P, direction: down}
  - {at: K, force: P, direction: down}
  - {at: L, force: P, direction: down}
  - {at: X, force: Q, direction: down}
ask:
  rafter: axial(S, T)
  diagonal: axial(T, U)
  tie: axial(U, V)
examples:
  # A_y = 2250 + 800. About J: CD = (3050·24 - 900·16 - 2100·8)/12. About C, IJ's horizontal part is
  # -(3050·16 - 900·8)/8 = -5200, times √5/2. JC's is then 1700, times √208/8.
  - set: {a: 8, k: 4, P: 900, Q: 1200, X: C, S-T-U-V: I-J-C-D}
    answers: {rafter: -5814, diagonal: 3065, tie: 3500}
