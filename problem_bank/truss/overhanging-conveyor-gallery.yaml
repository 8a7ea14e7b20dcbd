format: 1
title: Conveyor gallery that overhangs a stockpile
topic: truss
skills: [sections]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 2, max: 3.5, step: 0.25, unit: m}
  h: {min: 1.25, max: 2.25, step: 0.25, unit: m}
  P: {min: 16, max: 30, step: 2, unit: kN}
  Q: {min: 3, max: 8, step: 1, unit: kN}
vary:
  points: {X: [B, C]}
  ask:
    - {count: 1, from: [BC, CD]}
    - {count: 1, from: [BG, CH]}
    - {count: 1, from: [FG, GH]}
  mirror: true
text: |
  A gravel conveyor runs along the top of this truss, which overhangs its trestle at H. The drive
  unit puts {{ P }} on {{ X }}, and the head drum puts {{ Q }} on E. Find the forces in the members
  listed.
points:
  A: [0, 0]
  B: [a, 0]
  C: [2 * a, 0]
  D: [3 * a, 0]
  E: [4 * a, 0]
  F: [a, -h]
  G: [2 * a, -h]
  H: [3 * a, -h]
bars: [A-B-C-D-E-H-G-F-A, F-B-G-C-H-D]
supports: {A: pin, H: roller}
loads:
  - {at: X, force: P, direction: down}
  - {at: E, force: Q, direction: down}
ask:
  BC: axial(B, C)
  CD: axial(C, D)
  BG: axial(B, G)
  CH: axial(C, H)
  FG: axial(F, G)
  GH: axial(G, H)
examples:
  # H_y = (36 + 48)/6 = 14, A_y = 10. About B: FG = 10·2/1.5. About G and C: GH = -BC = (40 - 36)/1.5.
  # About H: CD = 6·2/1.5. The shear in both panels is -8: BG = CH = -8/0.6.
  - set: {a: 2, h: 1.5, P: 18, Q: 6, X: B}
    answers: {BC: -2.667, CD: 8, BG: -13.33, CH: -13.33, FG: 13.33, GH: 2.667}
