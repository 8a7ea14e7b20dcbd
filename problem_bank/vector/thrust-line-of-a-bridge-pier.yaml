format: 1
title: Where the thrust on a bridge pier meets its base
topic: vector
skills: [line-of-action]
difficulty: 3
units: {length: m, force: kN}
parameters:
  b: {min: 3, max: 5, step: 0.5, unit: m}
  h: {min: 4, max: 7, step: 0.5, unit: m}
  W: {min: 400, max: 900, step: 50, unit: kN}
  P: {min: 200, max: 400, step: 25, unit: kN}
  Q: {min: 40, max: 120, step: 20, unit: kN}
  alpha: {min: 35, max: 60, step: 5, unit: deg}
require:
  - P * cos(alpha) > Q + 50
text: |
  An arch thrusts with {{ P }} on the corner C of a uniform pier that weighs {{ W }}, and ice pushes
  on its other face at K with {{ Q }}. Replace the three forces by one. Find its components, and
  where its line of action crosses the $x$ and $y$ axes, whose origin is O.
figure: {shapes: [O-A-B-C]}
points:
  O: [0, 0]
  A: [b, 0]
  B: [b, h]
  C: [0, h]
  G: [b / 2, h / 2]
  K: [b, 1.5]
loads:
  - {at: G, force: W, direction: down}
  - {at: C, force: P, direction: -alpha}
  - {at: K, force: Q, direction: left}
ask:
  R: resultant()
  x: x_intercept()
  y: y_intercept()
examples:
  # X = 150 - 60 = 90, Y = -600 - 300·sin 60° = -859.8, M = -600·2 - 150·5 + 60·1.5 = -1860. x =
  # -1860/Y = 2.163, y = 1860/90 = 20.67.
  - set: {b: 4, h: 5, W: 600, P: 300, Q: 60, alpha: 60}
    answers: {R: [90, -859.8], x: 2.163, y: 20.67}
