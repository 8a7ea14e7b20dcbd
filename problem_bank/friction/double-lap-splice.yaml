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
unknowns:
  P: {unit: kip, min: 0, max: 500, seek: greatest}
vary: {mirror: true}
text: |
  The end of a bridge tie is gripped between a cover plate above and a fixed gusset below. The
  cover is held lengthwise at S. Each of {{ n }} bolts, in oversized holes, clamps the three
  together with {{ T }}; the figure shows their total $Q$. The coefficient of static friction is
  {{ mu_1 }} against the cover, and {{ mu_2 }} against the gusset. Ignore the plates' weight. Find
  the normal force on each face of the tie, and the pull $P$ at which it slips.
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: [16, 0]
  C: [16, 1.5]
  D: [0, 1.5]
  K: [16, 0.75]
  M: [10, 0]
  E: [-3, 1.5]
  F: [10, 1.5]
  H: [10, 3]
  I: [-3, 3]
  S: [-3, 2.25]
  L: [5, 3]
bodies:
  tie: {polygon: A-B-C-D, carries: [K]}
  cover: {polygon: E-F-H-I, carries: [S, L]}
supports:
  S: {roller: right}
contacts:
  top: {along: D-F, body: cover, against: tie, normal: up, friction: mu_1}
  gusset: {along: A-M, body: tie, normal: up, friction: mu_2}
loads:
  - {at: L, force: n * T, direction: down, label: Q}
  - {at: K, force: P, direction: right}
ask:
  N: {value: normal(gusset), label: Normal force on each face}
  P_max: {value: P, label: Pull $P$ at which the tie slips}
examples:
  # Each face carries the whole clamping force, N = 4·20, so P = (0.4 + 0.3)·80.
  - set: {n: 4, T: 20, mu_1: 0.4, mu_2: 0.3}
    answers: {N: 80, P_max: 56}
