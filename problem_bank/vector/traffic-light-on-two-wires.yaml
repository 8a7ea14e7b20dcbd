format: 1
title: Traffic light on two wires
topic: vector
skills: [particle-2d]
difficulty: 1
units: {length: m, force: N}
parameters:
  a: {min: 3, max: 7, step: 0.5, unit: m}
  b: {min: 3, max: 7, step: 0.5, unit: m}
  h: {min: 1, max: 2.5, step: 0.5, unit: m}
  k: {min: 1, max: 3, step: 0.5, unit: m}
  m: {min: 12, max: 30, step: 2, unit: kg}
text: |
  A traffic light of mass {{ m }} hangs over a junction from the ring C, which two wires tie to
  poles at A and B. Find the tension in each wire. Take $g$ = 9.81 m/s².
points:
  A: [-a, h]
  B: [b, k]
  C: [0, 0]
cables: {west: A-C, east: B-C}
supports: {A: pin, B: pin}
loads:
  - {at: C, force: weight(m), direction: down}
ask:
  T_AC: tension(west)
  T_BC: tension(east)
examples:
  # Both pull H sideways: H·(2.5/6 + 3/4) = 196.2, so H = 168.17. T_AC = H·6.5/6, T_BC = H·5/4.
  - set: {a: 6, b: 4, h: 2.5, k: 3, m: 20}
    answers: {T_AC: 182.19, T_BC: 210.21}
