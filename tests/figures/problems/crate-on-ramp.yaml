format: 1
title: Crate on a ramp
topic: friction
units: {length: m, force: N}
parameters:
  theta: {min: 10, max: 30, step: 5, unit: deg}
  beta: {min: 15, max: 30, step: 5, unit: deg}
  b: {min: 600, max: 1200, step: 100, unit: mm}
  h: {min: 800, max: 1400, step: 100, unit: mm}
  m: {min: 40, max: 90, step: 5, unit: kg}
  mu: {min: 0.2, max: 0.5, step: 0.05}
unknowns:
  P: {unit: N, min: 0, max: 5000, seek: greatest}
points:
  A: [0, 0]
  B: polar(b, theta)
  C: B + polar(h, theta + 90)
  D: polar(h, theta + 90)
  G: (A + C) / 2
  K: B + polar(0.3, theta + 90)
bodies: {crate: {polygon: A-B-C-D, carries: [G, K]}}
contacts:
  ramp: {along: A-B, body: crate, normal: theta + 90, friction: mu}
loads:
  - {at: G, force: weight(m), direction: down}
  - {at: K, force: P, direction: theta + beta}
ask: {pull: P}
