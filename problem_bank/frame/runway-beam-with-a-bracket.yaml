format: 1
title: Diagrams of a runway beam with a couple on it
topic: frame
skills: [diagrams, beam-reactions]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 1.5, max: 3, step: 0.5, unit: m}
  b: {min: 1.5, max: 3, step: 0.5, unit: m}
  c: {min: 1.5, max: 3, step: 0.5, unit: m}
  P: {min: 12, max: 24, step: 2, unit: kN}
  M: {min: 3, max: 8, step: 1, unit: kN*m}
vary:
  ask:
    - {count: 1, from: [V_AB, V_BD]}
  mirror: true
text: |
  A hoist hangs from a light runway beam at B with {{ P }}, and a bracket welded on at C applies a
  {{ clockwise }} couple of {{ M }}. Sketch the shear and bending diagrams, and give the values
  listed.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [a + b + c, 0]
bodies: {beam: A-B-C-D}
supports: {A: pin, D: roller}
loads:
  - {at: B, force: P, direction: down}
  - {at: C, couple: -M}
ask:
  V_AB: {value: "shear(A, B, 0)", label: Shear force between A and B}
  V_BD: {value: "shear(B, C, 0)", label: Shear force between B and D}
  M_B: bending(A, D, a)
  M_before: {value: "bending(B, C, b)", label: "Bending moment just to the {{ left }} of C"}
  M_after: {value: "bending(C, D, 0)", label: "Bending moment just to the {{ right }} of C"}
examples:
  # About A: D_y = (24 + 6)/6 = 5, so A_y = 7. M_B = 7·2; at C it is 7·4 - 12·2, and then 6 more.
  - set: {a: 2, b: 2, c: 2, P: 12, M: 6}
    answers: {V_AB: 7, V_BD: -5, M_B: 14, M_before: 4, M_after: 10}
