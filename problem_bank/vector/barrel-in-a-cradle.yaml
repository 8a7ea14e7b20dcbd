format: 1
title: Barrel in a V-shaped cradle
topic: vector
skills: [smooth-contacts]
difficulty: 1
units: {length: m, force: N}
parameters:
  alpha: {min: 20, max: 60, step: 5, unit: deg}
  beta: {min: 25, max: 65, step: 5, unit: deg}
  m: {min: 60, max: 260, step: 5, unit: kg}
text: |
  A barrel of mass {{ m }} lies in a cradle of two smooth boards, which slope at {{ alpha }} and
  {{ beta }} to the horizontal. Find the force from each board. Take $g$ = 9.81 m/s².
figure: {hide: [dimensions]}
points:
  O: [0, 0]
  A: polar(0.3, 270 - alpha)
  B: polar(0.3, 270 + beta)
bodies:
  barrel: {circle: O, radius: 0.3}
contacts:
  first: {at: A, body: barrel, normal: 90 - alpha}
  second: {at: B, body: barrel, normal: 90 + beta}
loads:
  - {at: O, force: weight(m), direction: down}
ask:
  N_A: normal(first)
  N_B: normal(second)
examples:
  # Sine rule: A = 981·sin 45°/sin 75° = 718.1, B = 981·sin 30°/sin 75° = 507.8.
  - set: {alpha: 30, beta: 45, m: 100}
    answers: {N_A: 718.1, N_B: 507.8}
