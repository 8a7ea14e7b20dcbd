format: 1
title: Baltimore bridge with subdivided panels
topic: truss
skills: [zero-force, compound-truss, bridge-truss]
difficulty: 3
units: {length: m, force: kN}
parameters:
  a: {min: 3, max: 5, step: 0.5, unit: m}
  h: {min: 5, max: 9, step: 1, unit: m}
  P: {min: 60, max: 140, step: 10, unit: kN}
  Q: {min: 30, max: 90, step: 10, unit: kN}
vary:
  points: {X: [D, B, F], Y: [E, C]}
text: |
  Short members subdivide the panels of this freight bridge: J, K and L lie midway along AH, HE and
  IG. Wagons put {{ P }} on {{ X }} and {{ Q }} on {{ Y }}. Pick out the members that carry no
  force, and find the forces in HI and CD.
points:
  A: [0, 0]
  B: [a, 0]
  C: [2 * a, 0]
  D: [3 * a, 0]
  E: [4 * a, 0]
  F: [5 * a, 0]
  G: [6 * a, 0]
  H: [2 * a, h]
  I: [4 * a, h]
  J: [a, h / 2]
  K: [3 * a, h / 2]
  L: [5 * a, h / 2]
bars: [A-B-C-D-E-F-G, A-J-H-I-L-G, B-J-C-H-K-E-I, D-K-C, F-L-E]
supports: {A: pin, G: roller}
loads:
  - {at: X, force: P, direction: down}
  - {at: Y, force: Q, direction: down}
ask:
  idle:
    label: Which of these members carry no force?
    several: true
    choices:
      BJ: axial(B, J) == 0
      CJ: axial(C, J) == 0
      CH: axial(C, H) == 0
      CK: axial(C, K) == 0
      DK: axial(D, K) == 0
      EI: axial(E, I) == 0
      EL: axial(E, L) == 0
      FL: axial(F, L) == 0
  HI: axial(H, I)
  CD: axial(C, D)
examples:
  # Joints B, J, F and L have one bar out of line and no load. G_y = 50. Cut HI, KE and DE, and keep
  # the end G. About E: HI = -50·8/6. About H: CD = DE = (50·16 - 30·8)/6.
  - set: {a: 4, h: 6, P: 60, Q: 30, X: D, Y: E}
    answers: {idle: [BJ, CJ, EL, FL], HI: -66.67, CD: 93.33}
