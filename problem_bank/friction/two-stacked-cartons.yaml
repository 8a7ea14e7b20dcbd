format: 1
title: Which of two stacked cartons slips?
topic: friction
skills: [stacked-blocks, does-it-slip]
difficulty: 2
units: {length: in, force: lb}
parameters:
  W_1: {min: 30, max: 70, step: 5, unit: lb}
  W_2: {min: 20, max: 60, step: 5, unit: lb}
  alpha: {min: 10, max: 30, step: 5, unit: deg}
  mu_1: {min: 0.3, max: 0.6, step: 0.05}
  mu_2: {min: 0.15, max: 0.35, step: 0.05}
unknowns:
  P: {unit: lb, min: 0, max: 300, seek: greatest}
vary: {mirror: true}
text: |
  A carton that weighs {{ W_1 }} lies on another that weighs {{ W_2 }}. A packer pushes the upper
  one at {{ alpha }} below the horizontal. The coefficient of static friction is {{ mu_1 }} between
  the cartons, and {{ mu_2 }} at the floor. Neither tips. Find the greatest push $P$ that moves
  nothing, and say what a greater push would move.
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: [40, 0]
  C: [40, 12]
  D: [0, 12]
  G: [20, 6]
  E: [6, 12]
  F: [34, 12]
  I: [34, 26]
  L: [6, 26]
  H: [20, 19]
  K: [6, 19]
bodies:
  lower_carton: {polygon: A-B-C-D, carries: [G]}
  upper_carton: {polygon: E-F-I-L, carries: [H, K]}
contacts:
  between: {along: E-F, body: upper_carton, against: lower_carton, normal: up, friction: mu_1}
  floor: {along: A-B, body: lower_carton, normal: up, friction: mu_2}
loads:
  - {at: H, force: W_1, direction: down}
  - {at: G, force: W_2, direction: down}
  - {at: K, force: P, direction: -alpha}
ask:
  P_max: P
  motion:
    label: What moves first?
    choices:
      The upper carton alone: slips(between)
      Both cartons together: slips(floor)
examples:
  # The upper one slips at P = 0.5·50/(cos 20° - 0.5·sin 20°) = 32.52, and the pair at P =
  # 0.2·90/(cos 20° - 0.2·sin 20°) = 20.66.
  - set: {W_1: 50, W_2: 40, alpha: 20, mu_1: 0.5, mu_2: 0.2}
    answers: {P_max: 20.66, motion: Both cartons together}
