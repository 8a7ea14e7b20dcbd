format: 1
title: Triangular trestle at the end of a zip line
topic: truss
skills: [joints]
difficulty: 1
units: {length: ft, force: lb}
parameters:
  a: {min: 4, max: 9, step: 1, unit: ft}
  b: {min: 8, max: 15, step: 1, unit: ft}
  h: {min: 6, max: 10, step: 1, unit: ft}
  P: {min: 700, max: 1400, step: 20, unit: lb}
  Q: {min: 200, max: 500, step: 20, unit: lb}
vary: {mirror: true}
text: |
  The cables of a zip line press down on the top B of a trestle with {{ P }}, and pull it to the
  {{ right }} with {{ Q }}. Find the force in each of its three members.
points:
  A: [0, 0]
  B: [a, h]
  C: [a + b, 0]
bars: [A-B-C-A]
supports: {A: pin, C: roller}
loads:
  - {at: B, force: P, direction: down}
  - {at: B, force: Q, direction: right}
ask:
  AB: axial(A, B)
  BC: axial(B, C)
  AC: axial(A, C)
examples:
  # About A: C_y = (840·6 + 420·8)/21 = 400, so A_y = 440. Joint C: BC = -400·17/8, AC = 400·15/8.
  # Joint A: AB = -440·10/8.
  - set: {a: 6, b: 15, h: 8, P: 840, Q: 420}
    answers: {AB: -550, BC: -850, AC: 750}
