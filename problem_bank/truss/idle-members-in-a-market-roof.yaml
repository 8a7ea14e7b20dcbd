format: 1
title: Idle members in a market hall's roof
topic: truss
skills: [zero-force, roof-truss]
difficulty: 1
units: {length: m, force: kN}
parameters:
  a: {min: 1.5, max: 2.5, step: 0.25, unit: m}
  k: {min: 0.8, max: 1.4, step: 0.1, unit: m}
  P: {min: 5, max: 12, step: 1, unit: kN}
  Q: {min: 4, max: 9, step: 1, unit: kN}
vary:
  points: {X: [C, B, E, F, H, I, K, L]}
  ask:
    - {count: 1, from: [AH, AB, GL, FG]}
text: |
  Before a market hall's roof is clad, this truss carries only a cupola of {{ P }} at J and a
  builder's load of {{ Q }} at {{ X }}. Its rafters are straight. Pick out the members that carry no
  force, and find the force in the member listed.
points:
  A: [0, 0]
  B: [a, 0]
  C: [2 * a, 0]
  D: [3 * a, 0]
  E: [4 * a, 0]
  F: [5 * a, 0]
  G: [6 * a, 0]
  H: [a, k]
  I: [2 * a, 2 * k]
  J: [3 * a, 3 * k]
  K: [4 * a, 2 * k]
  L: [5 * a, k]
bars: [A-B-C-D-E-F-G, A-H-I-J-K-L-G, B-H-C-I-D-K-E-L-F, D-J]
supports: {A: pin, G: roller}
loads:
  - {at: J, force: P, direction: down}
  - {at: X, force: Q, direction: down}
ask:
  idle:
    label: Which of these members carry no force?
    several: true
    choices:
      BH: axial(B, H) == 0
      CH: axial(C, H) == 0
      CI: axial(C, I) == 0
      DI: axial(D, I) == 0
      DJ: axial(D, J) == 0
      DK: axial(D, K) == 0
      EK: axial(E, K) == 0
      EL: axial(E, L) == 0
      FL: axial(F, L) == 0
  AH: axial(A, H)
  AB: axial(A, B)
  GL: axial(G, L)
  FG: axial(F, G)
examples:
  # Joints B, H, then F, L, E, K each have one bar out of line and no load. A_y = 4 + 4 = 8, G_y = 6,
  # and the slope is 1 in 2: AH = -8·√5, AB = 16, GL = -6·√5, FG = 12.
  - set: {a: 2, k: 1, P: 8, Q: 6, X: C}
    answers: {idle: [BH, CH, DK, EK, EL, FL], AH: -17.89, AB: 16, GL: -13.42, FG: 12}
