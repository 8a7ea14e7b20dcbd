format: 1
title: Root of an aircraft's wing
topic: frame
skills: [distributed-load, fixed-support]
difficulty: 3
units: {length: ft, force: lb}
parameters:
  L: {min: 14, max: 22, step: 1, unit: ft}
  a: {min: 4, max: 7, step: 0.5, unit: ft}
  w_0: {min: 240, max: 400, step: 20, unit: lb/ft}
  P: {min: 400, max: 800, step: 50, unit: lb}
vary: {mirror: true}
text: |
  The lift on a wing spar is $w = w_0 (1 - s^2/L^2)$, where $s$ is the distance from the root A,
  $L$ = {{ L }} and $w_0$ = {{ w_0 }}. An engine weighing {{ P }} hangs at B. Find the force and the
  moment that the fuselage exerts on the spar at A.
points:
  A: [0, 0]
  B: [a, 0]
  C: [L, 0]
bodies: {spar: A-B-C}
supports: {A: fixed}
loads:
  - {along: A-C, intensity: [w_0, 0.75 * w_0, 0], direction: up}
  - {at: B, force: P, direction: down}
ask:
  A_y: reaction(A).y
  M_A: reaction_moment(A)
examples:
  # The lift is (2/3)·300·15 = 3000, at (3/8)·15 from A. A_y = 600 - 3000, M_A = 600·5 - 3000·5.625.
  - set: {L: 15, a: 5, w_0: 300, P: 600}
    answers: {A_y: -2400, M_A: -13875}
