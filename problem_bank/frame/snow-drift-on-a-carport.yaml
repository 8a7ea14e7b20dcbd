format: 1
title: Snow drift on a carport beam
topic: frame
skills: [distributed-load, beam-reactions]
difficulty: 2
units: {length: m, force: kN}
parameters:
  L: {min: 3.5, max: 6, step: 0.5, unit: m}
  c: {min: 1, max: 2, step: 0.5, unit: m}
  p: {min: 1, max: 3, step: 0.5, unit: kN/m}
  q: {min: 4, max: 8, step: 0.5, unit: kN/m}
vary: {mirror: true}
text: |
  Snow has drifted on a carport, so that the load on this beam grows linearly from {{ p }} at A to
  {{ q }} at C. Find the vertical reactions.
points:
  A: [0, 0]
  B: [L, 0]
  C: [L + c, 0]
bodies: {beam: A-B-C}
supports: {A: pin, B: roller}
loads:
  - {along: A-C, intensity: [p, q], direction: down}
ask:
  A_y: reaction(A).y
  B_y: reaction(B).y
examples:
  # A rectangle of 12 at 3 and a triangle of 9 at 4. About A: B_y = (36 + 36)/5, and A_y = 21 - B_y.
  - set: {L: 5, c: 1, p: 2, q: 5}
    answers: {A_y: 6.6, B_y: 14.4}
