format: 1
title: Jetty with a hinged ramp
topic: frame
skills: [internal-hinge, fixed-support, distributed-load]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 2, max: 4, step: 0.5, unit: m}
  b: {min: 1, max: 3, step: 0.5, unit: m}
  c: {min: 1, max: 3, step: 0.5, unit: m}
  w: {min: 2, max: 6, step: 0.5, unit: kN/m}
  P: {min: 6, max: 16, step: 1, unit: kN}
vary: {mirror: true}
text: |
  The jetty AB is built into a quay at A and carries {{ w }}. A light ramp is hinged to it at B, and
  rests on rollers at D. A trolley puts {{ P }} on the ramp at C. Find the reactions listed.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [a + b + c, 0]
bodies: {jetty: A-B, ramp: B-C-D}
supports: {A: fixed, D: roller}
loads:
  - {along: A-B, intensity: w, direction: down}
  - {at: C, force: P, direction: down}
ask:
  D_y: reaction(D).y
  A_y: reaction(A).y
  M_A: reaction_moment(A)
examples:
  # The ramp about B: D_y = 12·2/4, which leaves 6 on the hinge. A_y = 12 + 6, M_A = 12·1.5 + 6·3.
  - set: {a: 3, b: 2, c: 2, w: 4, P: 12}
    answers: {D_y: 6, A_y: 18, M_A: 36}
