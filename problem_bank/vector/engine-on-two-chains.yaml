format: 1
title: Engine hung on two chains
topic: vector
skills: [particle-2d]
difficulty: 1
units: {length: ft, force: lb}
parameters:
  alpha: {min: 25, max: 70, step: 5, unit: deg}
  beta: {min: 25, max: 70, step: 5, unit: deg}
  W: {min: 250, max: 650, step: 10, unit: lb}
text: |
  An engine that weighs {{ W }} hangs from a ring C. Chains run from the ring to two roof beams, at
  {{ alpha }} and {{ beta }} to the horizontal. Find the tension in each chain.
points:
  C: [0, 0]
  A: polar(5, 180 - alpha)
  B: polar(5, beta)
  D: [0, -2]
cables: {first: A-C, second: B-C, sling: C-D}
supports: {A: pin, B: pin}
loads:
  - {at: D, force: W, direction: down}
ask:
  T_AC: {value: tension(first), label: Tension in chain AC}
  T_BC: {value: tension(second), label: Tension in chain BC}
examples:
  # Lami's theorem: A = 400·sin 135°/sin 105° = 292.8, B = 400·sin 120°/sin 105° = 358.6.
  - set: {alpha: 30, beta: 45, W: 400}
    answers: {T_AC: 292.8, T_BC: 358.6}
