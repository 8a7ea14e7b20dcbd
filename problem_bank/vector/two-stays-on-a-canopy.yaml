format: 1
title: Resultant of two stays on a canopy
topic: vector
skills: [direction-cosines, concurrent-resultant]
difficulty: 2
units: {length: m, force: kN}
parameters:
  L: {min: 3, max: 6, step: 0.5, unit: m}
  b: {min: 1, max: 3, step: 0.5, unit: m}
  c: {min: 1, max: 3, step: 0.5, unit: m}
  h: {min: 2, max: 4, step: 0.5, unit: m}
  k: {min: 2, max: 4, step: 0.5, unit: m}
  P: {min: 2, max: 9, step: 0.5, unit: kN}
  Q: {min: 2, max: 9, step: 0.5, unit: kN}
text: |
  Two stays run from the tip A of an entrance canopy's beam to the wall. AB pulls on it with
  {{ P }}, and AC with {{ Q }}. Find their resultant, its magnitude, and the angle that it makes
  with the $+y$ axis.
figure: {members: [O-A]}
points:
  O: [0, 0, 0]
  A: [L, 0, 0]
  B: [0, h, b]
  C: [0, k, -c]
loads:
  - {at: A, force: P, toward: B}
  - {at: A, force: Q, toward: C}
ask:
  R: resultant()
  size: norm(resultant())
  theta_y: {value: "angle(resultant(), [0, 1, 0])", unit: deg, label: Angle with the $+y$ axis}
examples:
  # Both stays are 7 long, so each metre carries 1 kN: R = (-6, 3, 2) + (-6, 2, -3) = (-12, 5, -1),
  # S = |R| = 13.04, θ = acos(5/S) = 67.45.
  - set: {L: 6, b: 2, c: 3, h: 3, k: 2, P: 7, Q: 7}
    answers: {R: [-12, 5, -1], size: 13.04, theta_y: 67.45}
