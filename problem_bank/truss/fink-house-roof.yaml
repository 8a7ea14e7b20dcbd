format: 1
title: Fink roof of a house with a tank in the loft
topic: truss
skills: [joints, roof-truss]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 1.5, max: 2.5, step: 0.25, unit: m}
  e: {choices: [0.5, 0.75], unit: m}
  h: {min: 2, max: 3.2, step: 0.2, unit: m}
  P: {min: 2, max: 6, step: 0.5, unit: kN}
  Q: {min: 1, max: 4, step: 0.5, unit: kN}
vary:
  points: {X: [B, C]}
  ask:
    - {count: 1, from: [AD, DE, FG]}
    - {count: 2, from: [BD, BE, CE]}
    - {count: 1, from: [AB, BC]}
text: |
  Tiles put {{ P }} on each of D, E and F of a symmetric house truss with straight rafters. A water
  tank in the loft adds {{ Q }} at {{ X }}. Find the forces in the members listed.
points:
  A: [0, 0]
  B: [a + e, 0]
  C: [3 * a - e, 0]
  D: [a, h / 2]
  E: [2 * a, h]
  F: [3 * a, h / 2]
  G: [4 * a, 0]
bars: [A-D-E-F-G-C-B-A, D-B-E-C-F]
supports: {A: pin, G: roller}
loads:
  - {at: D, force: P, direction: down}
  - {at: E, force: P, direction: down}
  - {at: F, force: P, direction: down}
  - {at: X, force: Q, direction: down}
ask:
  AD: axial(A, D)
  DE: axial(D, E)
  FG: axial(F, G)
  BD: axial(B, D)
  BE: axial(B, E)
  CE: axial(C, E)
  AB: axial(A, B)
  BC: axial(B, C)
examples:
  # A_y = 8.75, G_y = 7.25: AD = -8.75/0.6, FG = -7.25/0.6. About E: BC = (29 - 8)/3. About A, BD and
  # CF each push down 4·2/2.5 = 3.2, so BE lifts 7.2 and CE 3.2. Joint D: 0.8·DE = -11.667 + 1.067.
  - set: {a: 2, e: 0.5, h: 3, P: 4, Q: 4, X: B}
    answers:
      {AD: -14.58, DE: -13.25, FG: -12.08, BD: -3.373, BE: 8.05, CE: 3.578, AB: 11.67, BC: 7}
