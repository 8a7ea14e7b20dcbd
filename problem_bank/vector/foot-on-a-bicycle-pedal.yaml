format: 1
title: Moment of a foot on a bicycle pedal
topic: vector
skills: [moment-2d]
difficulty: 1
units: {length: mm, force: N}
parameters:
  L: {min: 160, max: 180, step: 5, unit: mm}
  theta: {min: 10, max: 50, step: 5, unit: deg}
  alpha: {min: 60, max: 85, step: 5, unit: deg}
  P: {min: 200, max: 700, step: 25, unit: N}
vary: {mirror: true}
text: |
  A cyclist presses on the pedal A with {{ P }}, at {{ alpha }} below the horizontal. The crank OA
  is {{ L }} long, and is {{ theta }} above the horizontal. Find the moment of the force about the
  axle O, and its lever arm.
figure: {members: [O-A]}
points:
  O: [0, 0]
  A: polar(L, theta)
loads:
  - {at: A, force: P, direction: -alpha}
ask:
  M_O: {value: moment(O), unit: N*m, label: Moment about O}
  d:
    label: Perpendicular distance from O to the force's line of action
    value: abs(moment(O)) / P
    unit: mm
examples:
  # Crank and force are 120° apart: d = 170·sin 120° = 147.2 mm, and M = -400·d/1000 = -58.89,
  # clockwise.
  - set: {L: 170, theta: 40, alpha: 80, P: 400}
    answers: {M_O: -58.89, d: 147.2}
