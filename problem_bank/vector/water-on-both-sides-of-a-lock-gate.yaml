format: 1
title: Water on both sides of a lock gate
topic: vector
skills: [load-resultant]
difficulty: 2
units: {length: m, force: kN}
parameters:
  H: {min: 4, max: 8, step: 0.2, unit: m}
  h: {min: 1.5, max: 3.2, step: 0.1, unit: m}
  s: {choices: [1, 1.5, 2], unit: m}
  w_1: {value: 10 * H * s, unit: kN/m}
  w_2: {value: 10 * h * s, unit: kN/m}
vary: {mirror: true}
text: |
  Water stands {{ H }} deep on one side of a lock gate, and {{ h }} deep on the other. On a strip
  of gate {{ s }} wide, each load grows steadily from zero at its surface, to {{ w_1 }} and
  {{ w_2 }} at the sill O. Replace both loads by one force, and find its height above the sill.
figure: {members: [O-B-A]}
points:
  O: [0, 0]
  A: [0, H]
  B: [0, h]
loads:
  - {along: O-A, intensity: [w_1, 0], direction: right}
  - {along: O-B, intensity: [w_2, 0], direction: left}
ask:
  R: resultant().x
  y: {value: y_intercept(), label: Height of the resultant above O}
examples:
  # The triangles give 60·6/2 = 180 at 2, and 30·3/2 = 45 at 1: R = 135, y = (360 - 45)/135 = 2.333.
  - set: {H: 6, h: 3, s: 1}
    answers: {R: 135, y: 2.333}
