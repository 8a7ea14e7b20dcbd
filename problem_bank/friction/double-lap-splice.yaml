format: 1
title: Slip load of a bolted double-lap splice
topic: friction
skills: [friction-grip]
difficulty: 1
units: {length: in, force: kip}
parameters:
  n: {min: 2, max: 8, step: 1}
  T: {min: 12, max: 40, step: 2, unit: kip}
  mu_1: {min: 0.3, max: 0.5, step: 0.05}
  mu_2: {min: 0.2, max: 0.35, step: 0.05}
  theta: {min: 30, max: 55, step: 5, unit: deg}
unknowns:
  P: {unit: kip, min: 0, max: 600, seek: greatest}
vary: {mirror: true}
text: |
  A bridge bracket carries a load $P$ on a level link KJ and a strut RJ at {{ theta }} to the
  horizontal. The link pulls on a tie plate, gripped between a cover plate above and a fixed gusset
  below. The cover is held lengthwise at S. Each of {{ n }} bolts, in oversized holes, clamps the
  three together with {{ T }}; the figure shows their total $Q$. The coefficient of static friction
  is {{ mu_1 }} against the cover, and {{ mu_2 }} against the gusset. Ignore the parts' weight. Find
  the normal force on each face of the tie plate, and the load $P$ at which it slips.
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: [16, 0]
  C: [16, 3]
  D: [0, 3]
  K: [16, 1.5]
  M: [10, 0]
  E: [-3, 3]
  F: [10, 3]
  H: [10, 7]
  I: [-3, 7]
  S: [-3, 5]
  L: [5, 7]
  J: [27, 1.5]
  R: J - polar(13, theta)
bodies:
  tie: {polygon: A-B-C-D, carries: [K]}
  cover: {polygon: E-F-H-I, carries: [S, L]}
bars: [K-J-R]
supports:
  R: pin
  S: {roller: right}
contacts:
  top: {along: D-F, body: cover, against: tie, normal: up, friction: mu_1}
  gusset: {along: A-M, body: tie, normal: up, friction: mu_2}
loads:
  - {at: L, force: n * T, direction: down, label: Q}
  - {at: J, force: P, direction: down}
ask:
  N: {value: normal(gusset), label: Normal force on each face}
  P_max: {value: P, label: Load $P$ at which the tie slips}
examples:
  # Each face carries the whole clamping force, N = 4·20, so the link can pull (0.4 + 0.3)·80 = 56.
  # Joint J: P = 56·tan 30°.
  - set: {n: 4, T: 20, mu_1: 0.4, mu_2: 0.3, theta: 30}
    answers: {N: 80, P_max: 32.33}
