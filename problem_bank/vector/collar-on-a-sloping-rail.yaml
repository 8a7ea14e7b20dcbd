format: 1
title: How much of a cord's pull moves the collar?
topic: vector
skills: [dot-product]
difficulty: 2
units: {length: mm, force: N}
parameters:
  a: {min: 400, max: 800, step: 100, unit: mm}
  h: {min: 300, max: 700, step: 100, unit: mm}
  b: {min: 200, max: 600, step: 100, unit: mm}
  c: {min: 600, max: 1000, step: 100, unit: mm}
  d: {min: 300, max: 700, step: 100, unit: mm}
  T: {min: 40, max: 160, step: 10, unit: N}
text: |
  A camera's collar C is at the middle of a straight rail AB. A cord pulls it toward D with
  {{ T }}. Find the component of that pull along the rail, and the magnitude of its component
  perpendicular to the rail.
figure: {members: [A-C-B]}
points:
  A: [0, h, 0]
  B: [a, 0, -b]
  C: (A + B) / 2
  D: [c, 0, d]
loads:
  - {at: C, force: T, toward: D}
ask:
  along:
    label: Component along the rail
    value: dot(resultant(), unit(B - A))
    unit: N
    convention: Positive from A toward B.
  across:
    label: Magnitude of the perpendicular component
    value: norm(cross(resultant(), unit(B - A)))
    unit: N
examples:
  # AB is along (2, -2, -1)/3, and CD = (600, -200, 600) is L = √(760000) = 871.8 long. U =
  # 100·(1200 + 400 - 600)/(3·L) = 38.24, W = √(100² - U²) = 92.4.
  - set: {a: 400, h: 400, b: 200, c: 800, d: 500, T: 100}
    answers: {along: 38.24, across: 92.4}
