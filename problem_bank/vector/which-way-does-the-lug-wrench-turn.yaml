format: 1
title: Which way does a push turn a cross wrench?
topic: vector
skills: [right-hand-rule, moment-3d]
difficulty: 1
units: {length: mm, force: N}
parameters:
  a: {min: 160, max: 280, step: 10, unit: mm}
  b: {min: 160, max: 280, step: 10, unit: mm}
  P: {min: 80, max: 300, step: 10, unit: N}
  s: {choices: [1, 2, 3, 4]}
  aim: "[0, -1, 0] if s == 1 else [0, 1, 0] if s == 2 else [1, 0, 0] if s == 3 else [0, 0, 1]"
vary:
  points: {J: [A, B, C, D]}
require:
  - norm(cross(J, aim)) > 0
text: |
  A cross wrench lies in the $xz$ plane, with its centre at O. A mechanic applies {{ P }} at
  {{ J }}, parallel to one of the axes. Use the right-hand rule to find the direction of the
  force's moment about O, and give its magnitude.
figure: {members: [A-O-C, B-O-D]}
points:
  O: [0, 0, 0]
  A: [a, 0, 0]
  B: [0, 0, b]
  C: [-a, 0, 0]
  D: [0, 0, -b]
loads:
  - {at: J, force: P, direction: aim}
ask:
  axis:
    label: The moment about O points along
    choices:
      +x: moment(O).x > 0
      −x: moment(O).x < 0
      +y: moment(O).y > 0
      −y: moment(O).y < 0
      +z: moment(O).z > 0
      −z: moment(O).z < 0
  M: {value: norm(moment(O)), unit: N*m, label: Magnitude of the moment about O}
examples:
  # r is along +x and F along -y, and i × (-j) = -k. M = 0.2·150.
  - set: {a: 200, b: 240, P: 150, s: 1, J: A}
    answers: {axis: −z, M: 30}
