format: 1
title: Diver at the end of a springboard
topic: frame
skills: [beam-reactions, distributed-load]
difficulty: 1
units: {length: ft, force: lb}
parameters:
  a: {min: 4, max: 6.5, step: 0.5, unit: ft}
  b: {min: 7, max: 10, step: 0.5, unit: ft}
  w: {min: 6, max: 12, step: 1, unit: lb/ft}
  W: {min: 110, max: 200, step: 10, unit: lb}
vary: {mirror: true}
text: |
  A diver who weighs {{ W }} stands still at the tip C of a springboard, which itself weighs
  {{ w }}. Find the vertical reactions at the hinge A and the roller B.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
bodies: {board: A-B-C}
supports: {A: pin, B: roller}
loads:
  - {along: A-C, intensity: w, direction: down}
  - {at: C, force: W, direction: down}
ask:
  A_y: reaction(A).y
  B_y: reaction(B).y
examples:
  # The board weighs 112. About A: B_y = (150·14 + 112·7)/4, and A_y = 262 - 721.
  - set: {a: 4, b: 10, w: 8, W: 150}
    answers: {A_y: -459, B_y: 721}
