format: 1
title: Beam under a sloping heap of sand
topic: frame
skills: [peak-bending, distributed-load]
difficulty: 3
units: {length: ft, force: lb}
parameters:
  a: {min: 8, max: 15, step: 1, unit: ft}
  b: {min: 2, max: 6, step: 0.5, unit: ft}
  w: {min: 300, max: 900, step: 50, unit: lb/ft}
vary: {mirror: true}
text: |
  Sand is heaped against a partition at B, so that the load on a floor beam grows linearly from
  nothing at A to {{ w }} at B. Find the reaction at A, and the place and size of the greatest
  bending moment.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
bodies: {beam: A-B-C}
supports: {A: pin, C: roller}
loads:
  - {along: A-B, intensity: [0, w], direction: down}
ask:
  A_y: reaction(A).y
  x_0: peak_position(A, C)
  M_max: peak_bending(A, C)
examples:
  # 1800 acts 6 from A, so A_y = 900. The shear 900 - 400x²/18 is zero at √40.5, where
  # M = (2/3)·900·6.364.
  - set: {a: 9, b: 3, w: 400}
    answers: {A_y: 900, x_0: 6.364, M_max: 3818}
