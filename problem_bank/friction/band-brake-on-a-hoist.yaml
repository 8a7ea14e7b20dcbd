format: 1
title: Band brake on a hoist drum
topic: friction
skills: [belt, linked-bodies]
difficulty: 3
units: {length: in, force: lb}
parameters:
  r: {min: 4, max: 8, step: 0.5, unit: in}
  b: {min: 10, max: 22, step: 2, unit: in}
  P: {min: 20, max: 60, step: 5, unit: lb}
  mu: {min: 0.2, max: 0.4, step: 0.05}
unknowns:
  M: {unit: lb*ft, min: 0, max: 2000, seek: greatest}
vary:
  ask:
    - {count: 1, from: [T_A, T_B]}
  mirror: true
text: |
  A brake band wraps half of a hoist drum of radius {{ r }}. Its ends are fixed to a light lever, at
  the pivot A and at B, and the operator presses on the handle C with {{ P }}. The coefficient of
  static friction is {{ mu }}. Find the greatest {{ counterclockwise }} couple $M$ on the drum that
  the brake can hold, and the tension listed at that couple.
points:
  O: [0, 0]
  A: [-r, -2 * r]
  B: [r, -2 * r]
  C: [r + b, -2 * r]
bodies:
  lever: A-B-C
  drum: {circle: O, radius: r}
cables: {band: A-O-B}
drums:
  O: {radius: r, wrap: cw, friction: mu}
supports: {A: pin, O: pin}
loads:
  - {at: C, force: P, direction: down}
  - {at: O, couple: M}
ask:
  M_max: M
  T_A: {value: "tension(band, A)", label: Tension in the band at A}
  T_B: {value: "tension(band, B)", label: Tension in the band at B}
examples:
  # About A: T_B = 40·30/12 = 100. The drum drags the band away from B, so that is the tight end:
  # T_A = 100/exp(0.3·π) = 38.97, M = (100 - T_A)·0.5 = 30.52.
  - set: {r: 6, b: 18, P: 40, mu: 0.3}
    answers: {M_max: 30.52, T_A: 38.97, T_B: 100}
