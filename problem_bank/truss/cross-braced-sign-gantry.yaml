format: 1
title: Sign gantry with cross-braced panels
topic: truss
skills: [partly-redundant, truss-determinacy, joints]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 1.5, max: 3, step: 0.5, unit: m}
  b: {min: 2, max: 3, step: 0.5, unit: m}
  d: {min: 2, max: 3, step: 0.5, unit: m}
  c: {min: 1.5, max: 3, step: 0.5, unit: m}
  h: {min: 1.5, max: 2.5, step: 0.25, unit: m}
  P: {min: 8, max: 16, step: 1, unit: kN}
  Q: {min: 4, max: 10, step: 1, unit: kN}
vary:
  points: {X: [B, F], Y: [D, H]}
  optional:
    second_cross: C-H
    upper_stays: {bars: [F-I-H, G-I]}
    lower_stays: {bars: [B-J-D, C-J]}
  ask:
    - {count: 1, from: [AF, AB]}
    - {count: 1, from: [EH, DE]}
text: |
  Road signs put {{ P }} on {{ X }} and {{ Q }} on {{ Y }} of this gantry. Diagonals that cross are
  not joined, and every member can push as well as pull. Find the degree of static indeterminacy,
  and the member forces listed, which statics still fixes.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [a + b + d, 0]
  E: [a + b + d + c, 0]
  F: [a, h]
  G: [a + b, h]
  H: [a + b + d, h]
  I: [a + b, h + 1]
  J: [a + b, -1]
bars: [A-B-C-D-E-H-G-F-A, B-F-C-G-B, G-D-H, C-H, F-I-H, G-I, B-J-D, C-J]
supports: {A: pin, E: roller}
loads:
  - {at: X, force: P, direction: down}
  - {at: Y, force: Q, direction: down}
ask:
  degree: indeterminacy()
  AF: axial(A, F)
  AB: axial(A, B)
  EH: axial(E, H)
  DE: axial(D, E)
examples:
  # 18 + 3 - 2·9 = 3. A_y = (15·8 + 10·2)/10 = 14, E_y = 11. Joint A: AF = -14/0.6, AB = 14·4/3.
  # Joint E: EH = -11/0.6, DE = 11·4/3.
  - set: {a: 2, b: 3, d: 3, c: 2, h: 1.5, P: 15, Q: 10, X: B, Y: D, lower_stays: absent}
    answers: {degree: 3, AF: -23.33, AB: 18.67, EH: -18.33, DE: 14.67}
