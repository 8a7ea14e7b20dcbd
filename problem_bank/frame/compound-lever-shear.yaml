format: 1
title: Compound-lever bench shear
topic: frame
skills: [machine, two-force-member]
difficulty: 2
units: {length: mm, force: N}
parameters:
  a: {min: 60, max: 100, step: 10, unit: mm}
  b: {min: 300, max: 450, step: 25, unit: mm}
  c: {min: 60, max: 100, step: 10, unit: mm}
  d: {min: 120, max: 200, step: 20, unit: mm}
  P: {min: 100, max: 250, step: 10, unit: N}
vary: {mirror: true}
text: |
  A fitter presses the handle ABC of a bench shear with {{ P }}. The link BD drives the blade EFD,
  which bears straight down on a rod at F. Find the force in the link, and the cutting force.
points:
  A: [c + d - a, 140]
  B: [c + d, 140]
  C: [c + d + b, 140]
  D: [c + d, 0]
  E: [0, 0]
  F: [c, 0]
bodies: {handle: A-B-C, blade: E-F-D}
bars: [B-D]
supports: {A: pin, E: pin}
contacts:
  rod: {at: F, body: blade, normal: up}
loads:
  - {at: C, force: P, direction: down}
ask:
  BD: axial(B, D)
  N: {value: normal(rod), label: Cutting force at F}
examples:
  # The handle about A: the link pushes with 200·480/80. The blade about E: N = 1200·200/60.
  - set: {a: 80, b: 400, c: 60, d: 140, P: 200}
    answers: {BD: -1200, N: 4000}
