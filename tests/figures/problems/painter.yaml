format: 1
title: How far up a ladder
topic: friction
units: {length: m, force: N}
parameters:
  L: {min: 4, max: 6, step: 0.5, unit: m}
  theta: {min: 55, max: 65, step: 5, unit: deg}
  mu: {min: 0.2, max: 0.3, step: 0.05}
unknowns:
  s: {unit: m, min: 0, max: L, seek: greatest}
points:
  A: [0, 0]
  B: polar(L, theta)
  G: B / 2
  P: polar(s, theta)
bodies: {ladder: {members: A-G-B, carries: P}}
contacts:
  floor: {at: A, body: ladder, normal: up, friction: mu}
  wall: {at: B, body: ladder, normal: left}
loads:
  - {at: G, force: weight(12), direction: down}
  - {at: P, force: weight(80), direction: down}
ask: {reach: s}
