format: 1
title: Moment of a force on a bent pipe
topic: vector
skills: [moment-3d]
difficulty: 2
units: {length: in, force: lb}
parameters:
  a: {min: 12, max: 30, step: 2, unit: in}
  b: {min: 8, max: 20, step: 2, unit: in}
  c: {min: 6, max: 16, step: 2, unit: in}
  F_x: {min: 10, max: 40, step: 5, unit: lb}
  F_y: {min: 20, max: 60, step: 5, unit: lb}
  F_z: {min: 10, max: 40, step: 5, unit: lb}
vary:
  points: {J: [O, A]}
text: |
  A plumber's strap pulls on the end C of a bent pipe, with components of {{ F_x }} along $+x$,
  {{ F_y }} along $-y$ and {{ F_z }} along $+z$. Find the moment of that force about the fitting
  {{ J }}, and its magnitude.
figure: {members: [O-A-B-C]}
points:
  O: [0, 0, 0]
  A: [0, 0, b]
  B: [a, 0, b]
  C: [a, c, b]
loads:
  - {at: C, force: [F_x, -F_y, F_z]}
ask:
  M: {value: moment(J), label: "Moment about {{ J }}"}
  size: {value: norm(moment(J)), label: Its magnitude}
examples:
  # M = (20, 10, 12) × (20, -40, 30) = (780, -360, -1000), S = |M| = 1318.
  - set: {a: 20, b: 12, c: 10, F_x: 20, F_y: 40, F_z: 30, J: O}
    answers: {M: [780, -360, -1000], size: 1318}
