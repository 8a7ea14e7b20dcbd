format: 1
title: Sign gantry with a cross-braced middle panel
topic: truss
skills: [partly-redundant, truss-determinacy, joints]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 1.5, max: 3, step: 0.5, unit: m}
  b: {min: 2, max: 4, step: 0.5, unit: m}
  c: {min: 1.5, max: 3, step: 0.5, unit: m}
  h: {min: 1.25, max: 2, step: 0.25, unit: m}
  P: {min: 8, max: 16, step: 1, unit: kN}
  Q: {min: 4, max: 10, step: 1, unit: kN}
vary:
  points: {X: [B, E], Y: [C, F]}
  ask:
    - {count: 1, from: [AE, AB]}
    - {count: 1, from: [DF, CD]}
text: |
  Road signs put {{ P }} on {{ X }} and {{ Q }} on {{ Y }} of this gantry. The diagonals BF and CE
  cross without being joined, and both can push as well as pull. Find the degree of static
  indeterminacy, and the member forces listed, which statics still fixes.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [a + b + c, 0]
  E: [a, h]
  F: [a + b, h]
bars: [A-B-C-D-F-E-A, B-E-C-F-B]
supports: {A: pin, D: roller}
loads:
  - {at: X, force: P, direction: down}
  - {at: Y, force: Q, direction: down}
ask:
  degree: indeterminacy()
  AE: axial(A, E)
  AB: axial(A, B)
  DF: axial(D, F)
  CD: axial(C, D)
examples:
  # 10 + 3 - 2·6 = 1. A_y = (14·5 + 7·2)/7 = 12, D_y = 9. Joint A: AE = -12/0.6, AB = 12·4/3. Joint D:
  # DF = -9/0.6, CD = 9·4/3.
  - set: {a: 2, b: 3, c: 2, h: 1.5, P: 14, Q: 7, X: B, Y: C}
    answers: {degree: 1, AE: -20, AB: 16, DF: -15, CD: 12}
