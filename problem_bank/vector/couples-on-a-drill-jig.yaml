format: 1
title: Adding the couples on a drilling jig
topic: vector
skills: [couples]
difficulty: 1
units: {length: mm, force: N}
parameters:
  b: {min: 300, max: 600, step: 50, unit: mm}
  h: {min: 150, max: 300, step: 50, unit: mm}
  P: {min: 100, max: 300, step: 20, unit: N}
  Q: {min: 40, max: 160, step: 20, unit: N}
  M: {min: 10, max: 40, step: 5, unit: N*m}
vary: {mirror: true}
text: |
  Two pairs of clamps apply couples to a rectangular jig, with forces of {{ P }} and {{ Q }}. A
  drill at E adds a {{ counterclockwise }} couple of {{ M }}. Find the resultant couple. Then find
  the magnitude of two equal and opposite forces at A and C, perpendicular to the diagonal AC, that
  would have the same moment.
figure: {shapes: [A-B-C-D]}
points:
  A: [0, 0]
  B: [b, 0]
  C: [b, h]
  D: [0, h]
  E: [b / 2, h / 2]
loads:
  - {at: A, force: P, direction: down}
  - {at: C, force: P, direction: up}
  - {at: D, force: Q, direction: right}
  - {at: B, force: Q, direction: left}
  - {at: E, couple: M}
ask:
  C_R: {value: moment(A), unit: N*m, label: Resultant couple}
  F: {value: abs(moment(A)) / norm(C - A), unit: N, label: Magnitude of each force at A and C}
examples:
  # C = 200·0.4 - 100·0.3 + 20 = 70. The diagonal is 0.5 m, so F = 70/0.5.
  - set: {b: 400, h: 300, P: 200, Q: 100, M: 20}
    answers: {C_R: 70, F: 140}
