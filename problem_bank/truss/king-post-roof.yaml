format: 1
title: King-post roof of a garden pavilion
topic: truss
skills: [joints, roof-truss]
difficulty: 1
units: {length: m, force: kN}
parameters:
  a: {min: 2, max: 4.5, step: 0.5, unit: m}
  h: {min: 1.5, max: 3, step: 0.5, unit: m}
  P: {min: 6, max: 20, step: 1, unit: kN}
  Q: {min: 2, max: 8, step: 1, unit: kN}
require:
  - h <= a
text: |
  The roof of a garden pavilion puts {{ P }} on the ridge C of this truss, and a lighting rig of
  {{ Q }} hangs from B. Find the forces in the rafter AC, the tie AB and the king post BC.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a, h]
  D: [2 * a, 0]
bars: [A-B-D-C-A, B-C]
supports: {A: pin, D: roller}
loads:
  - {at: C, force: P, direction: down}
  - {at: B, force: Q, direction: down}
ask:
  AC: axial(A, C)
  AB: axial(A, B)
  BC: axial(B, C)
examples:
  # A_y = (12 + 6)/2 = 9. Joint A (3-4-5): AC = -9·5/3, AB = 15·4/5. Joint B: BC = Q.
  - set: {a: 4, h: 3, P: 12, Q: 6}
    answers: {AC: -15, AB: 12, BC: 6}
