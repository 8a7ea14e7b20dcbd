format: 1
title: Two skew thrusters as a wrench
topic: vector
skills: [wrench]
difficulty: 3
units: {length: m, force: N}
parameters:
  a: {min: 0.8, max: 2, step: 0.2, unit: m}
  b: {min: 0.4, max: 1.2, step: 0.2, unit: m}
  h: {min: 0.6, max: 1.4, step: 0.2, unit: m}
  P: {min: 100, max: 400, step: 20, unit: N}
  Q: {min: 100, max: 400, step: 20, unit: N}
text: |
  Two thrusters push on the frame of an underwater robot: {{ P }} along $+z$ at A, and {{ Q }}
  along $+y$ at B. Reduce them to a wrench. Find their moment about O, the pitch of the wrench, and
  the point of its axis that is nearest to O.
figure: {members: [A-O-C-B]}
points:
  O: [0, 0, 0]
  A: [0, h, 0]
  C: [a, 0, 0]
  B: [a, 0, b]
loads:
  - {at: A, force: P, direction: [0, 0, 1]}
  - {at: B, force: Q, direction: up}
ask:
  M_O: moment(O)
  p: pitch()
  nearest: {value: axis_point(), label: Point of the axis nearest to O}
examples:
  # R = (0, 300, 400), M = (400·1 - 300·0.6, 0, 300·1) = (220, 0, 300). p = R·M/R² = 0.48, and r =
  # (0, 300, 400) × (220, 0, 300)/500² = (0.36, 0.352, -0.264).
  - set: {a: 1, b: 0.6, h: 1, P: 400, Q: 300}
    answers: {M_O: [220, 0, 300], p: 0.48, nearest: [0.36, 0.352, -0.264]}
