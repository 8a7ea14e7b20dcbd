format: 1
title: Spreading a safe's weight over two floor beams
topic: frame
skills: [stacked-beams, beam-reactions]
difficulty: 2
units: {length: ft, force: lb}
parameters:
  a: {min: 3, max: 5, step: 1, unit: ft}
  b: {min: 2, max: 3, step: 1, unit: ft}
  c: {min: 2, max: 3, step: 1, unit: ft}
  d: {min: 3, max: 5, step: 1, unit: ft}
  s: {min: 3, max: 4, step: 1, unit: ft}
  P: {min: 1200, max: 2400, step: 100, unit: lb}
vary:
  ask:
    - {count: 1, from: [A_y, C_y]}
    - {count: 1, from: [D_y, F_y]}
  mirror: true
text: |
  Movers set a safe that weighs {{ P }} at H on a skid. The skid rests on two floor beams through
  the short blocks BG and EI, which carry only vertical force. The beams and the skid are light.
  Find the force in BG, and the reactions listed.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [a + b + 3, 0]
  E: [a + b + 3 + c, 0]
  F: [a + b + 3 + c + d, 0]
  G: [a, 1.5]
  H: [a + s, 1.5]
  I: [a + b + 3 + c, 1.5]
bodies: {first: A-B-C, second: D-E-F, skid: G-H-I}
bars: [B-G, E-I]
supports: {A: pin, C: roller, D: roller, F: pin}
loads:
  - {at: H, force: P, direction: down}
ask:
  BG: axial(B, G)
  A_y: reaction(A).y
  C_y: reaction(C).y
  D_y: reaction(D).y
  F_y: reaction(F).y
examples:
  # The skid is 8 long: G takes 1600·5/8 = 1000 and I takes 600. Then A_y = 1000·2/6, C_y = 1000·4/6,
  # D_y = 600·5/8 and F_y = 600·3/8.
  - set: {a: 4, b: 2, c: 3, d: 5, s: 3, P: 1600}
    answers: {BG: -1000, A_y: 333.3, C_y: 666.7, D_y: 375, F_y: 225}
