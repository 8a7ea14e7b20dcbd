format: 1
title: Two slabs on a ramp, roped round a pulley
topic: friction
skills: [stacked-blocks, incline]
difficulty: 3
units: {length: m, force: N}
parameters:
  theta: {min: 10, max: 24, step: 2, unit: deg}
  m_1: {min: 20, max: 50, step: 5, unit: kg}
  m_2: {min: 30, max: 70, step: 5, unit: kg}
  mu_1: {min: 0.25, max: 0.45, step: 0.05}
  mu_2: {min: 0.3, max: 0.5, step: 0.05}
unknowns:
  P: {unit: N, min: 0, max: 3000, seek: greatest}
vary: {mirror: true}
text: |
  A paving slab of mass {{ m_1 }} lies on one of mass {{ m_2 }}, on a ramp that slopes at
  {{ theta }}. One rope joins them round a frictionless pulley O, with both strands parallel to the
  ramp. The coefficient of static friction is {{ mu_1 }} between the slabs, and {{ mu_2 }} on the
  ramp. Nothing tips. Find the pull $P$, parallel to the ramp, that starts the lower slab downhill,
  and the tension in the rope at that moment. Take $g$ = 9.81 m/s².
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: polar(1.4, theta)
  C: B + polar(0.3, theta + 90)
  D: polar(0.3, theta + 90)
  G: C / 2
  K: D / 2
  M: (B + C) / 2
  E: D + polar(0.1, theta)
  F: D + polar(0.9, theta)
  I: F + D
  L: E + D
  H: (E + I) / 2
  S: (F + I) / 2
  O: C + polar(0.7, theta)
bodies:
  lower_slab: {polygon: A-B-C-D, carries: [G, K, M]}
  upper_slab: {polygon: E-F-I-L, carries: [H, S]}
cables: {rope: S-O-M}
pulleys:
  O: {radius: 0.15, wrap: cw}
supports: {O: pin}
contacts:
  between: {along: E-F, body: upper_slab, against: lower_slab, normal: 90 + theta, friction: mu_1}
  ramp: {along: A-B, body: lower_slab, normal: 90 + theta, friction: mu_2}
loads:
  - {at: H, force: weight(m_1), direction: down}
  - {at: G, force: weight(m_2), direction: down}
  - {at: K, force: P, direction: 180 + theta}
ask:
  pull: {value: P, label: Pull $P$ that starts the lower slab}
  T: {value: tension(rope), label: Tension in the rope}
examples:
  # Upper: F = 0.3·294.3·cos 20° = 82.97, T = F + 294.3·sin 20° = 183.6. Lower: P = T + F +
  # 0.4·784.8·cos 20° - 490.5·sin 20° = 393.8.
  - set: {theta: 20, m_1: 30, m_2: 50, mu_1: 0.3, mu_2: 0.4}
    answers: {pull: 393.8, T: 183.6}
