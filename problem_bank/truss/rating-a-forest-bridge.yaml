format: 1
title: Load rating of a forest bridge
topic: truss
skills: [truss-capacity, bridge-truss]
difficulty: 3
units: {length: ft, force: kip}
parameters:
  a: {min: 4, max: 7, step: 1, unit: ft}
  h: {min: 5, max: 9, step: 1, unit: ft}
  Q: {min: 2, max: 4, step: 0.5, unit: kip}
  T: {min: 14, max: 24, step: 2, unit: kip}
  S: {min: 10, max: 20, step: 1, unit: kip}
unknowns:
  P: {unit: kip, min: 0, max: 100, seek: greatest}
vary:
  points: {X-Y: [B-C, C-B]}
  ask:
    - {count: 1, from: [AE, DG, BC]}
text: |
  A trailer parked on a forest bridge puts {{ Q }} on joint {{ Y }}. The members are rated for
  {{ T }} in tension and {{ S }} in compression. Find the greatest load $P$ that a log loader may
  put on {{ X }}, and the force in the member listed under that load.
points:
  A: [0, 0]
  B: [2 * a, 0]
  C: [4 * a, 0]
  D: [6 * a, 0]
  E: [a, h]
  F: [3 * a, h]
  G: [5 * a, h]
bars: [A-B-C-D, E-F-G, A-E-B-F-C-G-D]
supports: {A: pin, D: roller}
capacity: {tension: T, compression: S}
loads:
  - {at: X, force: P, direction: down}
  - {at: Y, force: Q, direction: down}
ask:
  P_max: P
  AE: axial(A, E)
  DG: axial(D, G)
  BC: axial(B, C)
examples:
  # A_y = 2P/3 + 1. EF = -A_y·12/8 reaches -12 first, at P = 10.5. Then A_y = 8 and D_y = 5.5:
  # AE = -8/0.8, DG = -5.5/0.8, and about F, BC = (8·18 - 10.5·6)/8.
  - set: {a: 6, h: 8, Q: 3, T: 20, S: 12, X-Y: B-C}
    answers: {P_max: 10.5, AE: -10, DG: -6.875, BC: 10.125}
