format: 1
title: Resultant of the lift on a wing
topic: vector
skills: [load-resultant, line-of-action]
difficulty: 3
units: {length: m, force: N}
parameters:
  a: {min: 1.5, max: 3, step: 0.5, unit: m}
  b: {min: 3, max: 6, step: 0.5, unit: m}
  w: {min: 400, max: 1000, step: 40, unit: N/m}
  W: {min: 300, max: 600, step: 50, unit: N}
vary: {mirror: true}
text: |
  The lift on a light aircraft's wing is a uniform {{ w }} from the root A to B. From there it
  falls to zero at the tip C, along a parabola whose vertex is at B. The wing weighs {{ W }}, which
  acts at B. Find the resultant of lift and weight, and its distance from the root.
figure: {members: [A-B-C], hide: [axes]}
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
loads:
  - {along: A-B, intensity: w, direction: up}
  - {along: B-C, intensity: [w, 0.75 * w, 0], direction: up}
  - {at: B, force: W, direction: down}
ask:
  R: resultant().y
  d: {value: abs(x_intercept()), unit: m, label: Distance from A to the resultant}
examples:
  # The parabola gives ⅔·600·4 = 1600 at 2 + ⅜·4 = 3.5. R = 1200 + 1600 - 400, and d = (1200·1 +
  # 1600·3.5 - 400·2)/2400 = 2.5.
  - set: {a: 2, b: 4, w: 600, W: 400}
    answers: {R: 2400, d: 2.5}
