format: 1
title: Swing seat on two springs
topic: vector
skills: [springs]
difficulty: 1
units: {length: in, force: lb}
parameters:
  a: {min: 12, max: 24, step: 2, unit: in}
  h: {min: 20, max: 32, step: 2, unit: in}
  L_0: {min: 14, max: 20, step: 1, unit: in}
  k: {min: 3, max: 9, step: 0.5, unit: lb/in}
unknowns:
  W: {unit: lb}
text: |
  A swing seat hangs at C from two identical springs. Each has a stiffness of {{ k }}, and is
  {{ L_0 }} long when unstretched. With a rider in it, the seat settles in the position shown. Find
  the force in each spring, and the weight $W$ of seat and rider.
points:
  A: [-a, h]
  B: [a, h]
  C: [0, 0]
springs:
  first: {along: A-C, stiffness: k, length: L_0}
  second: {along: B-C, stiffness: k, length: L_0}
supports: {A: pin, B: pin}
loads:
  - {at: C, force: W, direction: down}
ask:
  F: {value: tension(first), label: Force in each spring}
  load: {value: W, label: Weight $W$}
examples:
  # Each spring is 30 long: F = 5·(30 - 18) = 60, and W = 2·60·24/30.
  - set: {a: 18, h: 24, L_0: 18, k: 5}
    answers: {F: 60, load: 96}
