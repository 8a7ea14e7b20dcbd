format: 1
title: Pliers squeezing a spacer
topic: frame
skills: [machine, pin-forces]
difficulty: 1
units: {length: mm, force: N}
parameters:
  a: {min: 90, max: 140, step: 5, unit: mm}
  b: {min: 25, max: 45, step: 5, unit: mm}
  k: {min: 20, max: 30, step: 5, unit: mm}
  g: {min: 8, max: 12, step: 2, unit: mm}
  P: {min: 60, max: 200, step: 10, unit: N}
vary: {mirror: true}
text: |
  The halves ACE and BCD of a pair of pliers are pinned together at C, and grip the spacer DE. One
  handle is held at B, and the other is pressed at A with {{ P }}. Find the force in the spacer, and
  the magnitude of the force on the pin.
points:
  A: [-a, k]
  B: [-a, -k]
  C: [0, 0]
  D: [b, g]
  E: [b, -g]
bodies: {upper: A-C-E, lower: B-C-D}
bars: [D-E]
supports: {B: pin}
loads:
  - {at: A, force: P, direction: down}
ask:
  DE: axial(D, E)
  R_C: norm(pin_force(C, upper))
examples:
  # ACE about C: the spacer pushes E down with 100·120/30. The pin balances that and P: 400 + 100.
  - set: {a: 120, b: 30, k: 25, g: 10, P: 100}
    answers: {DE: -400, R_C: 500}
