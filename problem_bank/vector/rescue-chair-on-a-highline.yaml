format: 1
title: Rescue chair on a highline
topic: vector
skills: [particle-2d]
difficulty: 2
units: {length: m, force: N}
parameters:
  alpha: {min: 24, max: 46, step: 2, unit: deg}
  beta: {min: 6, max: 14, step: 2, unit: deg}
  m: {min: 60, max: 130, step: 2, unit: kg}
unknowns:
  P: {unit: N}
vary: {mirror: true}
text: |
  A casualty and chair, of mass {{ m }} together, hang from a small frictionless pulley C that rolls
  on the highline ACB. A horizontal tag line holds the pulley in the position shown. Find the
  tension in the highline, and the tag line's pull $P$. Take $g$ = 9.81 m/s².
points:
  C: [0, 0]
  A: polar(8, 180 - alpha)
  B: polar(10, beta)
cables: {highline: A-C-B}
supports: {A: pin, B: pin}
loads:
  - {at: C, force: weight(m), direction: down}
  - {at: C, force: P, direction: left}
ask:
  T: {value: tension(highline), label: Tension in the highline}
  pull: {value: P, label: Pull $P$ of the tag line}
examples:
  # One tension on both sides: T = 981/(sin 40° + sin 10°) = 1202, P = T·(cos 10° - cos 40°) =
  # 262.9.
  - set: {alpha: 40, beta: 10, m: 100}
    answers: {T: 1202, pull: 262.9}
