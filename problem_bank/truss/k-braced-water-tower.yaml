format: 1
title: K-braced water tower in a gale
topic: truss
skills: [compound-truss, wind-load, sections]
difficulty: 3
units: {length: ft, force: kip}
parameters:
  b: {min: 10, max: 16, step: 2, unit: ft}
  h: {min: 7, max: 10, step: 1, unit: ft}
  P: {min: 2, max: 5, step: 0.5, unit: kip}
  Q: {min: 1, max: 2.5, step: 0.5, unit: kip}
  W: {min: 5, max: 12, step: 1, unit: kip}
vary:
  ask:
    - {count: 2, from: [CE, DF, BD]}
    - {count: 1, from: [CJ, DJ, AI, BI]}
  mirror: true
text: |
  A tank puts {{ W }} on each of G and H of this tower. Wind pushes to the {{ right }} with {{ P }}
  at G, and with {{ Q }} at each of E and C. Joints I, J and K are midway between the legs. Find the
  forces in the members listed.
points:
  A: [0, 0]
  B: [b, 0]
  C: [0, h]
  D: [b, h]
  E: [0, 2 * h]
  F: [b, 2 * h]
  G: [0, 3 * h]
  H: [b, 3 * h]
  I: [b / 2, h]
  J: [b / 2, 2 * h]
  K: [b / 2, 3 * h]
bars: [A-C-E-G-K-H-F-D-B, C-I-D, E-J-F, A-I-B, C-J-D, E-K-F]
supports: {A: pin, B: pin}
loads:
  - {at: G, force: W, direction: down}
  - {at: H, force: W, direction: down}
  - {at: G, force: P, direction: right}
  - {at: E, force: Q, direction: right}
  - {at: C, force: Q, direction: right}
ask:
  CE: axial(C, E)
  DF: axial(D, F)
  BD: axial(B, D)
  CJ: axial(C, J)
  DJ: axial(D, J)
  AI: axial(A, I)
  BI: axial(B, I)
examples:
  # Cutting round J: CE, DF = -5 ± 3·8/12. Round I: BD = -5 - (3·16 + 2·8)/12. The braces share each
  # storey's shear: CJ = -DJ = 5/(2·0.6), AI = -BI = 7/(2·0.6).
  - set: {b: 12, h: 8, P: 3, Q: 2, W: 5}
    answers: {CE: -3, DF: -7, BD: -10.33, CJ: 4.167, DJ: -4.167, AI: 5.833, BI: -5.833}
