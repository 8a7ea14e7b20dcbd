format: 1
title: Moment about the line between two feet of a tripod
topic: vector
skills: [moment-about-line, moment-3d]
difficulty: 3
units: {length: m, force: N}
parameters:
  a: {min: 0.8, max: 1.4, step: 0.2, unit: m}
  b: {min: 0.8, max: 1.4, step: 0.2, unit: m}
  c: {min: 0.4, max: 1, step: 0.2, unit: m}
  h: {min: 1.8, max: 2.6, step: 0.2, unit: m}
  d: {min: 2, max: 3.5, step: 0.5, unit: m}
  e: {min: 1, max: 2.5, step: 0.5, unit: m}
  T: {min: 200, max: 600, step: 50, unit: N}
vary:
  points: {J-K: [A-B, B-A, A-C, C-A, B-C]}
text: |
  A rescue tripod stands on feet A, B and C. A rope from its head D pulls toward E with {{ T }}.
  Find the moment of that pull about the foot {{ J }}, and about the line from {{ J }} to {{ K }}.
figure: {members: [A-D-B, D-C], lines: [J-K]}
points:
  A: [a, 0, -c]
  B: [0, 0, b]
  C: [-a, 0, -c]
  D: [0, h, 0]
  E: [d, 0, e]
loads:
  - {at: D, force: T, toward: E}
ask:
  M: {value: moment(J), label: "Moment about {{ J }}"}
  M_line:
    label: Moment about the line {{ J }}{{ K }}
    value: dot(moment(J), unit(K - J))
    unit: N*m
    convention: Positive from {{ J }} toward {{ K }}, by the right-hand rule.
examples:
  # DE = (2, -2, 1) is 3 long. M = (-1.2, 2, 0.6) × (200, -200, 100) = (320, 240, -160). AB is along
  # (-0.6, 0, 0.8): L = M·(-0.6, 0, 0.8) = -320.
  - set: {a: 1.2, b: 1, c: 0.6, h: 2, d: 2, e: 1, T: 300, J-K: A-B}
    answers: {M: [320, 240, -160], M_line: -320}
