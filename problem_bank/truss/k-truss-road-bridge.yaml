format: 1
title: K-truss road bridge
topic: truss
skills: [compound-truss, bridge-truss, sections]
difficulty: 3
units: {length: m, force: kN}
parameters:
  a: {min: 3, max: 6, step: 0.5, unit: m}
  h: {min: 5, max: 8, step: 1, unit: m}
  P: {min: 40, max: 100, step: 10, unit: kN}
  Q: {min: 60, max: 160, step: 10, unit: kN}
vary:
  points: {X: [B, D]}
  ask:
    - {count: 1, from: [FG, GH]}
    - {count: 1, from: [BC, CD]}
    - {count: 1, from: [GI, CI, GJ, CJ]}
text: |
  A truck on this K-truss bridge puts {{ Q }} on C and {{ P }} on {{ X }}. Joints I and J are at
  half the height of the truss. Find the forces in the members listed.
hints:
  - A cut that bends round the tip of a K crosses both chords and both halves of one post.
points:
  A: [0, 0]
  B: [a, 0]
  C: [2 * a, 0]
  D: [3 * a, 0]
  E: [4 * a, 0]
  F: [a, h]
  G: [2 * a, h]
  H: [3 * a, h]
  I: [a, h / 2]
  J: [3 * a, h / 2]
bars: [A-B-C-D-E-H-G-F-A, B-I-F, D-J-H, G-I-C-J-G-C]
supports: {A: pin, E: roller}
loads:
  - {at: X, force: P, direction: down}
  - {at: C, force: Q, direction: down}
ask:
  FG: axial(F, G)
  GH: axial(G, H)
  BC: axial(B, C)
  CD: axial(C, D)
  GI: axial(G, I)
  CI: axial(C, I)
  GJ: axial(G, J)
  CJ: axial(C, J)
examples:
  # A_y = 85, E_y = 55. Cutting round I: BC = -FG = 85·4/6; round J: CD = -GH = 55·4/6. The legs of
  # a K share the shear equally: CI = -GI = 25/(2·0.6), CJ = -GJ = 55/(2·0.6).
  - set: {a: 4, h: 6, P: 60, Q: 80, X: B}
    answers:
      {FG: -56.67, GH: -36.67, BC: 56.67, CD: 36.67, GI: -20.83, CI: 20.83, GJ: -45.83, CJ: 45.83}
