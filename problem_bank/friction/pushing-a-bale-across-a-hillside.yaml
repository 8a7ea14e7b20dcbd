format: 1
title: Pushing a bale across a hillside
topic: friction
skills: [incline, angle-of-friction]
difficulty: 3
units: {length: m, force: N}
parameters:
  theta: {min: 10, max: 22, step: 1, unit: deg}
  m: {min: 16, max: 40, step: 1, unit: kg}
  mu: {min: 0.45, max: 0.7, step: 0.05}
unknowns:
  P: {unit: N, min: 0, max: 500, seek: greatest}
text: |
  A hay bale of mass {{ m }}, small enough to treat as a particle, lies at A on a hillside that
  slopes at {{ theta }}. The coefficient of static friction is {{ mu }}. A farmer pushes it along
  the contour, parallel to the horizontal $x$ axis. Find the normal force, and the push $P$ at which
  the bale starts to slip. Take $g$ = 9.81 m/s².
figure: {hide: [dimensions], shapes: [O-B-C-D], lines: [O-E-D], angles: [E-O-D]}
points:
  O: [0, 0, 0]
  B: [4, 0, 0]
  D: [0, 4 * sin(theta), -4 * cos(theta)]
  C: B + D
  E: [0, 0, -4 * cos(theta)]
  A: C / 2
contacts:
  hillside: {at: A, normal: [0, cos(theta), sin(theta)], friction: mu}
loads:
  - {at: A, force: weight(m), direction: down}
  - {at: A, force: P, direction: right}
ask:
  N: {value: normal(hillside), label: Normal force}
  P_max: {value: P, label: Push $P$ at which the bale slips}
examples:
  # N = 196.2·cos 15° = 189.5. Friction balances P and the downhill pull, which are square to each
  # other: P = √((0.5·N)² - (196.2·sin 15°)²) = 80.
  - set: {theta: 15, m: 20, mu: 0.5}
    answers: {N: 189.5, P_max: 80}
