format: 1
title: A pull resolved along and across a ramp
topic: vector
skills: [components]
difficulty: 2
units: {length: m, force: N}
parameters:
  theta: {min: 10, max: 30, step: 2, unit: deg}
  alpha: {min: 45, max: 75, step: 5, unit: deg}
  P: {min: 150, max: 500, step: 10, unit: N}
vary: {mirror: true}
text: |
  A porter pulls a trolley at A with {{ P }}, at {{ alpha }} to the horizontal. The ramp OB slopes
  at {{ theta }}. Resolve the pull into components parallel and perpendicular to the ramp.
figure: {shapes: [O-B-C], angles: [C-O-B], hide: [dimensions]}
points:
  O: [0, 0]
  A: polar(2, theta)
  B: polar(4, theta)
  C: [B.x, 0]
loads:
  - {at: A, force: P, direction: alpha}
ask:
  along:
    label: Component parallel to the ramp
    value: dot(resultant(), unit(B - O))
    unit: N
    convention: Up the ramp is positive.
  across:
    label: Magnitude of the component perpendicular to the ramp
    value: abs(cross(unit(B - O), resultant()))
    unit: N
examples:
  # The pull is 40° from the ramp: U = 300·cos 40° = 229.8, W = 300·sin 40° = 192.8.
  - set: {theta: 20, alpha: 60, P: 300}
    answers: {along: 229.8, across: 192.8}
