format: 1
title: Grandstand frame with a raking leg
topic: frame
skills: [inclined-member, diagrams, peak-bending]
difficulty: 3
units: {length: m, force: kN}
parameters:
  a: {min: 2, max: 3.5, step: 0.5, unit: m}
  h: {min: 3, max: 4.5, step: 0.5, unit: m}
  b: {min: 4, max: 7, step: 0.5, unit: m}
  w: {min: 4, max: 9, step: 1, unit: kN/m}
  P: {min: 2, max: 6, step: 1, unit: kN}
vary: {mirror: true}
text: |
  The leg AB and the beam BC of a grandstand are welded together at B. The crowd puts {{ w }} on
  the beam, and its sway pushes B to the {{ left }} with {{ P }}. Find the reaction at C, the axial
  force in the leg, and the greatest bending moment in the beam.
points:
  A: [0, 0]
  B: [a, h]
  C: [a + b, h]
bodies: {frame: A-B-C}
supports: {A: pin, C: roller}
loads:
  - {along: B-C, intensity: w, direction: down}
  - {at: B, force: P, direction: left}
ask:
  C_y: reaction(C).y
  N_AB: {value: "axial(A, B, 0)", label: Axial force in AB}
  M_max: peak_bending(B, C)
examples:
  # About A: C_y = (20·5.5 - 6·4)/8, so A = (6, 9.25) and N_AB = -(6·0.6 + 9.25·0.8). The shear is
  # zero 10.75/4 from C, where M = 10.75²/(2·4).
  - set: {a: 3, h: 4, b: 5, w: 4, P: 6}
    answers: {C_y: 10.75, N_AB: -11, M_max: 14.45}
