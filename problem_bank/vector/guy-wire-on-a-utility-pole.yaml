format: 1
title: Components of a guy wire's pull
topic: vector
skills: [components]
difficulty: 1
units: {length: ft, force: lb}
parameters:
  a: {min: 8, max: 20, step: 1, unit: ft}
  h: {min: 18, max: 32, step: 2, unit: ft}
  T: {min: 300, max: 900, step: 25, unit: lb}
vary: {mirror: true}
text: |
  A guy wire runs from the top A of a utility pole to an anchor B, and pulls on the pole with
  {{ T }}. Find the horizontal and vertical components of that pull.
figure: {members: [O-A]}
points:
  O: [0, 0]
  A: [0, h]
  B: [a, 0]
loads:
  - {at: A, force: T, toward: B}
ask:
  T_x: {value: resultant().x, label: Horizontal component of the pull}
  T_y: {value: resultant().y, label: Vertical component of the pull}
examples:
  # AB = 26, so T_x = 650·10/26 and T_y = -650·24/26.
  - set: {a: 10, h: 24, T: 650}
    answers: {T_x: 250, T_y: -600}
