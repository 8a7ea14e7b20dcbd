format: 1
title: Footing a ladder on a wet deck
topic: friction
skills: [ladder]
difficulty: 2
units: {length: ft, force: lb}
parameters:
  a: {min: 7, max: 11, step: 1, unit: ft}
  h: {min: 12, max: 18, step: 1, unit: ft}
  W: {min: 25, max: 45, step: 5, unit: lb}
  Q: {min: 140, max: 220, step: 10, unit: lb}
  mu: {min: 0.1, max: 0.2, step: 0.05}
unknowns:
  P: {unit: lb, min: 0, max: 300, seek: least}
vary:
  points: {J: [C, B]}
  mirror: true
text: |
  A uniform ladder AB that weighs {{ W }} leans on a smooth wall. Its foot is on a wet deck, where
  the coefficient of static friction is only {{ mu }}. A roofer who weighs {{ Q }} has climbed to
  {{ J }}. Find the least horizontal push $P$ that a helper must give the foot to keep it from
  sliding out, and the force from the wall.
points:
  A: [0, 0]
  B: [a, h]
  G: [a / 2, h / 2]
  C: [0.75 * a, 0.75 * h]
bodies:
  ladder: {members: A-G-B, carries: [J]}
contacts:
  deck: {at: A, body: ladder, normal: up, friction: mu}
  wall: {at: B, body: ladder, normal: left}
loads:
  - {at: G, force: W, direction: down}
  - {at: J, force: Q, direction: down}
  - {at: A, force: P, direction: right}
ask:
  P_min: P
  N_B: normal(wall)
examples:
  # About A: N_B = (40·4 + 160·6)/16 = 70. The deck gives 0.15·200 = 30 of it, so P = 40.
  - set: {a: 8, h: 16, W: 40, Q: 160, mu: 0.15, J: C}
    answers: {P_min: 40, N_B: 70}
