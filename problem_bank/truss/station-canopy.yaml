format: 1
title: Tapered canopy over a station platform
topic: truss
skills: [cantilever-truss, sections]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 1, max: 1.8, step: 0.1, unit: m}
  k: {min: 0.4, max: 0.7, step: 0.1, unit: m}
  P: {min: 1, max: 4, step: 0.5, unit: kN}
  Q: {min: 2, max: 6, step: 0.5, unit: kN}
vary:
  points: {X: [C, G]}
  ask:
    - {count: 1, from: [AB, CD]}
    - {count: 1, from: [AF, BG]}
    - {count: 1, from: [EF, FG, DG]}
  mirror: true
text: |
  A canopy truss is pinned to a station wall at A and E, and its lower chord ED is straight. A full
  gutter puts {{ P }} on D, and a departure board puts {{ Q }} on {{ X }}. Find the forces in the
  members listed.
points:
  A: [0, 0]
  B: [a, 0]
  C: [2 * a, 0]
  D: [3 * a, 0]
  E: [0, -3 * k]
  F: [a, -2 * k]
  G: [2 * a, -k]
bars: [A-B-C-D-G-F-E, A-F-B-G-C]
supports: {A: pin, E: pin}
loads:
  - {at: D, force: P, direction: down}
  - {at: X, force: Q, direction: down}
ask:
  AB: axial(A, B)
  CD: axial(C, D)
  AF: axial(A, F)
  BG: axial(B, G)
  EF: axial(E, F)
  FG: axial(F, G)
  DG: axial(D, G)
examples:
  # Joint D (5-12-13): CD = 4.8, DG = -5.2. About F: AB = (4.8 + 3.6)/1. Horizontal parts: EF -14.4/1.5
  # about A, FG -8.4 about B, so AF 9.6 - 8.4 and BG 8.4 - 4.8.
  - set: {a: 1.2, k: 0.5, P: 2, Q: 3, X: C}
    answers: {AB: 8.4, CD: 4.8, AF: 1.562, BG: 3.9, EF: -10.4, FG: -9.1, DG: -5.2}
