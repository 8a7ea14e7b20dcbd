format: 1
title: Three forces on a gusset plate
topic: vector
skills: [moment-2d, components]
difficulty: 2
units: {length: mm, force: kN}
parameters:
  b: {min: 300, max: 600, step: 50, unit: mm}
  h: {min: 200, max: 400, step: 50, unit: mm}
  F_1: {min: 4, max: 12, step: 1, unit: kN}
  F_2: {min: 6, max: 16, step: 1, unit: kN}
  F_3: {min: 3, max: 9, step: 1, unit: kN}
  alpha: {min: 20, max: 60, step: 5, unit: deg}
vary:
  ask:
    - {count: 1, from: [M_A, M_B]}
    - {count: 1, from: [M_C, M_D]}
  mirror: true
text: |
  Three members of a conveyor's frame pull on a rectangular gusset plate ABCD. Find the total
  moment of the three forces about each corner listed.
figure: {shapes: [A-B-C-D]}
points:
  A: [0, 0]
  B: [b, 0]
  C: [b, h]
  D: [0, h]
  E: [b / 2, 0]
  K: [0, h / 2]
loads:
  - {at: E, force: F_1, direction: down}
  - {at: C, force: F_2, direction: alpha}
  - {at: K, force: F_3, direction: left}
ask:
  M_A: {value: moment(A), unit: kN*m}
  M_B: {value: moment(B), unit: kN*m}
  M_C: {value: moment(C), unit: kN*m}
  M_D: {value: moment(D), unit: kN*m}
examples:
  # F₂ = (8.66, 5). A = -8·0.2 + 5·0.4 - 8.66·0.3 + 4·0.15 = -1.598, B = 8·0.2 - 8.66·0.3 + 4·0.15 =
  # -0.398, C = 8·0.2 - 4·0.15 = 1, D = -8·0.2 + 5·0.4 - 4·0.15 = -0.2.
  - set: {b: 400, h: 300, F_1: 8, F_2: 10, F_3: 4, alpha: 30}
    answers: {M_A: -1.598, M_B: -0.398, M_C: 1, M_D: -0.2}
