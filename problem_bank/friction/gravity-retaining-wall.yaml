format: 1
title: Gravity wall holding back a bank
topic: friction
skills: [tip-or-slide]
difficulty: 3
units: {length: m, force: kN}
parameters:
  H: {min: 3, max: 4.8, step: 0.3, unit: m}
  t: {min: 0.3, max: 0.6, step: 0.15, unit: m}
  c: {min: 0.6, max: 1.2, step: 0.15, unit: m}
  w: {min: 22, max: 25, step: 1}
  mu: {min: 0.5, max: 0.8, step: 0.05}
unknowns:
  q: {unit: kN/m, min: 0, max: 200, seek: greatest}
vary: {mirror: true}
text: |
  Consider a 1 m length of a masonry wall that weighs {{ w }} kN/m³. It is {{ H }} high. Its section
  is a rectangle {{ t }} wide, whose weight $W_1$ acts at its centroid G, and a triangle {{ c }}
  wide, whose weight $W_2$ acts at its centroid K. Soil presses horizontally on its back, with an
  intensity that grows from zero at the top to $q$ at the base, where the coefficient of static
  friction is {{ mu }}. Find the greatest $q$ that the wall resists, and say how it would then fail.
figure: {lines: [E-C], hide: [dimensions]}
points:
  A: [0, 0]
  B: [t + c, 0]
  C: [t, H]
  D: [0, H]
  E: [t, 0]
  G: [t / 2, H / 2]
  K: [t + c / 3, H / 3]
bodies:
  wall: {polygon: A-B-C-D, carries: [G, K]}
contacts:
  base: {along: A-B, body: wall, normal: up, friction: mu}
loads:
  - {at: G, force: w * t * H, direction: down, label: W_1}
  - {at: K, force: w * c * H / 2, direction: down, label: W_2}
  - {along: A-D, intensity: [q, 0], direction: right}
ask:
  q_max: q
  failure:
    label: How would it fail?
    choices:
      It slides: slips(base)
      It overturns: tips(base)
examples:
  # W₁ = W₂ = 43.2, and the thrust is 1.5q, 1 m up. It slides at q = 0.5·86.4/1.5 = 28.8, and
  # overturns at q = 43.2·(1.5 + 0.8)/1.5 = 66.2.
  - set: {H: 3, t: 0.6, c: 1.2, w: 24, mu: 0.5}
    answers: {q_max: 28.8, failure: It slides}
