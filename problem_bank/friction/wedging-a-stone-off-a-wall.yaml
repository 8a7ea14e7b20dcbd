format: 1
title: Wedging a block of stone away from a wall
topic: friction
skills: [wedge]
difficulty: 2
units: {length: m, force: kN}
parameters:
  theta: {min: 8, max: 16, step: 1, unit: deg}
  m: {min: 600, max: 2000, step: 100, unit: kg}
  mu_1: {min: 0.15, max: 0.3, step: 0.05}
  mu_2: {min: 0.4, max: 0.65, step: 0.05}
unknowns:
  P: {unit: kN, min: 0, max: 60, seek: greatest}
require:
  - not tips(floor)
vary:
  ask:
    - {count: 1, from: [N, N_wall]}
  mirror: true
text: |
  A mason drives a light wedge of angle {{ theta }} down between a wall and a block of stone of mass
  {{ m }}. The coefficient of static friction is {{ mu_1 }} on both faces of the wedge, and
  {{ mu_2 }} under the block. Nothing tips. Find the force $P$ that starts the block sliding, and
  the normal force listed, at that moment. Take $g$ = 9.81 m/s².
figure: {hide: [dimensions]}
points:
  A: [0, 0.15]
  B: [0.06, 0.15]
  C: B + polar(0.75, 90 - theta)
  D: [0, C.y]
  K: (C + D) / 2
  E: B - polar(0.15 / cos(theta), 90 - theta)
  F: [1.4, 0]
  I: B + polar(0.5, 90 - theta)
  H: [1.4, I.y]
  G: [0.75, 0.32]
bodies:
  wedge: {polygon: A-B-C-D, carries: [K]}
  stone: {polygon: E-F-H-I, carries: [G]}
contacts:
  wall: {along: A-D, body: wedge, normal: right, friction: mu_1}
  face: {along: B-I, body: stone, against: wedge, normal: -theta, friction: mu_1}
  floor: {along: E-F, body: stone, normal: up, friction: mu_2}
loads:
  - {at: G, force: weight(m), direction: down}
  - {at: K, force: P, direction: down}
ask:
  drive: {value: P, label: Force $P$ that starts the block}
  N: {value: normal(floor), label: Normal force from the floor}
  N_wall: {value: normal(wall), label: Normal force from the wall}
examples:
  # The wedge pushes the block out with H, and down with tH, where t = tan(10 + atan(0.2)) = 0.3901.
  # Block: H = 0.5·9.81/(1 - 0.5·t) = 6.093, N = H/0.5. Wedge: the wall gives H, and
  # P = H·(t + 0.2) = 3.596.
  - set: {theta: 10, m: 1000, mu_1: 0.2, mu_2: 0.5}
    answers: {drive: 3.596, N: 12.19, N_wall: 6.093}
