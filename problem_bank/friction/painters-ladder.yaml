format: 1
title: How flat can a painter's ladder lie?
topic: friction
skills: [ladder]
difficulty: 2
units: {length: ft, force: lb}
parameters:
  L: {min: 16, max: 24, step: 2, unit: ft}
  d: {min: 12, max: 18, step: 1, unit: ft}
  W: {min: 20, max: 45, step: 5, unit: lb}
  Q: {min: 130, max: 220, step: 10, unit: lb}
  mu: {min: 0.25, max: 0.5, step: 0.05}
require:
  - L / 2 + 2 <= d <= L - 2
unknowns:
  theta: {unit: deg, min: 30, max: 85, seek: least}
vary: {mirror: true}
text: |
  A uniform ladder AB, {{ L }} long and weighing {{ W }}, leans on a smooth wall. A painter who
  weighs {{ Q }} stands at C, {{ d }} along it from its foot. The coefficient of static friction at
  the floor is {{ mu }}. Find the least angle $\theta$ between ladder and floor at which it holds,
  and the wall's push at that angle.
points:
  A: [0, 0]
  G: polar(L / 2, theta)
  C: polar(d, theta)
  B: polar(L, theta)
bodies: {ladder: A-G-C-B}
contacts:
  floor: {at: A, body: ladder, normal: up, friction: mu}
  wall: {at: B, body: ladder, normal: left}
loads:
  - {at: G, force: W, direction: down}
  - {at: C, force: Q, direction: down}
ask:
  theta_min: theta
  N_B: normal(wall)
examples:
  # N_B = 0.4·(40 + 160) = 80. About A: tan θ = (40·10 + 160·15)/(80·20) = 1.75.
  - set: {L: 20, d: 15, W: 40, Q: 160, mu: 0.4}
    answers: {theta_min: 60.26, N_B: 80}
