format: 1
title: Post crane with its rope tied back to the post
topic: frame
skills: [frame-pulley, two-force-member, fixed-support]
difficulty: 2
units: {length: ft, force: lb}
parameters:
  h: {min: 3, max: 5, step: 1, unit: ft}
  k: {min: 3, max: 4, step: 0.5, unit: ft}
  a: {min: 3, max: 5, step: 0.5, unit: ft}
  b: {min: 2, max: 4, step: 0.5, unit: ft}
  r: {choices: [0.75, 1], unit: ft}
  W: {min: 300, max: 800, step: 50, unit: lb}
vary:
  ask:
    - {count: 1, from: [C_x, C_y]}
  mirror: true
text: |
  A crate that weighs {{ W }} hangs from a rope, which passes over a frictionless pulley of radius
  {{ r }} and runs level to the post at E. The light arm CDF is pinned to the post and propped by
  BD. Find the force in the prop, the pin force listed, and the moment at the fixed base.
points:
  A: [0, 0]
  B: [0, h]
  C: [0, h + k]
  D: [a, h + k]
  E: [0, h + k + r]
  F: [a + b, h + k]
  G: [a + b + r, h]
bodies: {post: A-B-C-E, arm: C-D-F}
bars: [B-D]
cables: {rope: E-F-G}
pulleys:
  F: {radius: r, wrap: cw}
supports: {A: fixed}
loads:
  - {at: G, force: W, direction: down}
ask:
  BD: axial(B, D)
  C_x: pin_force(C, arm).x
  C_y: pin_force(C, arm).y
  M_A: reaction_moment(A)
examples:
  # The pulley puts (-400, -400) on F. The arm about C: the prop lifts 400·6/4 = 600 and pushes 800
  # outward, so C = (-400, -200). The whole crane: M_A = 400·7.
  - set: {h: 4, k: 3, a: 4, b: 2, r: 1, W: 400}
    answers: {BD: -1000, C_x: -400, C_y: -200, M_A: 2800}
