format: 1
title: The best angle at which to drag a sled uphill
topic: friction
skills: [angle-of-friction, incline]
difficulty: 3
units: {length: ft, force: lb}
parameters:
  theta: {min: 6, max: 20, step: 2, unit: deg}
  W: {min: 80, max: 240, step: 10, unit: lb}
  mu: {min: 0.2, max: 0.55, step: 0.05}
unknowns:
  P: {unit: lb, min: 0, max: 400, seek: greatest}
  alpha: {unit: deg, min: 2, max: 40, minimize: P}
vary: {mirror: true}
text: |
  A forester wants to start a sled of firewood, which weighs {{ W }}, up a track that slopes at
  {{ theta }}. The coefficient of static friction is {{ mu }}, and the sled does not tip. Find the
  angle $\alpha$ between the rope and the track that needs the least pull, and that pull $P$.
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: polar(5, theta)
  C: B + polar(2, theta + 90)
  D: polar(2, theta + 90)
  G: C / 2
  K: (B + C) / 2
bodies:
  sled: {polygon: A-B-C-D, carries: [G, K]}
contacts:
  track: {along: A-B, body: sled, normal: 90 + theta, friction: mu}
loads:
  - {at: G, force: W, direction: down}
  - {at: K, force: P, direction: theta + alpha}
ask:
  best: {value: alpha, label: Best angle $\alpha$ above the track}
  pull: {value: P, label: Pull $P$ that starts the sled at that angle}
examples:
  # The pull is least when square to the track's reaction: α = atan(0.4) = 21.8, P = 150·sin(10 + α)
  # = 79.05.
  - set: {theta: 10, W: 150, mu: 0.4}
    answers: {best: 21.8, pull: 79.05}
