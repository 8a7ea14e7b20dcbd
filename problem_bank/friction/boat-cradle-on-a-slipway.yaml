format: 1
title: Winching a boat cradle on a slipway
topic: friction
skills: [incline]
difficulty: 2
units: {length: m, force: kN}
parameters:
  theta: {min: 20, max: 32, step: 2, unit: deg}
  alpha: {min: 10, max: 30, step: 5, unit: deg}
  m: {min: 400, max: 1200, step: 50, unit: kg}
  mu: {min: 0.1, max: 0.25, step: 0.05}
unknowns:
  P: {unit: kN}
vary: {mirror: true}
text: |
  A boat cradle of mass {{ m }} rests on a greased slipway that slopes at {{ theta }}. A winch line
  pulls on it with a force $P$, at {{ alpha }} above the slipway. The coefficient of static friction
  is {{ mu }}, and the cradle does not tip. Find the least and the greatest $P$ for which it stays
  at rest. Take $g$ = 9.81 m/s².
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: polar(3, theta)
  C: B + polar(1.2, theta + 90)
  D: polar(1.2, theta + 90)
  G: C / 2
  K: (B + C) / 2
bodies:
  cradle: {polygon: A-B-C-D, carries: [G, K]}
contacts:
  slipway: {along: A-B, body: cradle, normal: 90 + theta, friction: mu}
loads:
  - {at: G, force: weight(m), direction: down}
  - {at: K, force: P, direction: theta + alpha}
ask:
  P_min: least(P)
  P_max: greatest(P)
examples:
  # About to slide down, P = 9.81·(sin 24° - 0.2·cos 24°)/(cos 15° - 0.2·sin 15°) = 2.404. About to
  # slide up, Q = 9.81·(sin 24° + 0.2·cos 24°)/(cos 15° + 0.2·sin 15°) = 5.682.
  - set: {theta: 24, alpha: 15, m: 1000, mu: 0.2}
    answers: {P_min: 2.404, P_max: 5.682}
