format: 1
title: Stepladder that has lost its tie
topic: friction
skills: [least-coefficient, linked-bodies, ladder]
difficulty: 3
units: {length: in, force: lb}
parameters:
  a: {min: 16, max: 30, step: 2, unit: in}
  h: {min: 60, max: 84, step: 4, unit: in}
  d: {min: 32, max: 56, step: 4, unit: in}
  Q: {min: 120, max: 220, step: 10, unit: lb}
require:
  - d <= h - 12
unknowns:
  mu: {min: 0.05, max: 1, seek: least}
vary:
  ask:
    - {count: 1, from: [N_A, N_B]}
  mirror: true
text: |
  The two light halves of a stepladder are hinged at C, and the tie between them is missing. A
  decorator who weighs {{ Q }} stands at D, {{ d }} above the floor. Find the normal force listed,
  and the least coefficient of static friction, the same at both feet, that keeps the ladder
  standing.
points:
  A: [0, 0]
  B: [2 * a, 0]
  C: [a, h]
  D: [a * d / h, d]
bodies: {steps: A-D-C, prop: C-B}
contacts:
  front: {at: A, body: steps, normal: up, friction: mu}
  back: {at: B, body: prop, normal: up, friction: mu}
loads:
  - {at: D, force: Q, direction: down}
ask:
  N_A: normal(front)
  N_B: normal(back)
  mu_min: mu
examples:
  # About A: N_B = 180·16/48 = 60, N_A = 120. BC is a two-force member, so F = 60·24/72 = 20 at both
  # feet, and B needs the most: μ = 20/60.
  - set: {a: 24, h: 72, d: 48, Q: 180}
    answers: {N_A: 120, N_B: 60, mu_min: 0.3333}
