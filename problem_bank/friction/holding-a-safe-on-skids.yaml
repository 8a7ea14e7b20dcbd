format: 1
title: Holding a safe on steep skids
topic: friction
skills: [incline]
difficulty: 1
units: {length: ft, force: lb}
parameters:
  theta: {min: 24, max: 40, step: 1, unit: deg}
  W: {min: 200, max: 600, step: 20, unit: lb}
  mu: {min: 0.15, max: 0.3, step: 0.05}
unknowns:
  P: {unit: lb, min: 0, max: 1000, seek: least}
vary: {mirror: true}
text: |
  A floor safe that weighs {{ W }} is on its way into a cellar, on skids that slope at {{ theta }}.
  A strap pulls on it parallel to the skids. The coefficient of static friction is {{ mu }}. Find
  the least pull $P$ that keeps the safe from sliding down, and the friction force at that pull.
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: polar(3, theta)
  C: B + polar(2, theta + 90)
  D: polar(2, theta + 90)
  G: C / 2
  K: (B + C) / 2
bodies:
  safe: {polygon: A-B-C-D, carries: [G, K]}
contacts:
  skids: {along: A-B, body: safe, normal: 90 + theta, friction: mu}
loads:
  - {at: G, force: W, direction: down}
  - {at: K, force: P, direction: theta}
ask:
  P_min: P
  F: {value: friction(skids), label: Magnitude of the friction force}
examples:
  # Friction acts up the skids: F = 0.25·400·cos 30° = 86.6, P = 400·sin 30° - F = 113.4.
  - set: {theta: 30, W: 400, mu: 0.25}
    answers: {P_min: 113.4, F: 86.6}
