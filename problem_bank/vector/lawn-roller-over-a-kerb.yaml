format: 1
title: Pulling a lawn roller over a kerb
topic: vector
skills: [least-pull, moment-2d]
difficulty: 3
units: {length: mm, force: N}
parameters:
  r: {min: 250, max: 400, step: 25, unit: mm}
  h: {min: 70, max: 150, step: 10, unit: mm}
  m: {min: 60, max: 160, step: 5, unit: kg}
unknowns:
  P: {unit: N}
  alpha: {unit: deg, min: 5, max: 80, minimize: P}
vary: {mirror: true}
text: |
  A lawn roller of mass {{ m }} and radius {{ r }} meets the edge B of a kerb that is {{ h }} high.
  Its handle pulls on the axle O, so that the roller has just left the ground at A, and pivots on B.
  Find the angle $\alpha$ above the horizontal at which the pull is least, and that pull $P$. Take
  $g$ = 9.81 m/s².
figure: {shapes: [B-C-D-E], lines: [A-E], hide: [dimensions, C, D, E]}
points:
  O: [0, r]
  A: [0, 0]
  B: [sqrt(2 * r * h - h ** 2), h]
  C: [1.8 * r, h]
  D: [1.8 * r, 0]
  E: [B.x, 0]
bodies:
  roller: {circle: O, radius: r, carries: [B]}
supports: {B: pin}
loads:
  - {at: O, force: weight(m), direction: down}
  - {at: O, force: P, direction: alpha}
ask:
  best: {value: alpha, label: Best angle $\alpha$}
  pull: {value: P, label: Least pull $P$}
examples:
  # B is 320 below O and 240 ahead. The longest arm about B is square to OB: α = atan(240/320) =
  # 36.87, P = 981·240/400.
  - set: {r: 400, h: 80, m: 100}
    answers: {best: 36.87, pull: 588.6}
