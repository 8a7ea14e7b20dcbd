format: 1
title: Loading boom held by a pin and a stay
topic: truss
skills: [cantilever-truss, joints]
difficulty: 2
units: {length: ft, force: lb}
parameters:
  a: {min: 3, max: 5, step: 0.5, unit: ft}
  h: {min: 2.5, max: 4, step: 0.5, unit: ft}
  k: {min: 4, max: 8, step: 1, unit: ft}
  P: {min: 600, max: 1500, step: 100, unit: lb}
  Q: {min: 300, max: 800, step: 100, unit: lb}
vary:
  points: {X: [B, D]}
  ask:
    - {count: 1, from: [CE, BC]}
    - {count: 2, from: [AD, AB, DE]}
  mirror: true
text: |
  A loading boom is pinned to a warehouse at A and held up by the stay EF. It lifts {{ P }} at C,
  and its winch puts {{ Q }} on {{ X }}. Find the tension in the stay, and the forces in the members
  listed.
points:
  A: [0, 0]
  B: [2 * a, 0]
  C: [4 * a, 0]
  D: [a, h]
  E: [3 * a, h]
  F: [0, h + k]
bars: [A-B-C-E-D-A, D-B-E]
cables: {stay: E-F}
supports: {A: pin, F: pin}
loads:
  - {at: C, force: P, direction: down}
  - {at: X, force: Q, direction: down}
ask:
  T: tension(stay)
  CE: axial(C, E)
  BC: axial(B, C)
  AD: axial(A, D)
  AB: axial(A, B)
  DE: axial(D, E)
examples:
  # About A: T·(12/13)·8 = 16000 + 4800, so A = (2600, 516.7). Joint C: CE = 1000/0.6, BC = -0.8·CE.
  # Joint A: AD = -516.7/0.6, AB = -2600 + 688.9. Joint D: DE = -2·688.9.
  - set: {a: 4, h: 3, k: 5, P: 1000, Q: 600, X: B}
    answers: {T: 2817, CE: 1667, BC: -1333, AD: -861.1, AB: -1911, DE: -1378}
