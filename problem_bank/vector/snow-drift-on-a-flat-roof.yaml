format: 1
title: Resultant of a snow drift
topic: vector
skills: [load-resultant]
difficulty: 1
units: {length: ft, force: lb}
parameters:
  a: {min: 6, max: 14, step: 1, unit: ft}
  b: {min: 8, max: 20, step: 2, unit: ft}
  w_1: {min: 200, max: 400, step: 20, unit: lb/ft}
  w_2: {min: 60, max: 140, step: 20, unit: lb/ft}
vary: {mirror: true}
text: |
  Snow has drifted against a parapet at the end A of a roof beam. Its load falls steadily from
  {{ w_1 }} at A to {{ w_2 }} at B, and is uniform from there to C. Replace it by one force, and
  find how far from A that force acts.
figure: {members: [A-B-C], hide: [axes]}
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
loads:
  - {along: A-B, intensity: [w_1, w_2], direction: down}
  - {along: B-C, intensity: w_2, direction: down}
ask:
  R: norm(resultant())
  d: {value: abs(x_intercept()), unit: ft, label: Distance from A to the resultant}
examples:
  # A rectangle of 100·21 = 2100 at 10.5, and a triangle of 200·9/2 = 900 at 3: d = (2100·10.5 +
  # 900·3)/3000 = 8.25.
  - set: {a: 9, b: 12, w_1: 300, w_2: 100}
    answers: {R: 3000, d: 8.25}
