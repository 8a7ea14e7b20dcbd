format: 1
title: Howe roof of a barn with a hay hoist
topic: truss
skills: [joints, roof-truss]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 1.5, max: 3, step: 0.25, unit: m}
  h: {min: 2, max: 3.6, step: 0.2, unit: m}
  P: {min: 4, max: 10, step: 1, unit: kN}
  Q: {min: 2, max: 8, step: 1, unit: kN}
vary:
  points: {X: [B, C, D]}
  ask:
    - {count: 1, from: [AF, EH, FG]}
    - {count: 1, from: [AB, DE]}
    - {count: 2, from: [CF, CH, CG]}
text: |
  Purlins put {{ P }} on each of F, G and H of a barn's roof truss, and a hay hoist hangs from
  {{ X }} with {{ Q }}. The rafters AG and EG are straight. Find the forces in the members listed.
points:
  A: [0, 0]
  B: [a, 0]
  C: [2 * a, 0]
  D: [3 * a, 0]
  E: [4 * a, 0]
  F: [a, h / 2]
  G: [2 * a, h]
  H: [3 * a, h / 2]
bars: [A-B-C-D-E, A-F-G-H-E, B-F-C-H-D, C-G]
supports: {A: pin, E: roller}
loads:
  - {at: F, force: P, direction: down}
  - {at: G, force: P, direction: down}
  - {at: H, force: P, direction: down}
  - {at: X, force: Q, direction: down}
ask:
  AF: axial(A, F)
  EH: axial(E, H)
  FG: axial(F, G)
  AB: axial(A, B)
  DE: axial(D, E)
  CF: axial(C, F)
  CH: axial(C, H)
  CG: axial(C, G)
examples:
  # A_y = 12, E_y = 10, slopes 3-4-5: AF = -12/0.6, AB = 12·4/3, and so at E. About A: CF = -10·2/2.4;
  # about E: CH = -6·2/2.4; about C: FG = -(48 - 20)/2.4. Joint C: CG = 0.6·(8.333 + 5).
  - set: {a: 2, h: 3, P: 6, Q: 4, X: B}
    answers: {AF: -20, EH: -16.67, FG: -11.67, AB: 16, DE: 13.33, CF: -8.333, CH: -5, CG: 8}
