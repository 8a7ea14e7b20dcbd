format: 1
title: Base of a traffic-signal mast
topic: frame
skills: [fixed-support, distributed-load]
difficulty: 1
units: {length: ft, force: lb}
parameters:
  h: {min: 16, max: 22, step: 1, unit: ft}
  a: {min: 8, max: 14, step: 1, unit: ft}
  b: {min: 6, max: 12, step: 1, unit: ft}
  P: {min: 40, max: 80, step: 10, unit: lb}
  Q: {min: 60, max: 120, step: 10, unit: lb}
  w: {min: 6, max: 14, step: 2, unit: lb/ft}
vary:
  points: {X-Y: [C-D, D-C]}
  mirror: true
text: |
  The arm of a signal mast carries a sign of {{ P }} at {{ X }} and a signal head of {{ Q }} at
  {{ Y }}. Wind blows to the {{ right }} on the pole with {{ w }}. Leaving out the mast's own weight,
  find the reactions at its fixed base.
points:
  A: [0, 0]
  B: [0, h]
  C: [a, h]
  D: [a + b, h]
bodies: {mast: A-B-C-D}
supports: {A: fixed}
loads:
  - {at: X, force: P, direction: down}
  - {at: Y, force: Q, direction: down}
  - {along: A-B, intensity: w, direction: right}
ask:
  A_x: reaction(A).x
  A_y: reaction(A).y
  M_A: reaction_moment(A)
examples:
  # The wind is 180, at 9 above A. M_A = 60·10 + 80·18 + 180·9.
  - set: {h: 18, a: 10, b: 8, P: 60, Q: 80, w: 10, X-Y: C-D}
    answers: {A_x: -180, A_y: 140, M_A: 3660}
