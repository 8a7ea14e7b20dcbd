format: 1
title: Two-bar bracket on a quay wall
topic: truss
skills: [joints, cantilever-truss]
difficulty: 1
units: {length: m, force: kN}
parameters:
  a: {min: 1, max: 2, step: 0.2, unit: m}
  h: {min: 0.6, max: 1.2, step: 0.1, unit: m}
  k: {min: 0.5, max: 1, step: 0.1, unit: m}
  P: {min: 4, max: 16, step: 1, unit: kN}
  theta: {min: 10, max: 30, step: 5, unit: deg}
vary: {mirror: true}
text: |
  A line from a boat pulls with {{ P }} on the tip C of a bracket on a quay wall, at {{ theta }}
  from the vertical. Find the force in each bar.
points:
  A: [0, h]
  B: [0, -k]
  C: [a, 0]
bars: [A-C-B]
supports: {A: pin, B: pin}
loads:
  - {at: C, force: P, direction: theta - 90}
ask:
  AC: axial(A, C)
  BC: axial(B, C)
examples:
  # Joint C, with t = AC/1.5 and u = BC/1.3: 1.2(t + u) = 10 sin 30° and 0.9t - 0.5u = 10 cos 30°,
  # so t = 7.674 and u = -3.507.
  - set: {a: 1.2, h: 0.9, k: 0.5, P: 10, theta: 30}
    answers: {AC: 11.51, BC: -4.56}
