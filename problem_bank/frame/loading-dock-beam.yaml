format: 1
title: Loading-dock beam with a hoist on its overhang
topic: frame
skills: [beam-reactions, distributed-load, internal-forces]
difficulty: 1
units: {length: m, force: kN}
parameters:
  L: {min: 4, max: 8, step: 0.5, unit: m}
  c: {min: 1, max: 2.5, step: 0.5, unit: m}
  w: {min: 2, max: 8, step: 0.5, unit: kN/m}
  P: {min: 4, max: 16, step: 1, unit: kN}
vary: {mirror: true}
text: |
  A beam over a loading dock carries a floor load of {{ w }} between its supports, and a hoist
  that pulls down with {{ P }} at its {{ right }} end. Find the vertical reactions, and the bending
  moment over the support B.
points:
  A: [0, 0]
  B: [L, 0]
  C: [L + c, 0]
bodies: {beam: A-B-C}
supports: {A: pin, B: roller}
loads:
  - {along: A-B, intensity: w, direction: down}
  - {at: C, force: P, direction: down}
ask:
  A_y: reaction(A).y
  B_y: reaction(B).y
  M_B: bending(A, C, L)
examples:
  # About A: B_y = (4·6·3 + 9·8)/6 = 24, so A_y = 24 + 9 - 24 = 9. Overhang: M_B = -9·2.
  - set: {L: 6, c: 2, w: 4, P: 9}
    answers: {A_y: 9, B_y: 24, M_B: -18}
