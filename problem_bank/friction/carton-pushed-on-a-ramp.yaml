format: 1
title: Which way does friction act on the carton?
topic: friction
skills: [does-it-slip, incline]
difficulty: 2
units: {length: m, force: N}
parameters:
  theta: {min: 16, max: 34, step: 2, unit: deg}
  m: {min: 20, max: 40, step: 2, unit: kg}
  P: {min: 20, max: 360, step: 20, unit: N}
  mu_s: {min: 0.25, max: 0.4, step: 0.05}
  mu_k: {choices: [0.15, 0.2]}
vary: {mirror: true}
text: |
  A courier presses horizontally with {{ P }} on a carton of mass {{ m }}, which starts at rest on a
  van's ramp. The ramp slopes at {{ theta }}, and the coefficients of friction are {{ mu_s }}
  (static) and {{ mu_k }} (kinetic). The carton does not tip. Decide what it does, and find the
  normal force and the friction force on it. Take $g$ = 9.81 m/s².
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: polar(0.8, theta)
  C: B + polar(0.4, theta + 90)
  D: polar(0.4, theta + 90)
  G: C / 2
  K: D / 2
bodies:
  carton: {polygon: A-B-C-D, carries: [G, K]}
contacts:
  ramp: {along: A-B, body: carton, normal: 90 + theta, friction: mu_s, kinetic: mu_k}
loads:
  - {at: G, force: weight(m), direction: down}
  - {at: K, force: P, direction: right}
ask:
  outcome:
    label: What does the carton do?
    choices:
      It slides up the ramp: slips(ramp) and friction_force(ramp).y < 0
      It slides down the ramp: slips(ramp) and friction_force(ramp).y > 0
      It stays, with friction acting up the ramp: not slips(ramp) and friction_force(ramp).y >= 0
      It stays, with friction acting down the ramp: not slips(ramp) and friction_force(ramp).y < 0
  N: {value: normal(ramp), label: Normal force}
  F: {value: friction(ramp), label: Magnitude of the friction force}
examples:
  # N = 294.3·cos 20° + 300·sin 20° = 379.2. The net push up the ramp is S = 300·cos 20° - 294.3·sin
  # 20° = 181.3, more than 0.3·N, so F = 0.2·N = 75.83.
  - set: {theta: 20, m: 30, P: 300, mu_s: 0.3, mu_k: 0.2}
    answers: {outcome: It slides up the ramp, N: 379.2, F: 75.83}
  # N = 294.3·cos 20° + 60·sin 20° = 297.1. Rest needs 294.3·sin 20° - 60·cos 20° = 44.28 up the
  # ramp, less than 0.3·N.
  - set: {theta: 20, m: 30, P: 60, mu_s: 0.3, mu_k: 0.2}
    answers: {outcome: "It stays, with friction acting up the ramp", N: 297.1, F: 44.28}
