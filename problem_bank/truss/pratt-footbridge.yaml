format: 1
title: Pratt footbridge with a parked service cart
topic: truss
skills: [sections, bridge-truss]
difficulty: 2
units: {length: ft, force: kip}
parameters:
  a: {min: 6, max: 12, step: 1, unit: ft}
  h: {min: 5, max: 10, step: 1, unit: ft}
  P: {min: 2, max: 6, step: 0.5, unit: kip}
  Q: {min: 1, max: 4, step: 0.5, unit: kip}
vary:
  points: {J: [B, D]}
  ask:
    - {count: 1, from: [FG, GH]}
    - {count: 1, from: [CF, CH]}
    - {count: 1, from: [BC, CD]}
  mirror: true
text: |
  One side truss of a footbridge carries {{ P }} from a service cart at {{ J }}, and {{ Q }} from a
  group of walkers at midspan. Find the forces in the members listed.
points:
  A: [0, 0]
  B: [a, 0]
  C: [2 * a, 0]
  D: [3 * a, 0]
  E: [4 * a, 0]
  F: [a, h]
  G: [2 * a, h]
  H: [3 * a, h]
bars: [A-B-C-D-E, A-F-G-H-E, B-F-C-H-D, C-G]
supports: {A: pin, E: roller}
loads:
  - {at: J, force: P, direction: down}
  - {at: C, force: Q, direction: down}
ask:
  FG: axial(F, G)
  GH: axial(G, H)
  CF: axial(C, F)
  CH: axial(C, H)
  BC: axial(B, C)
  CD: axial(C, D)
examples:
  # A_y = 3 + 1.5 = 4.5, E_y = 2.5. About C: FG = GH = -2.5·16/6. About F: BC = 4.5·8/6; about H:
  # CD = 2.5·8/6. Shear: CF = (4.5 - 4)·10/6, CH = 2.5·10/6.
  - set: {a: 8, h: 6, P: 4, Q: 3, J: B}
    answers: {FG: -6.667, GH: -6.667, BC: 6, CD: 3.333, CF: 0.8333, CH: 4.167}
