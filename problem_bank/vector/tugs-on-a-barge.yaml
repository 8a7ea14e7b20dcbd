format: 1
title: Two tugs pull on a barge
topic: vector
skills: [components, concurrent-resultant]
difficulty: 1
units: {length: m, force: kN}
parameters:
  P: {min: 20, max: 60, step: 2, unit: kN}
  Q: {min: 20, max: 60, step: 2, unit: kN}
  alpha: {min: 15, max: 65, step: 5, unit: deg}
  beta: {min: 10, max: 40, step: 5, unit: deg}
text: |
  Seen from above, two tugs pull on a barge's towing post O with {{ P }} and {{ Q }}. Find the
  components of their resultant, and its magnitude.
points:
  O: [0, 0]
loads:
  - {at: O, force: P, direction: alpha}
  - {at: O, force: Q, direction: -beta}
ask:
  R_x: {value: resultant().x, label: $x$ component of the resultant, convention: Positive along +x.}
  R_y: {value: resultant().y, label: $y$ component of the resultant, convention: Positive along +y.}
  R: norm(resultant())
examples:
  # R_x = 40 cos 60° + 30 cos 30° = 45.98, R_y = 40 sin 60° - 30 sin 30° = 19.64. They are square,
  # so R = √(40² + 30²).
  - set: {P: 40, Q: 30, alpha: 60, beta: 30}
    answers: {R_x: 45.98, R_y: 19.64, R: 50}
