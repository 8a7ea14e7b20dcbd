format: 1
title: Concrete pile stored on two bearers
topic: frame
skills: [contraflexure, diagrams, distributed-load]
difficulty: 3
units: {length: ft, force: lb}
parameters:
  a: {min: 6, max: 8, step: 0.5, unit: ft}
  b: {min: 22, max: 30, step: 1, unit: ft}
  c: {min: 6, max: 9, step: 0.5, unit: ft}
  w: {min: 150, max: 300, step: 25, unit: lb/ft}
vary:
  ask:
    - {count: 1, from: [B_y, C_y]}
  mirror: true
text: |
  A precast pile that weighs {{ w }} lies on bearers at B and C. Find the reaction listed, and the
  two points between the bearers where the bending moment changes sign, both measured from the end A.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [a + b + c, 0]
bodies: {pile: A-B-C-D}
supports: {B: pin, C: roller}
loads:
  - {along: A-D, intensity: w, direction: down}
ask:
  B_y: reaction(B).y
  C_y: reaction(C).y
  x_1: contraflexure(A, D, 1)
  x_2: contraflexure(A, D, 2)
examples:
  # 8000 acts 20 from A: C_y = 8000·14/25, B_y = 3520. M = 3520(x - 6) - 100x² is zero at
  # x = 17.6 ± √98.56.
  - set: {a: 6, b: 25, c: 9, w: 200}
    answers: {B_y: 3520, C_y: 4480, x_1: 7.672, x_2: 27.53}
