format: 1
title: Holding a cut limb on a rope over a branch
topic: friction
skills: [belt]
difficulty: 1
units: {length: ft, force: lb}
parameters:
  alpha: {min: 20, max: 70, step: 5, unit: deg}
  W: {min: 60, max: 200, step: 5, unit: lb}
  mu: {min: 0.25, max: 0.55, step: 0.05}
unknowns:
  P: {unit: lb}
vary: {mirror: true}
text: |
  A cut limb that weighs {{ W }} hangs from a rope, which passes over a round branch D and slopes
  down to an arborist at {{ alpha }} below the horizontal. The coefficient of static friction
  between rope and bark is {{ mu }}. Find the angle of wrap, the least pull $P$ that holds the
  limb, and the pull that starts to raise it.
figure: {hide: [dimensions]}
points:
  D: [0, 0]
  A: [-0.5, -2.5]
  B: polar(0.5, 90 - alpha) + polar(2.5, -alpha)
cables: {rope: A-D-B}
drums:
  D: {radius: 0.5, wrap: cw, friction: mu}
loads:
  - {at: A, force: W, direction: down}
  - {at: B, force: P, direction: -alpha}
ask:
  wrap: wrap_angle(D)
  hold: {value: least(P), label: Least pull that holds the limb}
  raise: {value: greatest(P), label: Pull that starts to raise it}
examples:
  # The wrap is 90° + 30° = 2π/3, so the tensions differ by a factor k = exp(0.4·2·π/3) = 2.311.
  - set: {alpha: 30, W: 100, mu: 0.4}
    answers: {wrap: 120, hold: 43.27, raise: 231.1}
