format: 1
title: Hauling an ore skip that gathers speed
topic: friction
skills: [kinetic, incline]
difficulty: 2
units: {length: m, force: N}
parameters:
  theta: {min: 15, max: 40, step: 5, unit: deg}
  m: {min: 150, max: 500, step: 25, unit: kg}
  a: {min: 0.6, max: 2.4, step: 0.2}
  mu_k: {min: 0.15, max: 0.35, step: 0.05}
unknowns:
  P: {unit: N}
vary: {mirror: true}
text: |
  An ore skip of mass {{ m }} slides up a mine incline of {{ theta }}, and gains speed at {{ a }}
  m/s². The haul rope is parallel to the incline, and the coefficient of kinetic friction is
  {{ mu_k }}. Treat the skip as in equilibrium under an added inertia force $ma$, opposite to its
  acceleration. Find the friction force, and the pull $P$ in the rope. Take $g$ = 9.81 m/s².
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: polar(1.6, theta)
  C: B + polar(0.8, theta + 90)
  D: polar(0.8, theta + 90)
  G: C / 2
  K: (B + C) / 2
bodies:
  skip: {polygon: A-B-C-D, carries: [G, K]}
contacts:
  incline: {along: A-B, body: skip, normal: 90 + theta, friction: mu_k, sliding: theta}
loads:
  - {at: G, force: weight(m), direction: down}
  - {at: G, force: m * a, direction: 180 + theta, label: ma}
  - {at: K, force: P, direction: theta}
ask:
  F: {value: friction(incline), label: Magnitude of the friction force}
  pull: {value: P, label: Pull $P$ in the rope}
examples:
  # F = 0.25·1962·cos 30° = 424.8, P = 1962·sin 30° + F + 200·1.2 = 1646.
  - set: {theta: 30, m: 200, a: 1.2, mu_k: 0.25}
    answers: {F: 424.8, pull: 1646}
