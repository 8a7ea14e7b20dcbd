format: 1
title: The wrench on an earth auger
topic: vector
skills: [wrench, force-couple]
difficulty: 2
units: {length: m, force: N}
parameters:
  a: {min: 0.3, max: 0.6, step: 0.05, unit: m}
  h: {min: 0.8, max: 1.2, step: 0.1, unit: m}
  P: {min: 80, max: 200, step: 10, unit: N}
  Q: {min: 100, max: 240, step: 20, unit: N}
  S: {min: 260, max: 400, step: 20, unit: N}
text: |
  Two workers turn an earth auger by the ends A and B of its handle. Each pushes horizontally with
  {{ P }}, along $-z$ at A and along $+z$ at B. They also press down with {{ Q }} at A and {{ S }}
  at B. Reduce the four forces to a wrench. Find its force, its pitch, and the $x$ coordinate of its
  axis.
figure: {members: [A-C-B, O-C]}
points:
  O: [0, 0, 0]
  C: [0, h, 0]
  A: [-a, h, 0]
  B: [a, h, 0]
loads:
  - {at: A, force: P, direction: [0, 0, -1]}
  - {at: B, force: P, direction: [0, 0, 1]}
  - {at: A, force: Q, direction: down}
  - {at: B, force: S, direction: down}
ask:
  R: norm(resultant())
  p: pitch()
  x: {value: axis_point().x, label: The $x$ coordinate of the axis, scale: a}
examples:
  # R = 400 down, at x = (300 - 100)·0.5/400. The couple, 120·1, points down too: p = 120/400.
  - set: {a: 0.5, h: 1, P: 120, Q: 100, S: 300}
    answers: {R: 400, p: 0.3, x: 0.25}
