format: 1
title: Mill hoist with a pulley at the tip of its jib
topic: truss
skills: [truss-pulley, cantilever-truss, joints]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 1, max: 1.6, step: 0.1, unit: m}
  h: {min: 0.7, max: 1, step: 0.1, unit: m}
  theta: {min: 20, max: 35, step: 5, unit: deg}
  m: {min: 200, max: 600, step: 50, unit: kg}
vary:
  ask:
    - {count: 1, from: [CE, DE]}
    - {count: 2, from: [AC, CD, AD, BD]}
  mirror: true
text: |
  A millstone of mass {{ m }} hangs from a rope that passes over a small, frictionless pulley at E,
  and runs down to a winch at F at {{ theta }} from the vertical. Find the forces in the members
  listed. Take $g$ = 9.81 m/s².
points:
  A: [0, 0]
  B: [0, h]
  C: [a, 0]
  D: [a, h]
  E: [2 * a, h]
  F: E + polar(2 * h, 270 - theta)
  W: E - [0, 1.3 * h]
bars: [B-D-E-C-A-D-C]
cables: {rope: F-E-W}
supports: {A: pin, B: pin, F: pin}
loads:
  - {at: W, force: weight(m), direction: down}
ask:
  CE: axial(C, E)
  DE: axial(D, E)
  AC: axial(A, C)
  CD: axial(C, D)
  AD: axial(A, D)
  BD: axial(B, D)
examples:
  # T = 4.905, so the rope pulls E by (-2.453, -9.153). Joint E: CE = -9.153/0.6, DE = 12.204 - 2.453.
  # Joint C: AC = -12.204, CD = 9.153. Joint D: AD = -9.153/0.6, BD = 9.751 + 12.204.
  - set: {a: 1.2, h: 0.9, theta: 30, m: 500}
    answers: {CE: -15.25, DE: 9.751, AC: -12.2, CD: 9.153, AD: -15.25, BD: 21.96}
