format: 1
title: Workshop beam under a slanting pull and a couple
topic: frame
skills: [beam-reactions]
difficulty: 1
units: {length: m, force: kN}
parameters:
  a: {min: 1, max: 2.5, step: 0.5, unit: m}
  b: {min: 1, max: 2.5, step: 0.5, unit: m}
  c: {min: 1, max: 2.5, step: 0.5, unit: m}
  P: {min: 8, max: 20, step: 1, unit: kN}
  theta: {min: 35, max: 70, step: 5, unit: deg}
  M: {min: 2, max: 8, step: 1, unit: kN*m}
vary:
  points: {X-Y: [B-C, C-B]}
  mirror: true
text: |
  A chain pulls on a light workshop beam at {{ X }} with {{ P }}, at {{ theta }} below the
  horizontal. A motor bolted on at {{ Y }} applies a {{ counterclockwise }} couple of {{ M }}. Find
  the reactions.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [a + b + c, 0]
bodies: {beam: A-B-C-D}
supports: {A: pin, D: roller}
loads:
  - {at: X, force: P, direction: -theta}
  - {at: Y, couple: M}
ask:
  A_x: reaction(A).x
  A_y: reaction(A).y
  D_y: reaction(D).y
examples:
  # The pull is (5, -8.660). About A: D_y = (8.660·2 - 6)/5, and A_y = 8.660 - D_y.
  - set: {a: 2, b: 2, c: 1, P: 10, theta: 60, M: 6, X-Y: B-C}
    answers: {A_x: -5, A_y: 6.396, D_y: 2.264}
