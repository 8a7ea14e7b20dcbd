format: 1
title: Viewing deck on two pinned supports
topic: truss
skills: [partly-redundant, sections]
difficulty: 3
units: {length: ft, force: kip}
parameters:
  a: {min: 6, max: 10, step: 1, unit: ft}
  c: {min: 5, max: 9, step: 1, unit: ft}
  h: {min: 4, max: 7, step: 1, unit: ft}
  P: {min: 6, max: 12, step: 1, unit: kip}
  Q: {min: 1.5, max: 3, step: 0.5, unit: kip}
vary:
  points: {X: [B, E]}
  ask:
    - {count: 1, from: [A_y, C_y]}
    - {count: 1, from: [AE, CE]}
    - {count: 1, from: [EF, CF, DF]}
  mirror: true
text: |
  The truss of a cliff-top viewing deck is pinned to the rock at both A and C, so statics cannot fix
  every force in it. It carries {{ P }} at {{ X }} and {{ Q }} at the tip D. Find the reaction and
  the member forces listed, which statics does fix.
points:
  A: [0, 0]
  B: [a, 0]
  C: [2 * a, 0]
  D: [2 * a + c, 0]
  E: [a, h]
  F: [2 * a, h]
bars: [A-B-C-D-F-E-A, B-E-C-F]
supports: {A: pin, C: pin}
loads:
  - {at: X, force: P, direction: down}
  - {at: D, force: Q, direction: down}
ask:
  A_y: reaction(A).y
  C_y: reaction(C).y
  AE: axial(A, E)
  CE: axial(C, E)
  EF: axial(E, F)
  CF: axial(C, F)
  DF: axial(D, F)
examples:
  # The unknown thrust runs along ABC. About A: C_y = (48 + 48)/16, so A_y = 2 and AE = -2/0.6. Shear:
  # CE = (2 - 6)/0.6. Joint D: DF = 2/0.6. Joint F: EF = 0.8·DF, CF = -0.6·DF.
  - set: {a: 8, c: 8, h: 6, P: 6, Q: 2, X: B}
    answers: {A_y: 2, C_y: 6, AE: -3.333, CE: -6.667, EF: 2.667, CF: -2, DF: 3.333}
