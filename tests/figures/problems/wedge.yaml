format: 1
title: Wedge under a block
topic: friction
units: {length: m, force: N}
parameters:
  alpha: {min: 8, max: 16, step: 2, unit: deg}
  W: {min: 2000, max: 5000, step: 500, unit: N}
unknowns:
  P: {unit: N, min: 0, max: 50000, seek: greatest}
points:
  A: [0, 0]
  B: [1.2, 0]
  C: [1.2, 1.2 * tan(alpha)]
  D: [0.3, 0.3 * tan(alpha)]
  E: [0.9, 0.9 * tan(alpha)]
  F: [0.9, 0.8]
  H: [0.3, 0.8]
  G: [0.6, 0.5]
  K: (B + C) / 2
bodies:
  wedge: {polygon: A-B-C, carries: K}
  block: {polygon: D-E-F-H, carries: G}
contacts:
  floor: {along: A-B, body: wedge, normal: up, friction: 0.3}
  face: {along: D-E, body: block, against: wedge, normal: 90 + alpha, friction: 0.25}
  wall: {along: D-H, body: block, normal: right}
loads:
  - {at: G, force: W, direction: down}
  - {at: K, force: P, direction: left}
ask: {push: P}
