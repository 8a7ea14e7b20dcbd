format: 1
title: Scaffold pole resting over a garden wall
topic: friction
skills: [least-coefficient]
difficulty: 2
units: {length: m, force: N}
parameters:
  L: {min: 4, max: 5, step: 0.5, unit: m}
  a: {min: 1.6, max: 3, step: 0.2, unit: m}
  h: {min: 1.6, max: 2.6, step: 0.2, unit: m}
  m: {min: 14, max: 30, step: 2, unit: kg}
require:
  - 0.6 * L <= sqrt(a ** 2 + h ** 2) <= 0.9 * L
unknowns:
  mu: {min: 0.05, max: 1.2, seek: least}
vary: {mirror: true}
text: |
  A uniform scaffold pole AC, {{ L }} long and of mass {{ m }}, has its foot A on rough paving. It
  rests at B on the smooth edge of a garden wall. The wall is {{ h }} high, and stands {{ a }} from
  A. Find the force at B, and the least coefficient of static friction at A that holds the pole.
  Take $g$ = 9.81 m/s².
points:
  A: [0, 0]
  B: [a, h]
  G: L / 2 * unit(B)
  C: L * unit(B)
bodies: {pole: A-G-B-C}
contacts:
  paving: {at: A, body: pole, normal: up, friction: mu}
  edge: {at: B, body: pole, normal: [-h, a]}
loads:
  - {at: G, force: weight(m), direction: down}
ask:
  N_B: normal(edge)
  mu_min: mu
examples:
  # AB = 3. About A: B = 196.2·2·0.8/3 = 104.6, square to the pole. Then μ = 0.6·B/(196.2 - 0.8·B) =
  # 0.5581.
  - set: {L: 4, a: 2.4, h: 1.8, m: 20}
    answers: {N_B: 104.6, mu_min: 0.5581}
