format: 1
title: A new problem
topic: truss  # or frame, friction, vector
skills: [joints]
difficulty: 1  # to 3
units: {length: m, force: kN}

# Each student gets their own values.
parameters:
  a: {min: 3, max: 6, step: 0.5, unit: m}
  h: {min: 2, max: 4, step: 0.5, unit: m}
  P: {min: 10, max: 40, step: 1, unit: kN}

text: |
  A wall bracket carries {{ P }} at its tip.
  Find the force in each bar.

# The figure, answers and solution all follow from these.
points:
  A: [0, 0]
  B: [a, 0]
  C: [0, h]
bars: [A-B, B-C]
supports: {A: pin, C: pin}
loads:
  - {at: B, force: P, direction: down}

ask:
  AB: axial(A, B)
  BC: axial(B, C)
