format: 1
title: Levelling wedge under a lathe
topic: friction
skills: [wedge]
difficulty: 3
units: {length: mm, force: kN}
parameters:
  theta: {min: 6, max: 15, step: 1, unit: deg}
  W: {min: 4, max: 16, step: 1, unit: kN}
  mu_1: {min: 0.15, max: 0.3, step: 0.05}
  mu_2: {min: 0.2, max: 0.35, step: 0.05}
  mu_3: {min: 0.1, max: 0.25, step: 0.05}
unknowns:
  P: {unit: kN, min: 0, max: 50, seek: greatest}
require:
  - not (tips(slope) or tips(floor))
vary:
  ask:
    - {count: 1, from: [N, N_floor]}
  mirror: true
text: |
  One foot of a lathe carries {{ W }}, and a vertical guide keeps it from moving sideways. A light
  wedge of angle {{ theta }} is driven under it. The coefficient of static friction is {{ mu_1 }}
  between foot and wedge, {{ mu_2 }} at the floor and {{ mu_3 }} at the guide. Nothing tips. Find
  the force $P$ that starts to raise the foot, and the normal force listed, at that moment.
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: [200, 0]
  C: [200, 20]
  D: C + polar(200 / cos(theta), 180 - theta)
  K: [0, 20]
  E: C + polar(140, 180 - theta)
  F: C + polar(25, -theta)
  H: [F.x, 150]
  I: [E.x, 150]
  G: (H + I) / 2
  L: [F.x, 50]
bodies:
  wedge: {polygon: A-B-C-D, carries: [K]}
  foot: {polygon: E-F-H-I, carries: [G]}
contacts:
  slope: {along: E-C, body: foot, against: wedge, normal: 90 - theta, friction: mu_1}
  floor: {along: A-B, body: wedge, normal: up, friction: mu_2}
  guide: {along: L-H, body: foot, normal: left, friction: mu_3}
loads:
  - {at: G, force: W, direction: down}
  - {at: K, force: P, direction: right}
ask:
  drive: {value: P, label: Force $P$ that starts to raise the foot}
  N: {value: normal(guide), label: Normal force from the guide}
  N_floor: {value: normal(floor), label: Normal force from the floor}
examples:
  # The wedge's push on the foot leans at β = 10 + atan(0.2) = 21.31. Foot: N = 10/(1/tan(β) - 0.15)
  # = 4.143. Wedge: the floor gives 10 + 0.15·N = 10.62, and P = N + 0.3·10.62 = 7.33.
  - set: {theta: 10, W: 10, mu_1: 0.2, mu_2: 0.3, mu_3: 0.15}
    answers: {drive: 7.33, N: 4.143, N_floor: 10.62}
