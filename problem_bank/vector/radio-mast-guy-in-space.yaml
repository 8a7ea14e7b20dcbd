format: 1
title: Direction angles of a radio mast's guy
topic: vector
skills: [direction-cosines]
difficulty: 1
units: {length: m, force: N}
parameters:
  h: {min: 8, max: 16, step: 1, unit: m}
  a: {min: 4, max: 9, step: 1, unit: m}
  b: {min: 3, max: 8, step: 1, unit: m}
  c: {min: 3, max: 8, step: 1, unit: m}
  T: {min: 600, max: 2000, step: 100, unit: N}
vary:
  points: {J: [B, C]}
  ask:
    - {count: 2, from: [theta_x, theta_y, theta_z]}
text: |
  A guy from the top A of a radio mast to the anchor {{ J }} pulls on the mast with {{ T }}. Write
  that force in components, and find the angles that it makes with the positive axes listed.
figure: {members: [O-A]}
points:
  O: [0, 0, 0]
  A: [0, h, 0]
  B: [a, 0, b]
  C: [a, 0, -c]
loads:
  - {at: A, force: T, toward: J}
ask:
  F: {value: resultant(), label: Force of the guy on the mast}
  theta_x: {value: "angle(resultant(), [1, 0, 0])", unit: deg, label: Angle with the $+x$ axis}
  theta_y: {value: "angle(resultant(), [0, 1, 0])", unit: deg, label: Angle with the $+y$ axis}
  theta_z: {value: "angle(resultant(), [0, 0, 1])", unit: deg, label: Angle with the $+z$ axis}
examples:
  # AB = (4, -12, 3), of length 13. The cosines are 4/13, -12/13 and 3/13.
  - set: {h: 12, a: 4, b: 3, c: 5, T: 1300, J: B}
    answers: {F: [400, -1200, 300], theta_x: 72.08, theta_y: 157.4, theta_z: 76.66}
