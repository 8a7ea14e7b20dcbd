format: 1
title: The missing axis of a solar panel
topic: vector
skills: [right-hand-rule, dot-product]
difficulty: 2
units: {length: m, force: N}
parameters:
  a: {min: 1.5, max: 3.9, step: 0.3, unit: m}
  b: {min: 1.2, max: 3, step: 0.3, unit: m}
  c: {min: 1.2, max: 3, step: 0.3, unit: m}
  P: {min: 200, max: 800, step: 50, unit: N}
vary:
  points: {J-K-L: [A-B-C, A-C-B, B-C-A, B-A-C, C-A-B, C-B-A]}
text: |
  A triangular solar panel has its corners on the three axes. Its own axes are right-handed: $x_1$
  runs from {{ J }} toward {{ K }}, and $y_1$ lies in the panel, on the side of {{ L }}. Snow
  presses straight down on it with {{ P }}. Find the unit vector along $z_1$, and the $z_1$
  component of the snow's force.
figure: {shapes: [A-B-C]}
points:
  A: [a, 0, 0]
  B: [0, b, 0]
  C: [0, 0, c]
  G: (A + B + C) / 3
loads:
  - {at: G, force: P, direction: down}
ask:
  n: {value: "unit(cross(K - J, L - J))", unit: none, label: Unit vector along $z_1$}
  P_n:
    label: Component of the force along $z_1$
    value: dot(resultant(), unit(cross(K - J, L - J)))
    unit: N
    convention: Positive along +z₁.
examples:
  # AB × AC = (-3.6, 1.2, 0) × (-3.6, 0, 1.8), along (1, 3, 2)/√14. N = -400·3/√(14) =
  # -320.7.
  - set: {a: 3.6, b: 1.2, c: 1.8, P: 400, J-K-L: A-B-C}
    answers: {n: [0.2673, 0.8018, 0.5345], P_n: -320.7}
