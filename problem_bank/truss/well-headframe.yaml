format: 1
title: Headframe with two sheaves over a well
topic: truss
skills: [truss-pulley, joints]
difficulty: 3
units: {length: ft, force: lb}
parameters:
  b: {min: 5, max: 8, step: 1, unit: ft}
  c: {min: 5, max: 8, step: 1, unit: ft}
  d: {min: 3, max: 4, step: 0.5, unit: ft}
  h: {min: 8, max: 12, step: 1, unit: ft}
  r: {choices: [0.75, 1], unit: ft}
  Q: {min: 500, max: 1500, step: 100, unit: lb}
vary:
  ask:
    - {count: 1, from: [BE, DE]}
    - {count: 1, from: [AG, CG]}
    - {count: 1, from: [AD, AB]}
  mirror: true
text: |
  A pump weighing {{ Q }} is lowered steadily into a well. Its rope passes over frictionless sheaves
  of radius {{ r }} at E and G, and straight down to a winch on the ground at F. Find the vertical
  reaction at B, and the forces in the members listed.
points:
  A: [0, 0]
  B: [b, 0]
  C: [0, h]
  D: [b, h]
  E: [b + c, h]
  F: [-d - r, 0]
  G: [-d, h]
  W: [b + c + r, h / 2]
bars: [A-B-E-D-C-G-A, C-A-D-B]
cables: {rope: F-G-E-W}
pulleys:
  G: {radius: r, wrap: cw}
  E: {radius: r, wrap: cw}
supports: {A: pin, B: roller, F: pin}
loads:
  - {at: W, force: Q, direction: down}
ask:
  B_y: reaction(B).y
  BE: axial(B, E)
  DE: axial(D, E)
  AG: axial(A, G)
  CG: axial(C, G)
  AD: axial(A, D)
  AB: axial(A, B)
examples:
  # The sheaves put (800, -800) on G and (-800, -800) on E. About A: B_y = 800·(12 - 4)/6. Joint E:
  # BE = -800/0.8, DE = 600 - 800. Joint G: AG = -800·√80/8, CG = 400 - 800. Joint D: AD = 200/0.6.
  - set: {b: 6, c: 6, d: 4, h: 8, r: 1, Q: 800}
    answers: {B_y: 1067, BE: -1000, DE: -200, AG: -894.4, CG: -400, AD: 333.3, AB: -600}
