format: 1
title: Stringer of a fire-escape stair
topic: frame
skills: [inclined-member, internal-forces, peak-bending]
difficulty: 2
units: {length: ft, force: lb}
parameters:
  a: {min: 10, max: 16, step: 1, unit: ft}
  h: {min: 6, max: 10, step: 0.5, unit: ft}
  w: {min: 80, max: 200, step: 10, unit: lb/ft}
vary:
  ask:
    - {count: 1, from: [N_A, N_B]}
  mirror: true
text: |
  A stair stringer is pinned at its foot A, and its head B rests on a level roller. It carries
  {{ w }} downward, measured along its sloping length. Find the reaction at B, the axial force
  listed, and the greatest bending moment.
points:
  A: [0, 0]
  B: [a, h]
bodies: {stringer: A-B}
supports: {A: pin, B: roller}
loads:
  - {along: A-B, intensity: w, direction: down}
ask:
  B_y: reaction(B).y
  N_A: axial(A, B, 0)
  N_B: axial(A, B, norm(B - A))
  M_max: peak_bending(A, B)
examples:
  # It is 15 long and carries 1500, half at each end. N = ∓750·3/5 at A and B. M_max = 1500·12/8.
  - set: {a: 12, h: 9, w: 100}
    answers: {B_y: 750, N_A: -450, N_B: 450, M_max: 2250}
