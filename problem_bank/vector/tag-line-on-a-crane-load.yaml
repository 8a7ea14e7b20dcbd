format: 1
title: The least pull that holds a crane's load aside
topic: vector
skills: [least-pull]
difficulty: 2
units: {length: ft, force: lb}
parameters:
  h: {min: 12, max: 24, step: 1, unit: ft}
  a: {min: 3, max: 9, step: 1, unit: ft}
  W: {min: 300, max: 900, step: 50, unit: lb}
unknowns:
  P: {unit: lb}
  alpha: {unit: deg, min: 2, max: 70, minimize: P}
vary: {mirror: true}
text: |
  A bundle of rebar that weighs {{ W }} hangs from the hook B of a crane's cable AB. A rigger holds
  it aside with a tag line, in the position shown. Find the angle $\alpha$ above the horizontal at
  which the tag line's pull is least, that pull $P$, and the cable's tension then.
points:
  A: [0, h]
  B: [a, 0]
cables: {hoist: A-B}
supports: {A: pin}
loads:
  - {at: B, force: W, direction: down}
  - {at: B, force: P, direction: alpha}
ask:
  best: {value: alpha, label: Best angle $\alpha$}
  pull: {value: P, label: Least pull $P$}
  T: tension(hoist)
examples:
  # The least pull is square to the cable: α = atan(5/12) = 22.62, P = 650·5/13, T = 650·12/13.
  - set: {h: 12, a: 5, W: 650}
    answers: {best: 22.62, pull: 250, T: 600}
