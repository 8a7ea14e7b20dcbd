format: 1
title: Pulling a steel plate from under a tethered crate
topic: friction
skills: [stacked-blocks]
difficulty: 2
units: {length: m, force: N}
parameters:
  m_1: {min: 20, max: 60, step: 5, unit: kg}
  m_2: {min: 30, max: 90, step: 10, unit: kg}
  alpha: {min: 15, max: 40, step: 5, unit: deg}
  mu_1: {min: 0.2, max: 0.4, step: 0.05}
  mu_2: {min: 0.25, max: 0.5, step: 0.05}
unknowns:
  P: {unit: N, min: 0, max: 3000, seek: greatest}
vary:
  ask:
    - {count: 1, from: [T, N]}
  mirror: true
text: |
  A crate of mass {{ m_1 }} sits on a steel plate of mass {{ m_2 }}, and is tied to the wall by a
  rope at {{ alpha }} to the horizontal. The coefficient of static friction is {{ mu_1 }} between
  crate and plate, and {{ mu_2 }} between plate and floor. Nothing tips. Find the horizontal pull
  $P$ that starts the plate moving, and the other force listed, at that moment. Take
  $g$ = 9.81 m/s².
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: [2.2, 0]
  C: [2.2, 0.3]
  D: [0, 0.3]
  G: [1.1, 0.15]
  K: [2.2, 0.15]
  E: [0.2, 0.3]
  F: [1.4, 0.3]
  I: [1.4, 1]
  L: [0.2, 1]
  H: [0.8, 0.65]
  M: [0.2, 0.65]
  O: M + polar(1, 180 - alpha)
bodies:
  plate: {polygon: A-B-C-D, carries: [G, K]}
  crate: {polygon: E-F-I-L, carries: [H, M]}
cables: {rope: M-O}
supports: {O: pin}
contacts:
  between: {along: E-F, body: crate, against: plate, normal: up, friction: mu_1}
  floor: {along: A-B, body: plate, normal: up, friction: mu_2}
loads:
  - {at: H, force: weight(m_1), direction: down}
  - {at: G, force: weight(m_2), direction: down}
  - {at: K, force: P, direction: right}
ask:
  pull: {value: P, label: Pull $P$ that starts the plate}
  T: {value: tension(rope), label: Tension in the rope}
  N: {value: normal(between), label: Normal force between crate and plate}
examples:
  # Crate: N = 392.4/(1 + 0.3·tan 30°) = 334.5, T = 0.3·N/cos 30° = 115.9. Plate: P = 0.3·N + 0.4·(N
  # + 490.5) = 430.3.
  - set: {m_1: 40, m_2: 50, alpha: 30, mu_1: 0.3, mu_2: 0.4}
    answers: {pull: 430.3, T: 115.9, N: 334.5}
