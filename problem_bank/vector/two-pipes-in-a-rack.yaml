format: 1
title: Two pipes between the posts of a rack
topic: vector
skills: [smooth-contacts]
difficulty: 3
units: {length: in, force: lb}
parameters:
  R: {min: 8, max: 12, step: 1, unit: in}
  r: {min: 5, max: 7, step: 1, unit: in}
  e: {min: 8, max: 12, step: 1, unit: in}
  W_1: {min: 200, max: 400, step: 25, unit: lb}
  W_2: {min: 80, max: 180, step: 20, unit: lb}
  w: {value: R + r + e, unit: in}
require:
  - e < 0.85 * (R + r)
vary:
  ask:
    - {count: 1, from: [N_B, N_D]}
  mirror: true
text: |
  Two smooth pipes lie between the upright walls of a rack, which are {{ w }} apart. The lower one
  has a radius of {{ R }} and weighs {{ W_1 }}. The upper one has a radius of {{ r }} and weighs
  {{ W_2 }}. Find the contact forces listed.
figure: {hide: [dimensions]}
points:
  O: [R, R]
  Q: O + [e, sqrt((R + r) ** 2 - e ** 2)]
  A: [R, 0]
  B: [0, R]
  C: O + R * unit(Q - O)
  D: Q + [r, 0]
bodies:
  lower_pipe: {circle: O, radius: R}
  upper_pipe: {circle: Q, radius: r}
contacts:
  floor: {at: A, body: lower_pipe, normal: up}
  near_wall: {at: B, body: lower_pipe, normal: right}
  between: {at: C, body: upper_pipe, against: lower_pipe, normal: Q - O}
  far_wall: {at: D, body: upper_pipe, normal: left}
loads:
  - {at: O, force: W_1, direction: down}
  - {at: Q, force: W_2, direction: down}
ask:
  N_A: normal(floor)
  N_B: normal(near_wall)
  N_C: normal(between)
  N_D: normal(far_wall)
examples:
  # The centres are 15 apart, 9 across and 12 up. Upper pipe: N_C = 120·15/12, N_D = 120·9/12. Both
  # together: N_B = N_D, N_A = 300 + 120.
  - set: {R: 10, r: 5, e: 9, W_1: 300, W_2: 120}
    answers: {N_A: 420, N_B: 90, N_C: 150, N_D: 90}
