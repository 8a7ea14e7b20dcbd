format: 1
title: One cut through a Warren railway bridge
topic: truss
skills: [sections, bridge-truss]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 2, max: 4, step: 0.5, unit: m}
  h: {min: 3, max: 6, step: 0.5, unit: m}
  P: {min: 100, max: 240, step: 10, unit: kN}
  Q: {min: 60, max: 160, step: 10, unit: kN}
vary:
  points:
    X-Y: [B-C, D-C, C-B, C-D]
    S-T-U-V: [F-G-B-C, H-G-C-B, G-H-C-D, I-H-D-C]
text: |
  A locomotive puts {{ P }} on joint {{ X }} of this bridge truss, and its wagon puts {{ Q }} on
  joint {{ Y }}. Use one section to find the forces in {{ S }}{{ T }}, {{ T }}{{ U }} and
  {{ U }}{{ V }}.
points:
  A: [0, 0]
  B: [2 * a, 0]
  C: [4 * a, 0]
  D: [6 * a, 0]
  E: [8 * a, 0]
  F: [a, h]
  G: [3 * a, h]
  H: [5 * a, h]
  I: [7 * a, h]
bars: [A-B-C-D-E, F-G-H-I, A-F-B-G-C-H-D-I-E]
supports: {A: pin, E: roller}
loads:
  - {at: X, force: P, direction: down}
  - {at: Y, force: Q, direction: down}
ask:
  top: axial(S, T)
  diagonal: axial(T, U)
  bottom: axial(U, V)
examples:
  # A_y = 90 + 40 = 130. About B: FG = -130·6/4. Vertically: GB = -(130 - 120)·5/4. About G:
  # BC = (130·9 - 120·3)/4.
  - set: {a: 3, h: 4, P: 120, Q: 80, X-Y: B-C, S-T-U-V: F-G-B-C}
    answers: {top: -195, diagonal: -12.5, bottom: 202.5}
