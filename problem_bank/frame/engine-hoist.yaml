format: 1
title: Ram of an engine hoist
topic: frame
skills: [two-force-member, pin-forces]
difficulty: 2
units: {length: in, force: lb}
parameters:
  a: {min: 12, max: 18, step: 1, unit: in}
  b: {min: 28, max: 40, step: 2, unit: in}
  h: {min: 22, max: 30, step: 1, unit: in}
  theta: {min: 10, max: 35, step: 5, unit: deg}
  W: {min: 300, max: 700, step: 50, unit: lb}
vary: {mirror: true}
text: |
  The light boom ABC of a garage hoist is raised {{ theta }} above the horizontal, and holds an
  engine that weighs {{ W }}. The boom and the hydraulic ram BD are pinned to a rigid mast at A and
  D. Find the force in the ram, and the magnitude of the reaction at A.
points:
  A: [0, 0]
  B: polar(a, theta)
  C: polar(a + b, theta)
  D: [0, -h]
bodies: {boom: A-B-C}
bars: [B-D]
supports: {A: pin, D: pin}
loads:
  - {at: C, force: W, direction: down}
ask:
  BD: axial(B, D)
  R_A: norm(reaction(A))
examples:
  # DB = (12.99, 32.5), 35 long. About A, with the ram's force moved to D, its horizontal part is
  # 500·43.30/25 = 866. So BD = -866·35/12.99, and A = (-866, 500 - 2166.7).
  - set: {a: 15, b: 35, h: 25, theta: 30, W: 500}
    answers: {BD: -2333, R_A: 1878}
