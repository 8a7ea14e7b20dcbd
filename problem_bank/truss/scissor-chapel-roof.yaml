format: 1
title: Scissor roof of a chapel
topic: truss
skills: [joints, roof-truss]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 1.5, max: 2.5, step: 0.25, unit: m}
  h: {min: 3, max: 4.6, step: 0.2, unit: m}
  k: {min: 0.6, max: 1.2, step: 0.2, unit: m}
  P: {min: 3, max: 8, step: 1, unit: kN}
  Q: {min: 1, max: 3, step: 0.5, unit: kN}
vary:
  ask:
    - {count: 1, from: [AB, BC]}
    - {count: 2, from: [AF, BF, CF]}
text: |
  A symmetric scissor truss with straight rafters gives a chapel its raised ceiling. The roof puts
  {{ P }} on each of B, C and D, and a chandelier of {{ Q }} hangs from F. Find the forces in the
  members listed.
points:
  A: [0, 0]
  B: [a, h / 2]
  C: [2 * a, h]
  D: [3 * a, h / 2]
  E: [4 * a, 0]
  F: [2 * a, k]
bars: [A-B-C-D-E-F-A, B-F-D, C-F]
supports: {A: pin, E: roller}
loads:
  - {at: B, force: P, direction: down}
  - {at: C, force: P, direction: down}
  - {at: D, force: P, direction: down}
  - {at: F, force: Q, direction: down}
ask:
  AB: axial(A, B)
  BC: axial(B, C)
  AF: axial(A, F)
  BF: axial(B, F)
  CF: axial(C, F)
examples:
  # A_y = 7. At A both bars have a horizontal part H, with H·(3/4 - 1/4) = 7, so H = 14. At B those of
  # BF and BC are -4 and -10. Joint C: CF = 2·7.5 - 4.
  - set: {a: 2, h: 3, k: 1, P: 4, Q: 2}
    answers: {AB: -17.5, BC: -12.5, AF: 14.43, BF: -4.123, CF: 11}
