format: 1
title: When does a slab slide out of a tipper truck?
topic: friction
skills: [angle-of-friction]
difficulty: 1
units: {length: m, force: N}
parameters:
  m: {min: 80, max: 400, step: 10, unit: kg}
  mu: {min: 0.4, max: 0.75, step: 0.01}
  beta: {min: 4, max: 12, step: 1, unit: deg}
unknowns:
  theta: {unit: deg, min: 2, max: 40, seek: greatest}
vary: {mirror: true}
text: |
  A flat stone slab of mass {{ m }} lies on the bed of a tipper truck, with a coefficient of static
  friction of {{ mu }}. The truck faces up a hill, so its chassis OH slopes at {{ beta }}. The bed
  is raised slowly about O, and the slab does not tip. Find the angle $\theta$ between bed and
  chassis at which it is about to slide, and the normal and friction forces on it then. Take
  $g$ = 9.81 m/s².
figure: {hide: [dimensions], members: [O-H], lines: [O-A], angles: [H-O-A]}
points:
  O: [0, 0]
  H: polar(2.6, beta)
  A: polar(1.2, beta + theta)
  B: polar(2.4, beta + theta)
  C: B + polar(0.4, beta + theta + 90)
  D: A + polar(0.4, beta + theta + 90)
  G: (A + C) / 2
bodies:
  slab: {polygon: A-B-C-D, carries: [G]}
contacts:
  bed: {along: A-B, body: slab, normal: 90 + beta + theta, friction: mu}
loads:
  - {at: G, force: weight(m), direction: down}
ask:
  raised: {value: theta, label: Angle $\theta$ between bed and chassis}
  N: {value: normal(bed), label: Normal force}
  F: {value: friction(bed), label: Magnitude of the friction force}
examples:
  # The angle of repose is atan 0.75 = 36.87°, so θ = 36.87° - 10°. N = 0.8·981, F = 0.6·981.
  - set: {m: 100, mu: 0.75, beta: 10}
    answers: {raised: 26.87, N: 784.8, F: 588.6}
