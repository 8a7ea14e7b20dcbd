format: 1
title: Driving and withdrawing a wedge under a joist
topic: friction
skills: [wedge]
difficulty: 3
units: {length: in, force: lb}
parameters:
  a: {min: 24, max: 48, step: 6, unit: in}
  b: {min: 18, max: 30, step: 6, unit: in}
  e: {min: 8, max: 12, step: 2, unit: in}
  theta: {min: 8, max: 14, step: 1, unit: deg}
  Q: {min: 400, max: 1200, step: 50, unit: lb}
  mu: {min: 0.25, max: 0.45, step: 0.05}
unknowns:
  P: {unit: lb}
vary: {mirror: true}
text: |
  A light joist is pinned at A, and carries {{ Q }} at C, {{ a }} from A. A further {{ b }} along,
  a rigid leg DB, {{ e }} long, stands on a light wedge of angle {{ theta }}. The coefficient of
  static friction is {{ mu }} on both faces of the wedge. Find the horizontal force $P$ that starts
  to drive the wedge in, and the opposite force that starts to pull it out.
figure: {hide: [wedge]}
points:
  A: [0, 0]
  C: [a, 0]
  D: [a + b, 0]
  B: [a + b, -e]
  I: B - polar(16, theta)
  E: B + polar(14, theta)
  F: [E.x, -e - 6]
  H: [I.x, -e - 6]
  K: [E.x, -e - 3]
bodies:
  joist: A-C-D-B
  wedge: {polygon: I-H-F-E, carries: [K]}
supports: {A: pin}
contacts:
  tip: {at: B, body: joist, against: wedge, normal: 90 + theta, friction: mu}
  floor: {along: H-F, body: wedge, normal: up, friction: mu}
loads:
  - {at: C, force: Q, direction: down}
  - {at: K, force: P, direction: left}
ask:
  drive: {value: greatest(P), label: Force $P$ that starts to drive the wedge in}
  withdraw: {value: -least(P), unit: lb, label: Magnitude of the force that starts to pull it out}
examples:
  # In, the force at B leans by t = tan(atan(0.3) + 10) = 0.5029, and moments about A give P =
  # 36000/(60 - 10·t)·(t + 0.3) = 525.8. Out, t = tan(atan(0.3) - 10) = 0.1175 and R = 36000/(60 +
  # 10·t)·(t + 0.3) = 245.7.
  - set: {a: 36, b: 24, e: 10, theta: 10, Q: 1000, mu: 0.3}
    answers: {drive: 525.8, withdraw: 245.7}
