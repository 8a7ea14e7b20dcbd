format: 1
title: Moment of a rope about a cellar door's hinges
topic: vector
skills: [moment-about-line]
difficulty: 2
units: {length: ft, force: lb}
parameters:
  a: {min: 4, max: 7, step: 0.5, unit: ft}
  b: {min: 2.5, max: 4, step: 0.5, unit: ft}
  h: {min: 4, max: 8, step: 1, unit: ft}
  c: {min: 1, max: 3, step: 1, unit: ft}
  T: {min: 30, max: 90, step: 5, unit: lb}
vary:
  points: {J: [B, C]}
text: |
  A level cellar door is hinged along OA. A rope from its corner {{ J }} to a hook D on the wall
  pulls with {{ T }}. Find the rope's force on the door, and its moment about the hinge line.
figure: {shapes: [O-A-B-C]}
points:
  O: [0, 0, 0]
  A: [a, 0, 0]
  B: [a, 0, b]
  C: [0, 0, b]
  D: [c, h, 0]
loads:
  - {at: J, force: T, toward: D}
ask:
  F: {value: resultant(), label: Force of the rope on the door}
  M_OA:
    label: Moment about the hinge line OA
    value: dot(moment(O), unit(A - O))
    unit: lb*ft
    convention: Positive from O toward A, by the right-hand rule.
examples:
  # BD = (-2, 6, -3) is 7 long, so F = (-20, 60, -30). Only F_y turns the door: M = -3·60.
  - set: {a: 4, b: 3, h: 6, c: 2, T: 70, J: B}
    answers: {F: [-20, 60, -30], M_OA: -180}
