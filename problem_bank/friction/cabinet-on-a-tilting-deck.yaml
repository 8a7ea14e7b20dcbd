format: 1
title: Cabinet on the deck of a heeling ship
topic: friction
skills: [tip-or-slide, angle-of-friction]
difficulty: 2
units: {length: in, force: lb}
parameters:
  b: {min: 18, max: 36, step: 2, unit: in}
  H: {min: 60, max: 78, step: 6, unit: in}
  h: {min: 22, max: 38, step: 2, unit: in}
  W: {min: 150, max: 400, step: 25, unit: lb}
  mu: {min: 0.25, max: 0.6, step: 0.05}
unknowns:
  theta: {unit: deg, min: 2, max: 40, seek: greatest}
vary: {mirror: true}
text: |
  A stores cabinet that weighs {{ W }} stands loose on a ship's deck. It is {{ b }} wide, and its
  centre of gravity G is {{ h }} above the middle of its base. The coefficient of static friction
  is {{ mu }}. Find the greatest angle $\theta$ to which the deck can slowly tilt before the
  cabinet moves, and say how it then moves.
points:
  A: [0, 0]
  B: polar(b, theta)
  C: B + polar(H, theta + 90)
  D: polar(H, theta + 90)
  G: polar(b / 2, theta) + polar(h, theta + 90)
bodies:
  cabinet: {polygon: A-B-C-D, carries: [G]}
contacts:
  deck: {along: A-B, body: cabinet, normal: 90 + theta, friction: mu}
loads:
  - {at: G, force: W, direction: down}
ask:
  theta_max: theta
  motion:
    label: How does it start to move?
    choices:
      It slides: slips(deck)
      It tips: tips(deck)
examples:
  # It slides at θ = atan(0.5) = 26.57, but tips first, at θ = atan(12/36) = 18.43.
  - set: {b: 24, H: 72, h: 36, W: 200, mu: 0.5}
    answers: {theta_max: 18.43, motion: It tips}
