format: 1
title: Hangar roofed by two trusses that meet at a hinge
topic: truss
skills: [compound-truss, wind-load, joints]
difficulty: 3
units: {length: m, force: kN}
parameters:
  a: {min: 6, max: 9, step: 1, unit: m}
  c: {min: 3, max: 4, step: 0.5, unit: m}
  h: {min: 4, max: 6, step: 0.5, unit: m}
  r: {min: 3, max: 4, step: 0.5, unit: m}
  P: {min: 24, max: 48, step: 2, unit: kN}
  Q: {min: 4, max: 10, step: 1, unit: kN}
vary:
  ask:
    - {count: 1, from: [A_x, G_x]}
    - {count: 1, from: [AC, EG]}
    - {count: 1, from: [AB, FG]}
  mirror: true
text: |
  Two trusses, each the mirror image of the other, meet at the pin D to span a hangar. A crane rail
  puts {{ P }} on D, and wind pushes on B with {{ Q }}. Find the reaction and the member forces
  listed.
points:
  A: [0, 0]
  B: [0, h]
  C: [c, h]
  D: [a, h + r]
  E: [2 * a - c, h]
  F: [2 * a, h]
  G: [2 * a, 0]
bars: [A-B-D-C-A, B-C, G-F-D-E-G, E-F]
supports: {A: pin, G: pin}
loads:
  - {at: D, force: P, direction: down}
  - {at: B, force: Q, direction: right}
ask:
  A_x: reaction(A).x
  G_x: reaction(G).x
  AC: axial(A, C)
  EG: axial(E, G)
  AB: axial(A, B)
  FG: axial(F, G)
examples:
  # About A: G_y = (240 + 32)/16 = 17. The half DG about D: G_x = -17·8/6, so A = (14.67, 13). Joint A:
  # AC = -14.67/0.6, AB = 19.56 - 13. Joint G: EG = -22.67/0.6, FG = 30.22 - 17.
  - set: {a: 8, c: 3, h: 4, r: 2, P: 30, Q: 8}
    answers: {A_x: 14.67, G_x: -22.67, AC: -24.44, EG: -37.78, AB: 6.556, FG: 13.22}
