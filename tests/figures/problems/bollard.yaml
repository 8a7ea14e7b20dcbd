format: 1
title: Rope over a bollard
topic: friction
units: {length: m, force: N}
parameters:
  phi: {min: 20, max: 50, step: 10, unit: deg}
  m: {min: 20, max: 60, step: 5, unit: kg}
unknowns:
  P: {unit: N, min: 0, max: 9000, seek: least}
points:
  D: [0, 0]
  W: [-0.2, -1]
  H: polar(0.2, 90 - phi) + polar(1, -phi)
drums: {D: {radius: 0.2, wrap: cw, friction: 0.3, turns: 1}}
cables: {rope: W-D-H}
loads:
  - {at: W, force: weight(m), direction: down}
  - {at: H, force: P, direction: -phi}
ask: {pull: P}
