format: 1
title: Shop sign on a propped bracket
topic: frame
skills: [two-force-member, pin-forces]
difficulty: 1
units: {length: mm, force: N}
parameters:
  a: {min: 400, max: 900, step: 50, unit: mm}
  b: {min: 200, max: 600, step: 50, unit: mm}
  h: {min: 300, max: 700, step: 50, unit: mm}
  m: {min: 10, max: 40, step: 2, unit: kg}
vary: {mirror: true}
text: |
  A shop sign of mass {{ m }} hangs from the end C of a light arm, which is pinned to the wall at A
  and propped by the strut BD. Find the force in the strut, and the reaction at A. Take
  $g$ = 9.81 m/s².
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [0, -h]
bodies: {arm: A-B-C}
bars: [B-D]
supports: {A: pin, D: pin}
loads:
  - {at: C, force: weight(m), direction: down}
ask:
  BD: axial(B, D)
  A_x: reaction(A).x
  A_y: reaction(A).y
examples:
  # W = 196.2 N. About A: the strut lifts 196.2·1200/800 = 294.3, so BD = -294.3·5/3 and it pushes
  # 392.4 outward. A_x = -392.4, A_y = 196.2 - 294.3.
  - set: {a: 800, b: 400, h: 600, m: 20}
    answers: {BD: -490.5, A_x: -392.4, A_y: -98.1}
