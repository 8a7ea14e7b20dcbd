format: 1
title: Fink roof in the wind
topic: truss
units: {length: m, force: kN}
parameters:
  L: {min: 9, max: 15, step: 1.5, unit: m}
  theta: {min: 25, max: 35, step: 5, unit: deg}
  P: {min: 4, max: 10, step: 2, unit: kN}
vary: {mirror: true}
points:
  A: [0, 0]
  E: [L, 0]
  C: [L / 2, L / 2 * tan(theta)]
  B: (A + C) / 2
  D: (C + E) / 2
  G: [L / 3, 0]
  F: [2 * L / 3, 0]
bars: [A-B-C-D-E-F-G-A, B-G-C-F-D]
supports: {A: pin, E: roller}
loads:
  - {at: A, force: P / 2, direction: theta - 90}
  - {at: B, force: P, direction: theta - 90}
  - {at: C, force: P / 2, direction: theta - 90}
  - {at: D, force: 5, direction: down}
ask:
  BG: axial(B, G)
