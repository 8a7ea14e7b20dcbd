format: 1
title: Wind and weight on a signal mast
topic: vector
skills: [force-couple, moment-3d]
difficulty: 2
units: {length: m, force: N}
parameters:
  h: {min: 5, max: 7, step: 0.5, unit: m}
  a: {min: 2, max: 4, step: 0.5, unit: m}
  b: {min: 1.5, max: 3, step: 0.5, unit: m}
  W_1: {min: 200, max: 500, step: 50, unit: N}
  W_2: {min: 200, max: 500, step: 50, unit: N}
  P: {min: 150, max: 450, step: 50, unit: N}
text: |
  The arm of a signal mast carries signals that weigh {{ W_1 }} at B and {{ W_2 }} at C. Wind
  pushes on the one at C with {{ P }}, along $-z$. Replace these three forces by one force at the
  footing O and a couple.
figure: {members: [O-A-B-C]}
points:
  O: [0, 0, 0]
  A: [0, h, 0]
  B: [a, h, 0]
  C: [a + b, h, 0]
loads:
  - {at: B, force: W_1, direction: down}
  - {at: C, force: W_2, direction: down}
  - {at: C, force: P, direction: [0, 0, -1]}
ask:
  R: {value: resultant(), label: Force at O}
  M: {value: moment(O), label: Couple}
examples:
  # The wind gives M_x = -200·6 and M_y = 200·5, and the weights M_z = -(300·3 + 400·5).
  - set: {h: 6, a: 3, b: 2, W_1: 300, W_2: 400, P: 200}
    answers: {R: [0, -700, -200], M: [-1200, 1000, -2900]}
