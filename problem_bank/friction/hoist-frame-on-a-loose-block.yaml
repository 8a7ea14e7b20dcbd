format: 1
title: Hoist frame with one foot on a loose block
topic: friction
skills: [linked-bodies]
difficulty: 2
units: {length: ft, force: lb}
parameters:
  a: {min: 3, max: 6, step: 0.5, unit: ft}
  b: {min: 4, max: 7, step: 0.5, unit: ft}
  h: {min: 3, max: 5, step: 0.5, unit: ft}
  W: {min: 300, max: 900, step: 50, unit: lb}
  mu: {min: 0.3, max: 0.55, step: 0.05}
require:
  - mu * h < 0.6 * b
unknowns:
  P: {unit: lb, min: 0, max: 20000, seek: greatest}
vary:
  ask:
    - {count: 1, from: [AB, BC]}
  mirror: true
text: |
  Two light struts meet at a pin B, from which a chain hoist hangs. AB is pinned to a fixed anchor,
  and BC to a concrete block that weighs {{ W }} and lies loose on the ground, with a coefficient of
  static friction of {{ mu }}. The block does not tip. Find the greatest load $P$ that the hoist can
  lift before the block slides, and the strut force listed, at that load.
figure: {hide: [block]}
points:
  A: [0, 0]
  B: [a, h]
  C: [a + b, 0]
  D: C + [-1.5, -1]
  E: C + [1.5, -1]
  F: C + [1.5, 0]
  H: C + [-1.5, 0]
  G: C + [0, -0.5]
bars: [A-B-C]
bodies:
  block: {polygon: D-E-F-H, carries: [C, G]}
supports: {A: pin}
contacts:
  ground: {along: D-E, body: block, normal: up, friction: mu}
loads:
  - {at: B, force: P, direction: down}
  - {at: G, force: W, direction: down}
ask:
  P_max: P
  AB: axial(A, B)
  BC: axial(B, C)
examples:
  # BC pushes the block out with H and down with 0.75H, so H = 0.4·(700 + 0.75H) = 400. Joint B: P =
  # H·(3/3 + 3/4), AB = -H·√2, BC = -H·5/4.
  - set: {a: 3, b: 4, h: 3, W: 700, mu: 0.4}
    answers: {P_max: 700, AB: -565.7, BC: -500}
