format: 1
title: Pushing a tall crate across a warehouse floor
topic: friction
skills: [tip-or-slide]
difficulty: 2
units: {length: m, force: N}
parameters:
  b: {min: 0.6, max: 1.2, step: 0.1, unit: m}
  H: {min: 1.4, max: 2, step: 0.2, unit: m}
  h: {min: 0.6, max: 1.3, step: 0.1, unit: m}
  m: {min: 40, max: 120, step: 5, unit: kg}
  mu: {min: 0.25, max: 0.6, step: 0.05}
unknowns:
  P: {unit: N, min: 0, max: 2000, seek: greatest}
vary: {mirror: true}
text: |
  A uniform crate of mass {{ m }} stands on a warehouse floor, where the coefficient of static
  friction is {{ mu }}. A worker pushes it horizontally at K. Find the greatest push $P$ that leaves
  it at rest, and say how it moves when the push is any greater. Take $g$ = 9.81 m/s².
points:
  A: [0, 0]
  B: [b, 0]
  C: [b, H]
  D: [0, H]
  G: [b / 2, H / 2]
  K: [0, h]
bodies:
  crate: {polygon: A-B-C-D, carries: [G, K]}
contacts:
  floor: {along: A-B, body: crate, normal: up, friction: mu}
loads:
  - {at: G, force: weight(m), direction: down}
  - {at: K, force: P, direction: right}
ask:
  P_max: P
  motion:
    label: How does it start to move?
    choices:
      It slides: slips(floor)
      It tips: tips(floor)
examples:
  # W = 981 N. It slides at 0.4·981 = 392.4, and tips at 981·0.3/1.2 = 245.25.
  - set: {b: 0.6, H: 1.8, h: 1.2, m: 100, mu: 0.4}
    answers: {P_max: 245.25, motion: It tips}
  # It slides at 0.3·981 = 294.3, and tips at 981·0.5/0.8 = 613.1.
  - set: {b: 1, H: 1.8, h: 0.8, m: 100, mu: 0.3}
    answers: {P_max: 294.3, motion: It slides}
