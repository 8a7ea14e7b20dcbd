format: 1
title: Three ropes on a marquee's ground anchor
topic: vector
skills: [concurrent-resultant, components]
difficulty: 2
units: {length: m, force: N}
parameters:
  F_1: {min: 300, max: 900, step: 50, unit: N}
  F_2: {min: 300, max: 900, step: 50, unit: N}
  F_3: {min: 200, max: 800, step: 50, unit: N}
  alpha: {min: 10, max: 35, step: 5, unit: deg}
  beta: {min: 55, max: 80, step: 5, unit: deg}
  a: {choices: [3, 4, 5, 12]}
  b: {choices: [3, 4, 5]}
text: |
  Three ropes of a marquee pull on one ground anchor O, in a vertical plane. Find the magnitude of
  their resultant, and its direction.
points:
  O: [0, 0]
loads:
  - {at: O, force: F_1, direction: alpha}
  - {at: O, force: F_2, direction: beta}
  - {at: O, force: F_3, direction: [-a, b]}
ask:
  R: norm(resultant())
  theta:
    label: Direction of the resultant
    value: atan2(resultant().y, resultant().x)
    unit: deg
    kind: direction
    convention: Counterclockwise from the +x axis, which points right.
examples:
  # X = 400·cos 30° + 600·cos 60° - 500·0.8 = 246.4, Y = 400·sin 30° + 600·sin 60° + 500·0.6 = 1020,
  # R = √(X² + Y²) = 1049, θ = atan(Y/X) = 76.41.
  - set: {F_1: 400, F_2: 600, F_3: 500, alpha: 30, beta: 60, a: 4, b: 3}
    answers: {R: 1049, theta: 76.41}
