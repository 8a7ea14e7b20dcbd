format: 1
title: Quarry skip with a counterweight
topic: friction
skills: [counterweight, incline]
difficulty: 2
units: {length: m, force: kN}
parameters:
  theta: {min: 26, max: 46, step: 2, unit: deg}
  Q: {min: 4, max: 15, step: 0.5, unit: kN}
  mu: {min: 0.15, max: 0.35, step: 0.05}
unknowns:
  W: {unit: kN}
vary: {mirror: true}
text: |
  A quarry skip that weighs {{ Q }} sits on a chute that slopes at {{ theta }}, with a coefficient
  of static friction of {{ mu }}. Its rope runs parallel to the chute, over a frictionless pulley
  E, and down to a counterweight. Find the least and the greatest weight $W$ of the counterweight
  for which the skip stays at rest.
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: polar(2, theta)
  C: B + polar(1, theta + 90)
  D: polar(1, theta + 90)
  G: C / 2
  K: (B + C) / 2
  E: K + polar(3, theta)
  H: E + [0, -1.6]
bodies:
  skip: {polygon: A-B-C-D, carries: [G, K]}
cables: {rope: K-E-H}
supports: {E: pin}
contacts:
  chute: {along: A-B, body: skip, normal: 90 + theta, friction: mu}
loads:
  - {at: G, force: Q, direction: down}
  - {at: H, force: W, direction: down}
ask:
  W_min: least(W)
  W_max: greatest(W)
examples:
  # Friction is at most F = 0.25·10·cos 30° = 2.165 either way, so W = 10 sin 30° ∓ F.
  - set: {theta: 30, Q: 10, mu: 0.25}
    answers: {W_min: 2.835, W_max: 7.165}
