format: 1
title: Post of a flood barrier
topic: frame
skills: [fixed-support, distributed-load, internal-forces]
difficulty: 2
units: {length: m, force: kN}
parameters:
  s: {min: 0.4, max: 0.8, step: 0.1, unit: m}
  d: {min: 1, max: 2, step: 0.1, unit: m}
  e: {min: 0.3, max: 0.5, step: 0.1, unit: m}
  w: {min: 16, max: 40, step: 2, unit: kN/m}
vary: {mirror: true}
text: |
  A post of a flood barrier is fixed in the ground at A. The water stands level with C, and its load
  on the post grows linearly from nothing there to {{ w }} at A. Find the reactions, and the bending
  moment at the splice B.
points:
  A: [0, 0]
  B: [0, s]
  C: [0, s + d]
  D: [0, s + d + e]
bodies: {post: A-B-C-D}
supports: {A: fixed}
loads:
  - {along: A-C, intensity: [w, 0], direction: right}
ask:
  A_x: reaction(A).x
  M_A: reaction_moment(A)
  M_B: bending(A, D, s)
examples:
  # The thrust is 24·2.4/2 = 28.8, at 0.8 above A. At B the intensity is 18, so 16.2 acts 0.6 above
  # B, and it stretches the wet, left face.
  - set: {s: 0.6, d: 1.8, e: 0.4, w: 24}
    answers: {A_x: -28.8, M_A: 23.04, M_B: -9.72}
