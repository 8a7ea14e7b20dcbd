format: 1
title: Forces at the splice in a towing beam
topic: frame
skills: [internal-forces, distributed-load]
difficulty: 1
units: {length: m, force: kN}
parameters:
  a: {min: 1, max: 2, step: 0.5, unit: m}
  b: {min: 1, max: 2, step: 0.5, unit: m}
  c: {min: 3, max: 4, step: 0.5, unit: m}
  w: {min: 1, max: 3, step: 0.5, unit: kN/m}
  P: {min: 10, max: 24, step: 2, unit: kN}
  theta: {min: 30, max: 60, step: 5, unit: deg}
vary: {mirror: true}
text: |
  A beam carries {{ w }} over its whole span, and a tow rope pulls on it at C with {{ P }}, at
  {{ theta }} below the horizontal. Find the axial force, the shear force and the bending moment
  that the rigid splice at B must carry.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [a + b + c, 0]
bodies: {beam: A-B-C-D}
supports: {A: pin, D: roller}
loads:
  - {along: A-D, intensity: w, direction: down}
  - {at: C, force: P, direction: -theta}
ask:
  N_B: axial(A, D, a)
  V_B: shear(A, D, a)
  M_B: bending(A, D, a)
examples:
  # A_y = 9 + 3 = 12, A_x = -12 cos 30°. On the piece AB: N = 10.39, V = 12 - 3·2, M = 12·2 - 6·1.
  - set: {a: 2, b: 1, c: 3, w: 3, P: 12, theta: 30}
    answers: {N_B: 10.39, V_B: 6, M_B: 18}
