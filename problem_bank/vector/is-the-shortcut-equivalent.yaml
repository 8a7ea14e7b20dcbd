format: 1
title: Is the simpler loading equivalent?
topic: vector
skills: [force-couple]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 1, max: 3, step: 0.5, unit: m}
  b: {min: 1, max: 3, step: 0.5, unit: m}
  P: {min: 5, max: 12, step: 1, unit: kN}
  Q: {min: 2, max: 8, step: 1, unit: kN}
  M: {min: 2, max: 6, step: 1, unit: kN*m}
  i: {choices: [0, 1]}
  j: {choices: [0, 1]}
  F: {value: P + i * Q, unit: kN}
  T: {value: P * a + Q * (a + b) + (2 * j - 1) * M, unit: kN*m}
vary: {mirror: true}
text: |
  A balcony beam carries the two forces and the couple shown. A trainee's notes replace them by a
  downward force of {{ F }} at A, with a {{ clockwise }} couple of {{ T }}. Find the true moment of
  the loads about A, and judge the replacement.
figure: {members: [A-B-C]}
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [a + b / 2, 0]
loads:
  - {at: B, force: P, direction: down}
  - {at: C, force: Q, direction: down}
  - {at: D, couple: -M}
ask:
  M_A: moment(A)
  verdict:
    label: The trainee's system is
    choices:
      Equivalent: abs(norm(resultant()) - F) < 0.01 and abs(abs(moment(A)) - T) < 0.01
      Wrong in its force only: abs(norm(resultant()) - F) > 0.01 and abs(abs(moment(A)) - T) < 0.01
      Wrong in its couple only: abs(norm(resultant()) - F) < 0.01 and abs(abs(moment(A)) - T) > 0.01
      Wrong in both: abs(norm(resultant()) - F) > 0.01 and abs(abs(moment(A)) - T) > 0.01
examples:
  # The loads come to 6 + 4 = 10 down, and 6·2 + 4·3 + 5 = 29 clockwise. The notes have 10 and 19.
  - set: {a: 2, b: 1, P: 6, Q: 4, M: 5, i: 1, j: 0}
    answers: {M_A: -29, verdict: Wrong in its couple only}
