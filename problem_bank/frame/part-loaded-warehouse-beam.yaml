format: 1
title: Greatest moment in a part-loaded warehouse beam
topic: frame
skills: [peak-bending, distributed-load, diagrams]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 3, max: 5, step: 0.5, unit: m}
  b: {min: 1, max: 2, step: 0.5, unit: m}
  c: {min: 1, max: 2, step: 0.5, unit: m}
  w: {min: 5, max: 12, step: 1, unit: kN/m}
  P: {min: 4, max: 12, step: 1, unit: kN}
require:
  - shear(A, D, a) < 0
vary: {mirror: true}
text: |
  Pallets put {{ w }} on the part AB of a warehouse beam, and a post puts {{ P }} on it at C. Find
  the reaction at A, the place where the shear is zero, and the greatest bending moment.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [a + b + c, 0]
bodies: {beam: A-B-C-D}
supports: {A: pin, D: roller}
loads:
  - {along: A-B, intensity: w, direction: down}
  - {at: C, force: P, direction: down}
ask:
  A_y: reaction(A).y
  x_0: zero_shear(A, D)
  M_max: peak_bending(A, D)
examples:
  # About D: A_y = (24·4 + 6·1)/6 = 17. The shear is zero at 17/6, where M = 17²/(2·6).
  - set: {a: 4, b: 1, c: 1, w: 6, P: 6}
    answers: {A_y: 17, x_0: 2.833, M_max: 24.08}
