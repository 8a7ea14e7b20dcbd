format: 1
title: Loaded stair stringer with a loose shoe
topic: friction
skills: [linked-bodies, least-coefficient]
difficulty: 2
units: {length: m, force: N}
parameters:
  a: {min: 1.6, max: 3, step: 0.2, unit: m}
  h: {min: 2, max: 3.2, step: 0.2, unit: m}
  m_1: {min: 30, max: 80, step: 5, unit: kg}
  m_2: {min: 15, max: 50, step: 5, unit: kg}
unknowns:
  mu: {min: 0.02, max: 1.2, seek: least}
vary:
  points: {J: [G, C]}
  mirror: true
text: |
  The light stringer AB of a site stair leans on a smooth wall at B. It is pinned at A to a shoe of
  mass {{ m_2 }}, which lies loose on the floor and does not tip. A drum of paint of mass {{ m_1 }}
  hangs from {{ J }}. Find the force from the wall, and the least coefficient of static friction
  that keeps the shoe in place. Take $g$ = 9.81 m/s².
figure: {hide: [shoe]}
points:
  A: [0, 0]
  B: [a, h]
  G: [a / 2, h / 2]
  C: [0.75 * a, 0.75 * h]
  D: [-0.5, -0.4]
  E: [0.5, -0.4]
  F: [0.5, 0]
  H: [-0.5, 0]
  K: [0, -0.2]
bodies:
  stringer: A-J-B
  shoe: {polygon: D-E-F-H, carries: [A, K]}
contacts:
  floor: {along: D-E, body: shoe, normal: up, friction: mu}
  wall: {at: B, body: stringer, normal: left}
loads:
  - {at: J, force: weight(m_1), direction: down}
  - {at: K, force: weight(m_2), direction: down}
ask:
  N_B: normal(wall)
  mu_min: mu
examples:
  # About A: N_B = 588.6·1/3 = 196.2, which the floor must match: μ = 196.2/(588.6 + 196.2).
  - set: {a: 2, h: 3, m_1: 60, m_2: 20, J: G}
    answers: {N_B: 196.2, mu_min: 0.25}
