format: 1
title: Block brake on a winch drum
topic: friction
skills: [linked-bodies]
difficulty: 3
units: {length: mm, force: N}
parameters:
  r: {min: 150, max: 250, step: 25, unit: mm}
  a: {min: 250, max: 400, step: 50, unit: mm}
  b: {min: 350, max: 650, step: 50, unit: mm}
  e: {min: 60, max: 140, step: 20, unit: mm}
  P: {min: 100, max: 300, step: 20, unit: N}
  mu: {min: 0.3, max: 0.5, step: 0.05}
unknowns:
  M: {unit: N*m}
vary: {mirror: true}
text: |
  A light brake lever is pinned at A, and its shoe presses on the top D of a winch drum of radius
  {{ r }}. The operator pushes down on the handle with {{ P }}. The coefficient of static friction
  at the shoe is {{ mu }}. Find the greatest couple $M$ on the drum that the brake can hold in each
  direction.
points:
  O: [0, 0]
  D: [0, r]
  B: [0, r + e]
  A: [-a, r + e]
  C: [b, r + e]
bodies:
  lever: [A-B-C, B-D]
  drum: {circle: O, radius: r}
supports: {A: pin, O: pin}
contacts:
  shoe: {at: D, body: lever, against: drum, normal: up, friction: mu}
loads:
  - {at: C, force: P, direction: down}
  - {at: O, couple: M}
ask:
  as_drawn:
    label: Magnitude of the greatest {{ counterclockwise }} couple
    value: greatest(M)
    scale: P * r
  reversed:
    label: Magnitude of the greatest {{ clockwise }} couple
    value: -least(M)
    unit: N*m
    scale: P * r
examples:
  # About A: N·(300 ∓ 0.4·100) = 200·800, with the minus where the drum drags the shoe toward A. So
  # M = 0.4·0.2·160000/260 = 49.23, or L = 0.4·0.2·160000/340 = 37.65.
  - set: {r: 200, a: 300, b: 500, e: 100, P: 200, mu: 0.4}
    answers: {as_drawn: 49.23, reversed: 37.65}
