format: 1
title: How high can you push a wardrobe?
topic: friction
skills: [tip-or-slide, kinetic]
difficulty: 2
units: {length: m, force: N}
parameters:
  b: {min: 0.5, max: 0.8, step: 0.05, unit: m}
  H: {min: 1.8, max: 2.2, step: 0.1, unit: m}
  m: {min: 40, max: 100, step: 5, unit: kg}
  alpha: {min: 10, max: 25, step: 5, unit: deg}
  mu_k: {min: 0.3, max: 0.55, step: 0.05}
unknowns:
  P: {unit: N}
  h: {unit: m, min: 0.1, max: H, seek: greatest}
vary: {mirror: true}
text: |
  A uniform wardrobe of mass {{ m }} slides to the {{ right }} at a steady speed, under a push $P$
  at {{ alpha }} below the horizontal. The coefficient of kinetic friction is {{ mu_k }}. Find $P$,
  and the greatest height $h$ at which it can act without tipping the wardrobe. Take
  $g$ = 9.81 m/s².
points:
  A: [0, 0]
  B: [b, 0]
  C: [b, H]
  D: [0, H]
  G: C / 2
  K: [0, h]
bodies:
  wardrobe: {polygon: A-B-C-D, carries: [G, K]}
contacts:
  floor: {along: A-B, body: wardrobe, normal: up, friction: mu_k, sliding: right}
loads:
  - {at: G, force: weight(m), direction: down}
  - {at: K, force: P, direction: -alpha}
ask:
  push: {value: P, label: Push $P$}
  h_max: h
examples:
  # P = 0.4·588.6/(cos 20° - 0.4·sin 20°) = 293.2. About the leading edge: h = (588.6·0.3 + P·sin
  # 20°·0.6)/(P·cos 20°) = 0.8592.
  - set: {b: 0.6, H: 2, m: 60, alpha: 20, mu_k: 0.4}
    answers: {push: 293.2, h_max: 0.8592}
