format: 1
title: Towing a drag mat at a steady speed
topic: friction
skills: [kinetic]
difficulty: 1
units: {length: ft, force: lb}
parameters:
  W: {min: 80, max: 260, step: 10, unit: lb}
  alpha: {min: 10, max: 40, step: 5, unit: deg}
  mu_k: {min: 0.35, max: 0.75, step: 0.05}
unknowns:
  P: {unit: lb}
vary: {mirror: true}
text: |
  A groundskeeper tows a weighted drag mat of {{ W }} to the {{ right }} across a ball field at a
  steady speed. The tow chain rises at {{ alpha }}, and the coefficient of kinetic friction is
  {{ mu_k }}. Find the pull $P$ in the chain, and the normal force from the ground.
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: [4, 0]
  C: [4, 1.2]
  D: [0, 1.2]
  G: C / 2
  K: (B + C) / 2
bodies:
  mat: {polygon: A-B-C-D, carries: [G, K]}
contacts:
  ground: {along: A-B, body: mat, normal: up, friction: mu_k, sliding: right}
loads:
  - {at: G, force: W, direction: down}
  - {at: K, force: P, direction: alpha}
ask:
  pull: {value: P, label: Pull $P$ in the chain}
  N: {value: normal(ground), label: Normal force}
examples:
  # P cos 30° = 0.5·(200 - P sin 30°), so P = 100/(cos 30° + 0.5·sin 30°) = 89.6, N = 200 - P·sin
  # 30° = 155.2.
  - set: {W: 200, alpha: 30, mu_k: 0.5}
    answers: {pull: 89.6, N: 155.2}
