format: 1
title: Sparing the weaker of two winches
topic: vector
skills: [oblique-axes, least-pull]
difficulty: 2
units: {length: ft, force: kip}
parameters:
  R: {min: 3, max: 12, step: 0.25, unit: kip}
  alpha: {min: 16, max: 50, step: 1, unit: deg}
unknowns:
  beta: {unit: deg, min: 10, max: 85, minimize: tension(weak)}
vary: {mirror: true}
text: |
  Seen from above, mud holds back a truck's tow hook O with {{ R }}. Two winch lines are just able
  to move it straight ahead. Line OA is fixed at {{ alpha }} to that direction. Find the angle
  $\beta$ on the other side at which line OB pulls least, and both tensions at that angle.
points:
  O: [0, 0]
  A: polar(30, alpha)
  B: polar(30, -beta)
cables: {strong: O-A, weak: O-B}
supports: {A: pin, B: pin}
loads:
  - {at: O, force: R, direction: left}
ask:
  best: {value: beta, label: Angle $\beta$ for the least tension in OB}
  T_OA: tension(strong)
  T_OB: tension(weak)
examples:
  # The least component is square to OA, so β = 60°, A = 8·cos 30° = 6.928, B = 8·sin 30° = 4.
  - set: {R: 8, alpha: 30}
    answers: {best: 60, T_OA: 6.928, T_OB: 4}
