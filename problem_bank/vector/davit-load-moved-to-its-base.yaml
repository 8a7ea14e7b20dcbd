format: 1
title: A davit's loads, moved to one point
topic: vector
skills: [force-couple, moment-2d]
difficulty: 1
units: {length: ft, force: lb}
parameters:
  h: {min: 6, max: 10, step: 1, unit: ft}
  a: {min: 3, max: 6, step: 0.5, unit: ft}
  P: {min: 300, max: 900, step: 50, unit: lb}
  Q: {min: 100, max: 300, step: 25, unit: lb}
  alpha: {min: 50, max: 80, step: 5, unit: deg}
vary:
  points: {J: [O, A]}
  mirror: true
text: |
  A boat's fall pulls on the tip C of a davit with {{ P }}, and a stay pulls on its knee B with
  {{ Q }}. Replace the two forces by one force at {{ J }} and a couple.
figure: {members: [O-A-B-C]}
points:
  O: [0, 0]
  A: [0, 2]
  B: [0, h]
  C: [a, h]
loads:
  - {at: C, force: P, direction: -alpha}
  - {at: B, force: Q, direction: left}
ask:
  R: {value: resultant(), label: "Force at {{ J }}"}
  M: {value: moment(J), label: Couple}
examples:
  # X = 600·cos 60° - 200 = 100, Y = -600·sin 60° = -519.6, M = 4·Y - 8·X = -2878.
  - set: {h: 8, a: 4, P: 600, Q: 200, alpha: 60, J: O}
    answers: {R: [100, -519.6], M: -2878}
