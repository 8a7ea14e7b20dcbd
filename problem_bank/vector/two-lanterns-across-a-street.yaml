format: 1
title: Two lanterns strung across a street
topic: vector
skills: [particle-2d]
difficulty: 3
units: {length: m, force: N}
parameters:
  alpha: {min: 35, max: 60, step: 5, unit: deg}
  beta: {min: 5, max: 15, step: 5, unit: deg}
  gamma: {min: 40, max: 65, step: 5, unit: deg}
  m: {min: 4, max: 14, step: 1, unit: kg}
unknowns:
  W: {unit: N}
vary:
  ask:
    - {count: 2, from: [T_AB, T_BC, T_CD]}
  mirror: true
text: |
  Two festival lanterns hang from knots B and C in a line across a street. The lantern at B has a
  mass of {{ m }}. Find the weight $W$ of the other that keeps the line in the shape shown, and the
  tensions listed. Take $g$ = 9.81 m/s².
points:
  B: [0, 0]
  A: polar(2.5, 180 - alpha)
  C: polar(3, -beta)
  D: C + polar(3, gamma)
cables: {first: A-B, middle: B-C, last: C-D}
supports: {A: pin, D: pin}
loads:
  - {at: B, force: weight(m), direction: down}
  - {at: C, force: W, direction: down}
ask:
  weight_at_C: {value: W, label: Weight $W$}
  T_AB: tension(first)
  T_BC: tension(middle)
  T_CD: tension(last)
examples:
  # Every span has the same horizontal pull, H = 98.1/(tan 45° - tan 10°) = 119.1, and a tension of
  # H over its cosine. Knot C: W = H·(tan 10° + tan 50°) = 162.9.
  - set: {alpha: 45, beta: 10, gamma: 50, m: 10}
    answers: {weight_at_C: 162.9, T_AB: 168.4, T_BC: 120.9, T_CD: 185.3}
