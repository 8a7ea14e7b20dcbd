format: 1
title: How far can a window cleaner climb?
topic: friction
skills: [ladder]
difficulty: 3
units: {length: m, force: N}
parameters:
  L: {min: 4, max: 8, step: 0.5, unit: m}
  theta: {min: 56, max: 68, step: 2, unit: deg}
  m_1: {min: 10, max: 20, step: 2, unit: kg}
  m_2: {min: 60, max: 95, step: 5, unit: kg}
  mu_A: {min: 0.25, max: 0.4, step: 0.05}
  mu_B: {min: 0.15, max: 0.3, step: 0.05}
require:
  - mu_A * tan(theta) < 0.8
unknowns:
  s: {unit: m, min: 0.3, max: L, seek: greatest}
vary:
  ask:
    - {count: 1, from: [N_A, N_B]}
  mirror: true
text: |
  A uniform ladder AB, {{ L }} long and of mass {{ m_1 }}, leans on a wall at {{ theta }} to the
  ground. The coefficient of static friction is {{ mu_A }} at the ground and {{ mu_B }} at the wall.
  A window cleaner of mass {{ m_2 }} climbs slowly. Find the greatest distance $s$ along the ladder
  from A that she can reach, and the normal force listed when she is there. Take $g$ = 9.81 m/s².
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: polar(L, theta)
  G: polar(L / 2, theta)
  C: polar(s, theta)
bodies:
  ladder: {members: A-G-B, carries: [C]}
contacts:
  ground: {at: A, body: ladder, normal: up, friction: mu_A}
  wall: {at: B, body: ladder, normal: left, friction: mu_B}
loads:
  - {at: G, force: weight(m_1), direction: down}
  - {at: C, force: weight(m_2), direction: down}
ask:
  s_max: s
  N_A: normal(ground)
  N_B: normal(wall)
examples:
  # Both ends slip: N_B = 0.3·90·9.81/(1 + 0.3·0.2) = 249.9. About A: s = (N_B·6·(tan 60° + 0.2) -
  # 98.1·3)/784.8 = 3.316. Across: N_A = N_B/0.3.
  - set: {L: 6, theta: 60, m_1: 10, m_2: 80, mu_A: 0.3, mu_B: 0.2}
    answers: {s_max: 3.316, N_A: 833, N_B: 249.9}
