format: 1
title: Safe load on an underslung truss
topic: truss
skills: [truss-capacity, joints]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 1.5, max: 2.5, step: 0.25, unit: m}
  b: {min: 3, max: 4.5, step: 0.25, unit: m}
  h: {min: 0.8, max: 1.6, step: 0.2, unit: m}
  T: {min: 20, max: 40, step: 2, unit: kN}
  S: {min: 14, max: 30, step: 2, unit: kN}
unknowns:
  P: {unit: kN, min: 0, max: 100, seek: greatest}
vary: {mirror: true}
text: |
  A temporary truss over a trench supports a machine at B. No member may carry more than {{ T }} in
  tension or {{ S }} in compression. Find the greatest load $P$, and say what sets the limit.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [a, -h]
bars: [A-B-C-D-A, B-D]
supports: {A: pin, C: roller}
capacity: {tension: T, compression: S}
loads:
  - {at: B, force: P, direction: down}
ask:
  P_max: P
  limit:
    label: Which reaches its limit first?
    choices:
      The top chord ABC: at_capacity(A, B)
      The post BD: at_capacity(B, D)
      The tie AD: at_capacity(A, D)
      The tie CD: at_capacity(C, D)
examples:
  # A_y = 0.6P: AB = BC = -1.2P, BD = -P, AD = 1.342P, CD = 1.265P. The chord allows 18/1.2 = 15, the
  # post 18, and AD 30/1.342 = 22.4.
  - set: {a: 2, b: 3, h: 1, T: 30, S: 18}
    answers: {P_max: 15, limit: The top chord ABC}
