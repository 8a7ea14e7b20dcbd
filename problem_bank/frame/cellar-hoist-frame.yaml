format: 1
title: Two-member hoist frame over a cellar hatch
topic: frame
skills: [frame-pulley, pin-forces]
difficulty: 3
units: {length: m, force: N}
parameters:
  a: {min: 1, max: 2, step: 0.25, unit: m}
  b: {min: 1, max: 1.5, step: 0.25, unit: m}
  h: {min: 1.8, max: 2.6, step: 0.2, unit: m}
  r: {min: 0.2, max: 0.35, step: 0.05, unit: m}
  m: {min: 60, max: 160, step: 10, unit: kg}
vary:
  ask:
    - {count: 1, from: [A_y, E_y]}
  mirror: true
text: |
  A keg of mass {{ m }} hangs from a rope that passes over a frictionless pulley of radius {{ r }}
  at D, and runs level to the top B of the post. The light post ACB and beam CDE are pinned together
  at C. Find the reactions and the pin force listed. Take $g$ = 9.81 m/s².
points:
  A: [0, 0]
  B: [0, h + r]
  C: [0, h]
  D: [a, h]
  E: [a + b, h]
  W: [a + r, h / 2]
bodies: {post: A-C-B, beam: C-D-E}
cables: {rope: B-D-W}
pulleys:
  D: {radius: r, wrap: cw}
supports: {A: pin, E: pin}
loads:
  - {at: W, force: weight(m), direction: down}
ask:
  A_x: reaction(A).x
  A_y: reaction(A).y
  E_y: reaction(E).y
  C_x: pin_force(C, beam).x
examples:
  # T = 981. The post about C: A_x = 981·0.3/2, so it pushes the beam with 981 + 147.15. The beam
  # takes 981 down at D: A_y = 981·1/2.5, E_y = 981·1.5/2.5.
  - set: {a: 1.5, b: 1, h: 2, r: 0.3, m: 100}
    answers: {A_x: 147.15, A_y: 392.4, E_y: 588.6, C_x: 1128}
