format: 1
title: Bolt tension for a slip-proof anchor plate
topic: friction
skills: [friction-grip]
difficulty: 2
units: {length: mm, force: kN}
parameters:
  P: {min: 20, max: 80, step: 2, unit: kN}
  alpha: {min: 10, max: 40, step: 2, unit: deg}
  mu: {min: 0.3, max: 0.5, step: 0.05}
unknowns:
  T: {unit: kN, min: 0, max: 400, seek: least}
require:
  - not tips(flange)
vary: {mirror: true}
text: |
  A brace pulls with {{ P }}, at {{ alpha }} to a steel flange, on a light anchor plate. Two bolts
  in oversized holes each clamp the plate to the flange with a force $T$, so that friction alone
  stops it from sliding. The coefficient of static friction is {{ mu }}, and the plate does not tip.
  Find the least $T$ that prevents slip, and the normal force from the flange at that $T$.
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: [300, 0]
  C: [300, 40]
  D: [0, 40]
  E: [70, 40]
  F: [230, 40]
  K: [300, 20]
bodies:
  plate: {polygon: A-B-C-D, carries: [E, F, K]}
contacts:
  flange: {along: A-B, body: plate, normal: up, friction: mu}
loads:
  - {at: E, force: T, direction: down}
  - {at: F, force: T, direction: down}
  - {at: K, force: P, direction: alpha}
ask:
  T_min: {value: T, label: Least clamping force $T$ of each bolt}
  N: {value: normal(flange), label: Normal force from the flange}
examples:
  # N = 40·cos 30°/0.4 = 86.6, and 2T = N + 40 sin 30°, so T = (N + 20)/2 = 53.3.
  - set: {P: 40, alpha: 30, mu: 0.4}
    answers: {T_min: 53.3, N: 86.6}
