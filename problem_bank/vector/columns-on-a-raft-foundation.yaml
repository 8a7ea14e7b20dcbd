format: 1
title: Four columns on a raft foundation
topic: vector
skills: [parallel-forces]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 6, max: 12, step: 1, unit: m}
  b: {min: 5, max: 9, step: 1, unit: m}
  F_1: {min: 200, max: 600, step: 50, unit: kN}
  F_2: {min: 200, max: 600, step: 50, unit: kN}
  F_3: {min: 300, max: 900, step: 50, unit: kN}
  F_4: {min: 200, max: 600, step: 50, unit: kN}
text: |
  Four columns press straight down on the corners of a raft foundation. Replace them by one force.
  Find its magnitude, and the coordinates of the point where it meets the raft.
figure: {shapes: [O-A-B-C]}
points:
  O: [0, 0, 0]
  A: [a, 0, 0]
  B: [a, 0, b]
  C: [0, 0, b]
loads:
  - {at: O, force: F_1, direction: down}
  - {at: A, force: F_2, direction: down}
  - {at: B, force: F_3, direction: down}
  - {at: C, force: F_4, direction: down}
ask:
  R: norm(resultant())
  x: {value: axis_point().x, label: Its $x$ coordinate}
  z: {value: axis_point().z, label: Its $z$ coordinate}
examples:
  # R = 1600, x = (400 + 600)·8/1600, z = (600 + 300)·6/1600.
  - set: {a: 8, b: 6, F_1: 300, F_2: 400, F_3: 600, F_4: 300}
    answers: {R: 1600, x: 5, z: 3.375}
