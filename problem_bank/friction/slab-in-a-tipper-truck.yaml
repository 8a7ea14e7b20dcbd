format: 1
title: When does a slab slide out of a tipper truck?
topic: friction
skills: [angle-of-friction]
difficulty: 1
units: {length: m, force: N}
parameters:
  m: {min: 80, max: 400, step: 10, unit: kg}
  mu: {min: 0.3, max: 0.75, step: 0.01}
unknowns:
  theta: {unit: deg, min: 2, max: 48, seek: greatest}
vary: {mirror: true}
text: |
  A flat stone slab of mass {{ m }} lies on the bed of a tipper truck, with a coefficient of static
  friction of {{ mu }}. The bed is raised slowly. Find the angle of repose $\theta$ at which the
  slab is about to slide, and the normal and friction forces on it at that angle. Take
  $g$ = 9.81 m/s².
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: polar(1.2, theta)
  C: B + polar(0.4, theta + 90)
  D: polar(0.4, theta + 90)
  G: C / 2
bodies:
  slab: {polygon: A-B-C-D, carries: [G]}
contacts:
  bed: {along: A-B, body: slab, normal: 90 + theta, friction: mu}
loads:
  - {at: G, force: weight(m), direction: down}
ask:
  repose: {value: theta, label: Angle of repose $\theta$}
  N: {value: normal(bed), label: Normal force}
  F: {value: friction(bed), label: Magnitude of the friction force}
examples:
  # tan θ = 0.75, a 3-4-5 triangle: N = 0.8·981, F = 0.6·981.
  - set: {m: 100, mu: 0.75}
    answers: {repose: 36.87, N: 784.8, F: 588.6}
