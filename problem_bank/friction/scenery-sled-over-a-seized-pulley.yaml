format: 1
title: Stage sled and sandbag, over a seized pulley
topic: friction
skills: [belt, counterweight, incline]
difficulty: 3
units: {length: m, force: N}
parameters:
  theta: {min: 26, max: 44, step: 2, unit: deg}
  m: {min: 30, max: 90, step: 5, unit: kg}
  mu_1: {min: 0.15, max: 0.3, step: 0.05}
  mu_2: {min: 0.15, max: 0.35, step: 0.05}
unknowns:
  W: {unit: N}
vary: {mirror: true}
text: |
  A scenery sled of mass {{ m }} rests on a stage ramp that slopes at {{ theta }}. Its rope runs
  parallel to the ramp, over a pulley E that has seized and cannot turn, and down to a sandbag. The
  coefficient of static friction is {{ mu_1 }} on the ramp, and {{ mu_2 }} between rope and pulley.
  Find the least and the greatest weight $W$ of the sandbag for which nothing moves. Take
  $g$ = 9.81 m/s².
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: polar(1.2, theta)
  C: B + polar(0.6, theta + 90)
  D: polar(0.6, theta + 90)
  G: C / 2
  K: (B + C) / 2
  E: K + polar(1.8, theta) + polar(0.25, theta - 90)
  H: E + [0.25, -1.2]
bodies:
  sled: {polygon: A-B-C-D, carries: [G, K]}
cables: {rope: K-E-H}
drums:
  E: {radius: 0.25, wrap: cw, friction: mu_2}
contacts:
  ramp: {along: A-B, body: sled, normal: 90 + theta, friction: mu_1}
loads:
  - {at: G, force: weight(m), direction: down}
  - {at: H, force: W, direction: down}
ask:
  W_min: least(W)
  W_max: greatest(W)
examples:
  # The wrap is 120°: k = exp(0.25·2·π/3) = 1.688. The least is W = 490.5·(sin 30° - 0.2·cos 30°)/k
  # = 94.96, and the greatest X = 490.5·(sin 30° + 0.2·cos 30°)·k = 557.4.
  - set: {theta: 30, m: 50, mu_1: 0.2, mu_2: 0.25}
    answers: {W_min: 94.96, W_max: 557.4}
