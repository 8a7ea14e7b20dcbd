format: 1
title: Where to put a balloon's second anchor
topic: vector
skills: [particle-3d]
difficulty: 3
units: {length: ft, force: lb}
parameters:
  h: {min: 30, max: 50, step: 5, unit: ft}
  a: {min: 15, max: 30, step: 5, unit: ft}
  b: {min: 5, max: 15, step: 5, unit: ft}
  c: {min: 20, max: 35, step: 5, unit: ft}
  L: {min: 150, max: 300, step: 25, unit: lb}
  P: {min: 30, max: 70, step: 5, unit: lb}
unknowns:
  z: {unit: ft, min: 0, max: 60}
require:
  - P * h / L < 0.6 * c
text: |
  An advertising balloon at A has a net lift of {{ L }}, and the wind pushes it along $+x$ with
  {{ P }}. Two tethers are to hold it directly above O. Find the $z$ coordinate that the anchor C
  must have, and the tension in each tether.
points:
  O: [0, 0, 0]
  A: [0, h, 0]
  B: [b, 0, -a]
  C: [-c, 0, z]
cables: {first: A-B, second: A-C}
supports: {B: pin, C: pin}
loads:
  - {at: A, force: L, direction: up}
  - {at: A, force: P, direction: right}
ask:
  z_C: {value: z, label: The $z$ coordinate of C}
  T_AB: tension(first)
  T_AC: tension(second)
examples:
  # With b, c as tension per length: 40(b + c) = 200 and 30c - 10b = 50, so b = c = 2.5. Along z:
  # zc = 20b. The lengths are √2100 and √2900.
  - set: {h: 40, a: 20, b: 10, c: 30, L: 200, P: 50}
    answers: {z_C: 20, T_AB: 114.6, T_AC: 134.6}
