format: 1
title: Choosing the spring for a work lamp
topic: vector
skills: [springs, particle-2d]
difficulty: 2
units: {length: m, force: N}
parameters:
  a: {min: 0.6, max: 1.2, step: 0.1, unit: m}
  h: {min: 0.6, max: 1.2, step: 0.1, unit: m}
  b: {min: 0.7, max: 1.1, step: 0.1, unit: m}
  L_0: {min: 0.3, max: 0.5, step: 0.05, unit: m}
  m: {min: 3, max: 9, step: 1, unit: kg}
unknowns:
  k: {unit: N/m, min: 5, max: 1200}
vary: {mirror: true}
text: |
  A work lamp of mass {{ m }} hangs from a ring C, on a cord AC. A spring whose unstretched length
  is {{ L_0 }} is to pull the ring aside, and lie horizontal in the position shown. Find the tension
  in the cord, and the stiffness $k$ that the spring needs. Take $g$ = 9.81 m/s².
points:
  A: [-a, h]
  B: [b, 0]
  C: [0, 0]
cables: {cord: A-C}
springs:
  spring: {along: C-B, stiffness: k, length: L_0}
supports: {A: pin, B: pin}
loads:
  - {at: C, force: weight(m), direction: down}
ask:
  T: {value: tension(cord), label: Tension in the cord}
  stiffness: {value: k, label: Stiffness $k$}
examples:
  # T = 49.05·5/4. The spring pulls 49.05·3/4 = 36.79 with a stretch of 0.5, so k = 36.79/0.5.
  - set: {a: 0.6, h: 0.8, b: 0.9, L_0: 0.4, m: 5}
    answers: {T: 61.31, stiffness: 73.58}
