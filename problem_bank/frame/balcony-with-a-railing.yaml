format: 1
title: Balcony beam with a crowd at the railing
topic: frame
skills: [fixed-support, distributed-load]
difficulty: 1
units: {length: m, force: kN}
parameters:
  L: {min: 1.2, max: 2.4, step: 0.2, unit: m}
  h: {min: 1, max: 1.2, step: 0.1, unit: m}
  w: {min: 3, max: 7, step: 0.5, unit: kN/m}
  P: {min: 1, max: 3, step: 0.5, unit: kN}
  Q: {min: 1, max: 2, step: 0.25, unit: kN}
vary: {mirror: true}
text: |
  A balcony beam is built into a wall at A, and the railing post BC is welded to its end. The floor
  load is {{ w }}. People at the rail C lean down with {{ P }} and push outward with {{ Q }}. Find
  the reactions at the wall.
points:
  A: [0, 0]
  B: [L, 0]
  C: [L, h]
bodies: {balcony: A-B-C}
supports: {A: fixed}
loads:
  - {along: A-B, intensity: w, direction: down}
  - {at: C, force: P, direction: down}
  - {at: C, force: Q, direction: right}
ask:
  A_x: reaction(A).x
  A_y: reaction(A).y
  M_A: reaction_moment(A)
examples:
  # A_y = 5·2 + 3. About A: M_A = 10·1 + 3·2 + 1.5·1.
  - set: {L: 2, h: 1, w: 5, P: 3, Q: 1.5}
    answers: {A_x: -1.5, A_y: 13, M_A: 17.5}
