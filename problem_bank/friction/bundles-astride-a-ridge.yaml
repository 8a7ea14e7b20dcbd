format: 1
title: Two bundles of shingles roped over a ridge
topic: friction
skills: [counterweight, incline]
difficulty: 3
units: {length: ft, force: lb}
parameters:
  alpha: {min: 30, max: 45, step: 5, unit: deg}
  beta: {min: 30, max: 50, step: 5, unit: deg}
  Q: {min: 50, max: 120, step: 5, unit: lb}
  mu_1: {min: 0.2, max: 0.35, step: 0.05}
  mu_2: {min: 0.2, max: 0.35, step: 0.05}
unknowns:
  W: {unit: lb}
vary: {mirror: true}
text: |
  Two bundles of shingles lie on opposite sides of a roof, tied by a rope that runs parallel to
  each side and over a frictionless roller R. The {{ left }} bundle weighs {{ Q }}, on a slope of
  {{ alpha }} with a coefficient of static friction of {{ mu_1 }}. The {{ right }} one is on a
  slope of {{ beta }}, with a coefficient of {{ mu_2 }}. Find the least and the greatest weight $W$
  of the {{ right }} bundle for which nothing moves.
figure: {hide: [dimensions]}
points:
  R: [0, 0]
  K: polar(3, 180 + alpha)
  B: K + polar(0.6, alpha - 90)
  C: K + polar(0.6, alpha + 90)
  A: B - polar(2.4, alpha)
  D: C - polar(2.4, alpha)
  G: (A + C) / 2
  L: polar(3, -beta)
  E: L - polar(0.6, 90 - beta)
  I: L + polar(0.6, 90 - beta)
  F: E + polar(2.4, -beta)
  J: I + polar(2.4, -beta)
  H: (E + J) / 2
bodies:
  first_bundle: {polygon: A-B-C-D, carries: [G, K]}
  second_bundle: {polygon: E-F-J-I, carries: [H, L]}
cables: {rope: K-R-L}
supports: {R: pin}
contacts:
  first_side: {along: A-B, body: first_bundle, normal: 90 + alpha, friction: mu_1}
  second_side: {along: E-F, body: second_bundle, normal: 90 - beta, friction: mu_2}
loads:
  - {at: G, force: Q, direction: down}
  - {at: H, force: W, direction: down}
ask:
  W_min: least(W)
  W_max: greatest(W)
examples:
  # Both slip together. The least is W = 80·(sin 30° - 0.2·cos 30°)/(sin 45° + 0.3·cos 45°) = 28.44,
  # and the greatest X = 80·(sin 30° + 0.2·cos 30°)/(sin 45° - 0.3·cos 45°) = 108.8.
  - set: {alpha: 30, beta: 45, Q: 80, mu_1: 0.2, mu_2: 0.3}
    answers: {W_min: 28.44, W_max: 108.8}
