format: 1
title: Safe load of a two-legged bridle
topic: vector
skills: [particle-2d]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 1, max: 4, step: 0.5, unit: m}
  b: {min: 1, max: 4, step: 0.5, unit: m}
  h: {min: 1.5, max: 3, step: 0.5, unit: m}
  S: {min: 8, max: 30, step: 1, unit: kN}
require:
  - a != b
unknowns:
  W: {unit: kN, min: 0, max: 100, seek: greatest}
text: |
  A lighting truss is to hang from the ring C of a bridle. Each of its two legs may carry at most
  {{ S }}. Find the greatest load $W$, and say which leg limits it.
points:
  A: [-a, h]
  B: [b, h]
  C: [0, 0]
cables: {first: A-C, second: B-C}
supports: {A: pin, B: pin}
capacity: {tension: S}
loads:
  - {at: C, force: W, direction: down}
ask:
  W_max: W
  leg:
    label: Which leg reaches its limit?
    choices:
      AC: tension(first) > tension(second)
      BC: tension(second) > tension(first)
examples:
  # The steeper leg, AC, carries 10, so both pull 6 sideways: W = 8 + 6·2/4.
  - set: {a: 1.5, b: 4, h: 2, S: 10}
    answers: {W_max: 11, leg: AC}
