format: 1
title: One force for a truck's three axles
topic: vector
skills: [line-of-action, parallel-forces]
difficulty: 1
units: {length: ft, force: kip}
parameters:
  a: {min: 10, max: 16, step: 1, unit: ft}
  b: {min: 14, max: 30, step: 2, unit: ft}
  F_1: {min: 6, max: 12, step: 1, unit: kip}
  F_2: {min: 14, max: 32, step: 2, unit: kip}
  F_3: {min: 14, max: 32, step: 2, unit: kip}
vary: {mirror: true}
text: |
  The three axles of a truck press on a bridge deck at A, B and C. Replace them by one force. Find
  its magnitude, and the distance from the front axle A to its line of action.
figure: {members: [A-B-C], hide: [axes]}
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
loads:
  - {at: A, force: F_1, direction: down}
  - {at: B, force: F_2, direction: down}
  - {at: C, force: F_3, direction: down}
ask:
  R: norm(resultant())
  d: {value: abs(x_intercept()), unit: ft, label: Distance from A to the resultant}
examples:
  # R = 8 + 32 + 24 = 64, and d = (32·14 + 24·34)/64.
  - set: {a: 14, b: 20, F_1: 8, F_2: 32, F_3: 24}
    answers: {R: 64, d: 19.75}
