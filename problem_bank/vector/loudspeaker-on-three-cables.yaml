format: 1
title: Loudspeaker hung from three cables
topic: vector
skills: [particle-3d]
difficulty: 2
units: {length: m, force: N}
parameters:
  h: {min: 3, max: 6, step: 0.5, unit: m}
  a: {min: 2, max: 4, step: 0.5, unit: m}
  b: {min: 1.5, max: 3, step: 0.5, unit: m}
  c: {min: 2, max: 4, step: 0.5, unit: m}
  d: {min: 2, max: 4, step: 0.5, unit: m}
  m: {min: 40, max: 160, step: 10, unit: kg}
vary:
  ask:
    - {count: 2, from: [T_AD, T_BD, T_CD]}
text: |
  A loudspeaker cluster of mass {{ m }} hangs from a ring D, which three cables tie to an arena's
  roof. Find the tensions listed. Take $g$ = 9.81 m/s².
points:
  A: [a, h, 0]
  B: [-b, h, c]
  C: [-b, h, -d]
  D: [0, 0, 0]
cables: {first: A-D, second: B-D, third: C-D}
supports: {A: pin, B: pin, C: pin}
loads:
  - {at: D, force: weight(m), direction: down}
ask:
  T_AD: tension(first)
  T_BD: tension(second)
  T_CD: tension(third)
examples:
  # With a, b, c as tension per length: 3b = 2c, 3a = 2(b + c), 4(a + b + c) = 981. So a = 98.1, b =
  # 58.86, c = 88.29, and the lengths are 5, √29 and √24.
  - set: {h: 4, a: 3, b: 2, c: 3, d: 2, m: 100}
    answers: {T_AD: 490.5, T_BD: 317, T_CD: 432.5}
