format: 1
title: A cable's pull resolved along a jib and its tie
topic: vector
skills: [oblique-axes]
difficulty: 2
units: {length: m, force: kN}
parameters:
  alpha: {min: 10, max: 30, step: 5, unit: deg}
  beta: {min: 35, max: 60, step: 5, unit: deg}
  gamma: {min: 65, max: 90, step: 5, unit: deg}
  P: {min: 4, max: 20, step: 1, unit: kN}
vary: {mirror: true}
text: |
  At the tip O of a wall crane, the tie OA rises at {{ alpha }} and the jib OB falls at {{ beta }},
  both toward the wall. A hoist cable pulls on O with {{ P }}, at {{ gamma }} below the horizontal.
  Resolve that pull into two components, one along each member, and give their magnitudes.
figure: {members: [A-O-B], hide: [dimensions]}
points:
  O: [0, 0]
  A: polar(2 / cos(alpha), 180 - alpha)
  B: polar(2 / cos(beta), 180 + beta)
loads:
  - {at: O, force: P, direction: -gamma}
ask:
  P_OA:
    label: Magnitude of the component along OA
    value: abs(cross(resultant(), unit(B)) / cross(unit(A), unit(B)))
    unit: kN
  P_OB:
    label: Magnitude of the component along OB
    value: abs(cross(resultant(), unit(A)) / cross(unit(A), unit(B)))
    unit: kN
examples:
  # The pull is 60° from AO produced, and 55° from OB. Sine rule: A = 10·sin 55°/sin 65° = 9.038, B
  # = 10·sin 60°/sin 65° = 9.556.
  - set: {alpha: 20, beta: 45, gamma: 80, P: 10}
    answers: {P_OA: 9.038, P_OB: 9.556}
