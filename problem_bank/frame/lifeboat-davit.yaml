format: 1
title: Sections through a lifeboat davit
topic: frame
skills: [internal-forces, inclined-member, fixed-support]
difficulty: 2
units: {length: ft, force: lb}
parameters:
  h: {min: 5, max: 8, step: 0.5, unit: ft}
  a: {min: 4, max: 6, step: 1, unit: ft}
  r: {min: 2, max: 4, step: 1, unit: ft}
  W: {min: 400, max: 1200, step: 50, unit: lb}
vary:
  ask:
    - {count: 1, from: [M_C, M_post]}
  mirror: true
text: |
  A light davit is bent from one tube and fixed to the deck at A. One end of a boat hangs from D
  with {{ W }}. Find the axial and shear forces at C, the middle of the sloping arm, and the bending
  moment listed.
points:
  A: [0, 0]
  B: [0, h]
  C: [a / 2, h + r / 2]
  D: [a, h + r]
bodies: {davit: A-B-C-D}
supports: {A: fixed}
loads:
  - {at: D, force: W, direction: down}
ask:
  N_C: axial(B, D, norm(C - B))
  V_C: shear(B, D, norm(C - B))
  M_C: bending(B, D, norm(C - B))
  M_post: {value: "bending(A, B, 0)", label: Bending moment in the post AB}
examples:
  # The arm is 3-4-5: N = -500·0.6, V = 500·0.8, M_C = -500·2. The post carries 500·4, which
  # stretches its left face.
  - set: {h: 6, a: 4, r: 3, W: 500}
    answers: {N_C: -300, V_C: 400, M_C: -1000, M_post: -2000}
