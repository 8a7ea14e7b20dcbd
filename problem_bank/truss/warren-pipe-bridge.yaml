format: 1
title: Seven-bar Warren truss carrying pipes over a creek
topic: truss
skills: [joints, bridge-truss]
difficulty: 1
units: {length: m, force: kN}
parameters:
  a: {min: 1, max: 2.5, step: 0.25, unit: m}
  h: {min: 1.5, max: 3, step: 0.25, unit: m}
  P: {min: 8, max: 24, step: 2, unit: kN}
  Q: {min: 3, max: 10, step: 1, unit: kN}
vary:
  points: {X: [D, E]}
  ask:
    - {count: 1, from: [AD, CE]}
    - {count: 1, from: [BD, BE]}
    - {count: 1, from: [AB, BC, DE]}
text: |
  A small Warren truss takes two pipes over a creek. The water main hangs from B and weighs
  {{ P }}; the gas main rests on {{ X }} and weighs {{ Q }}. Working joint by joint, find the
  forces in the members listed.
points:
  A: [0, 0]
  B: [2 * a, 0]
  C: [4 * a, 0]
  D: [a, h]
  E: [3 * a, h]
bars: [A-B-C-E-D-A, D-B-E]
supports: {A: pin, C: roller}
loads:
  - {at: B, force: P, direction: down}
  - {at: X, force: Q, direction: down}
ask:
  AD: axial(A, D)
  CE: axial(C, E)
  BD: axial(B, D)
  BE: axial(B, E)
  AB: axial(A, B)
  BC: axial(B, C)
  DE: axial(D, E)
examples:
  # A_y = 6 + 6 = 12, C_y = 8; the diagonals are 3-4-5. AD = -12·5/4, AB = 12·3/4, CE = -8·5/4,
  # BC = 8·3/4. Joint D: BD = (12 - 8)·5/4. Joint E: BE = -CE, DE = -2·10·3/5.
  - set: {a: 1.5, h: 2, P: 12, Q: 8, X: D}
    answers: {AD: -15, CE: -10, BD: 5, BE: 10, AB: 9, BC: 6, DE: -12}
