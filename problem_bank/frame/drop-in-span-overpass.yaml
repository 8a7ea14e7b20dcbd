format: 1
title: Overpass with a drop-in span
topic: frame
skills: [internal-hinge, distributed-load]
difficulty: 3
units: {length: ft, force: kip}
parameters:
  a: {min: 50, max: 70, step: 5, unit: ft}
  c: {min: 12, max: 18, step: 2, unit: ft}
  s: {min: 40, max: 60, step: 10, unit: ft}
  w: {min: 1, max: 2.5, step: 0.25, unit: kip/ft}
  P: {min: 40, max: 72, step: 4, unit: kip}
vary:
  points: {X: [H, G, I]}
  ask:
    - {count: 2, from: [A_y, B_y, E_y]}
  mirror: true
text: |
  The middle girder CD of an overpass hangs on hinges from the ends of the two outer girders. All
  three weigh {{ w }}, and a truck puts {{ P }} on {{ X }}. Find the reactions listed, and the
  force with which the hinge C holds up the middle girder.
points:
  A: [0, 0]
  G: [a / 2, 0]
  B: [a, 0]
  C: [a + c, 0]
  H: [a + c + s / 2, 0]
  D: [a + c + s, 0]
  E: [a + 2 * c + s, 0]
  I: [1.5 * a + 2 * c + s, 0]
  F: [2 * a + 2 * c + s, 0]
bodies: {first: A-G-B-C, middle: C-H-D, last: D-E-I-F}
supports: {A: pin, B: roller, E: roller, F: roller}
loads:
  - {along: A-F, intensity: w, direction: down}
  - {at: X, force: P, direction: down}
ask:
  A_y: reaction(A).y
  B_y: reaction(B).y
  E_y: reaction(E).y
  C_y: pin_force(C, middle).y
examples:
  # Each hinge takes (2·50 + 40)/2 = 70. About A: B_y = (160·40 + 70·80)/64 = E_y, and
  # A_y = 230 - B_y.
  - set: {a: 64, c: 16, s: 50, w: 2, P: 40, X: H}
    answers: {A_y: 42.5, B_y: 187.5, E_y: 187.5, C_y: 70}
