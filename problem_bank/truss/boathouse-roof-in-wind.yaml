format: 1
title: Wind on one slope of a boathouse roof
topic: truss
skills: [wind-load, roof-truss, joints]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 3, max: 6, step: 0.5, unit: m}
  theta: {min: 25, max: 40, step: 5, unit: deg}
  P: {min: 3, max: 10, step: 1, unit: kN}
vary:
  ask:
    - {count: 1, from: [A_x, A_y, C_y]}
    - {count: 1, from: [AB, BC, CF]}
    - {count: 1, from: [BD, BE]}
  mirror: true
text: |
  Both slopes of a boathouse roof are pitched at {{ theta }}, and D and F are midway along them.
  Wind presses square to the {{ left }} slope, with {{ P }} at D and half as much at each of A and
  E. Find the reaction and the member forces listed.
points:
  A: [0, 0]
  B: [a, 0]
  C: [2 * a, 0]
  E: [a, a * tan(theta)]
  D: (A + E) / 2
  F: (C + E) / 2
bars: [A-B-C-F-E-D-A, D-B-F, B-E]
supports: {A: pin, C: roller}
loads:
  - {at: A, force: P / 2, direction: theta - 90}
  - {at: D, force: P, direction: theta - 90}
  - {at: E, force: P / 2, direction: theta - 90}
ask:
  A_x: reaction(A).x
  A_y: reaction(A).y
  C_y: reaction(C).y
  AB: axial(A, B)
  BC: axial(B, C)
  CF: axial(C, F)
  BD: axial(B, D)
  BE: axial(B, E)
examples:
  # 12 kN acts at D, 2.309 from A: C_y = 12·2.309/8, A_x = -12 sin 30°, A_y = 10.39 - C_y. Joint C gives
  # CF and BC; BF is idle. About A: BD = -6·2.309/2. Joint B: BE = -BD/2, AB = BC - BD cos 30°.
  - set: {a: 4, theta: 30, P: 6}
    answers: {A_x: -6, A_y: 6.928, C_y: 3.464, AB: 12, BC: 6, CF: -6.928, BD: -6.928, BE: 3.464}
