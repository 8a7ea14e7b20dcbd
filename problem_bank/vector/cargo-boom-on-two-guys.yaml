format: 1
title: Cargo boom on a ball joint and two guys
topic: vector
skills: [rigid-body-3d]
difficulty: 3
units: {length: ft, force: lb}
parameters:
  a: {min: 6, max: 10, step: 1, unit: ft}
  e: {min: 2, max: 5, step: 1, unit: ft}
  h: {min: 4, max: 8, step: 1, unit: ft}
  b: {min: 3, max: 6, step: 1, unit: ft}
  c: {min: 3, max: 6, step: 1, unit: ft}
  W: {min: 400, max: 1200, step: 50, unit: lb}
text: |
  A light cargo boom has a ball-and-socket joint at O, and two guys from A to the wall hold it
  level. A load of {{ W }} hangs from its tip D. Find the tension in each guy, and the reaction at
  O.
points:
  O: [0, 0, 0]
  A: [a, 0, 0]
  D: [a + e, 0, 0]
  B: [0, h, b]
  C: [0, h, -c]
bodies: {boom: O-A-D}
cables: {first: A-B, second: A-C}
supports: {O: pin, B: pin, C: pin}
loads:
  - {at: D, force: W, direction: down}
ask:
  T_AB: tension(first)
  T_AC: tension(second)
  R_O: reaction(O)
examples:
  # With b, c as tension per length, moments about O give 6(b + c)·6 = 600·9 and 3b = 6c. So b =
  # 100, c = 50, and the lengths are 9 and √108. R = (6·150, 600 - 6·150, 0).
  - set: {a: 6, e: 3, h: 6, b: 3, c: 6, W: 600}
    answers: {T_AB: 900, T_AC: 519.6, R_O: [900, -300, 0]}
