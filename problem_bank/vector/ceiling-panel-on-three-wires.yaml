format: 1
title: Ceiling panel on three wires
topic: vector
skills: [rigid-body-3d, parallel-forces]
difficulty: 2
units: {length: m, force: N}
parameters:
  a: {min: 2, max: 4, step: 0.4, unit: m}
  b: {min: 1.6, max: 2.4, step: 0.4, unit: m}
  c: {min: 0.8, max: 1.6, step: 0.2, unit: m}
  d: {min: 0.4, max: 1.2, step: 0.2, unit: m}
  m: {min: 20, max: 50, step: 5, unit: kg}
  P: {min: 60, max: 200, step: 20, unit: N}
require:
  - c < a / 2
text: |
  A uniform acoustic panel of mass {{ m }} hangs level from three vertical wires, at O, A and B. A
  projector that weighs {{ P }} is fixed to it at K. Find the tension in each wire. Take
  $g$ = 9.81 m/s².
figure: {hide: [E, F, H]}
points:
  O: [0, 0, 0]
  A: [0, 0, b]
  C: [a, 0, b]
  D: [a, 0, 0]
  B: [a, 0, b / 2]
  G: [a / 2, 0, b / 2]
  K: [c, 0, d]
  E: O + [0, 1.5, 0]
  F: A + [0, 1.5, 0]
  H: B + [0, 1.5, 0]
bodies:
  panel: {polygon: O-A-C-D, carries: [B, G, K]}
cables: {first: O-E, second: A-F, third: B-H}
supports: {E: pin, F: pin, H: pin}
loads:
  - {at: G, force: weight(m), direction: down}
  - {at: K, force: P, direction: down}
ask:
  T_O: {value: tension(first), label: Tension in the wire at O}
  T_A: {value: tension(second), label: Tension in the wire at A}
  T_B: {value: tension(third), label: Tension in the wire at B}
examples:
  # About z: B = (392.4·2 + 100·1)/4 = 221.2. About x: A = (392.4·1 + 100·0.6 - B·1)/2 = 115.6. Then
  # O = 492.4 - A - B = 155.6.
  - set: {a: 4, b: 2, c: 1, d: 0.6, m: 40, P: 100}
    answers: {T_O: 155.6, T_A: 115.6, T_B: 221.2}
