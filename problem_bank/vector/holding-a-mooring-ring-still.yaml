format: 1
title: The third line on a mooring ring
topic: vector
skills: [concurrent-resultant, particle-2d]
difficulty: 2
units: {length: ft, force: lb}
parameters:
  F_1: {min: 200, max: 600, step: 25, unit: lb}
  F_2: {min: 200, max: 600, step: 25, unit: lb}
  alpha: {min: 105, max: 150, step: 5, unit: deg}
  beta: {min: 190, max: 215, step: 5, unit: deg}
unknowns:
  P: {unit: lb, min: 0, max: 2000}
  theta: {unit: deg, min: 2, max: 80}
require:
  - F_1 * sin(alpha) + F_2 * sin(beta) > 60
text: |
  Seen from above, two boats pull on a floating ring O with {{ F_1 }} and {{ F_2 }}. A third line
  holds the ring still. Find its pull $P$, and the angle $\theta$ that it makes with the $x$ axis.
points:
  O: [0, 0]
loads:
  - {at: O, force: F_1, direction: alpha}
  - {at: O, force: F_2, direction: beta}
  - {at: O, force: P, direction: -theta}
ask:
  pull: {value: P, label: Pull $P$ of the third line}
  angle: {value: theta, label: Angle $\theta$, convention: Clockwise from the +x axis.}
examples:
  # It cancels X = 400·cos 60° + 300·cos 30° = 459.8 to the left and Y = 400·sin 60° - 300·sin 30° =
  # 196.4 up: P = √(400² + 300²), θ = atan(Y/X) = 23.13.
  - set: {F_1: 400, F_2: 300, alpha: 120, beta: 210}
    answers: {pull: 500, angle: 23.13}
