format: 1
title: Culvert pipe held on a bank by a strap
topic: friction
skills: [least-coefficient, incline]
difficulty: 2
units: {length: m, force: kN}
parameters:
  theta: {min: 16, max: 40, step: 1, unit: deg}
  r: {min: 0.3, max: 0.7, step: 0.1, unit: m}
  m: {min: 200, max: 900, step: 50, unit: kg}
unknowns:
  mu: {min: 0.02, max: 1, seek: least}
vary: {mirror: true}
text: |
  A concrete pipe of mass {{ m }} and radius {{ r }} lies across a bank that slopes at {{ theta }}.
  A horizontal strap, fixed to the top of the pipe at B, keeps it from rolling down. Find the
  tension in the strap, and the least coefficient of static friction at A that keeps the pipe from
  slipping. Take $g$ = 9.81 m/s².
points:
  O: [0, 0]
  A: polar(r, theta - 90)
  B: [0, r]
  C: [3 * r, r]
bodies:
  pipe: {circle: O, radius: r, carries: [B]}
cables: {strap: B-C}
supports: {C: pin}
contacts:
  bank: {at: A, body: pipe, normal: 90 + theta, friction: mu}
loads:
  - {at: O, force: weight(m), direction: down}
ask:
  T: {value: tension(strap), label: Tension in the strap}
  mu_min: mu
examples:
  # About A: T = 4.905·sin 30°/(1 + cos 30°) = 1.314. About O: F = T. N = 4.905·cos 30° + T·sin 30°
  # = 4.905, μ = T/N = 0.2679.
  - set: {theta: 30, r: 0.5, m: 500}
    answers: {T: 1.314, mu_min: 0.2679}
