format: 1
title: Where to stow the last crate on a pontoon
topic: vector
skills: [parallel-forces]
difficulty: 3
units: {length: ft, force: lb}
parameters:
  a: {min: 4, max: 8, step: 1, unit: ft}
  b: {min: 1, max: 3, step: 1, unit: ft}
  c: {min: 1, max: 3, step: 1, unit: ft}
  d: {min: 4, max: 6, step: 1, unit: ft}
  F_1: {min: 300, max: 600, step: 50, unit: lb}
  F_2: {min: 200, max: 500, step: 50, unit: lb}
  F_3: {min: 700, max: 1000, step: 50, unit: lb}
unknowns:
  x: {unit: ft, min: 0, max: 10}
  z: {unit: ft, min: 0, max: 7}
text: |
  A pontoon floats level when the resultant of its cargo passes through its centre O, which the
  figure shows as a support. Crates of {{ F_1 }} and {{ F_2 }} are already at A and B. Find the
  coordinates of the point C at which a third crate, of {{ F_3 }}, must go.
figure: {hide: [D, E, H, K]}
points:
  O: [0, 0, 0]
  A: [-a, 0, -b]
  B: [-c, 0, -d]
  C: [x, 0, z]
  D: [-10, 0, -7]
  E: [10, 0, -7]
  H: [10, 0, 7]
  K: [-10, 0, 7]
bodies:
  pontoon: {polygon: D-E-H-K, carries: [O, A, B, C]}
supports: {O: pin}
loads:
  - {at: A, force: F_1, direction: down}
  - {at: B, force: F_2, direction: down}
  - {at: C, force: F_3, direction: down}
ask:
  x_C: {value: x, label: The $x$ coordinate of C}
  z_C: {value: z, label: The $z$ coordinate of C}
examples:
  # No moment about O: x = (500·6 + 300·2)/800, z = (500·1 + 300·5)/800.
  - set: {a: 6, b: 1, c: 2, d: 5, F_1: 500, F_2: 300, F_3: 800}
    answers: {x_C: 4.5, z_C: 2.5}
