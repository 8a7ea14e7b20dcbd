format: 1
title: Three-hinged arch with springings at different levels
topic: frame
skills: [three-hinged, pin-forces]
difficulty: 3
units: {length: ft, force: kip}
parameters:
  a: {min: 8, max: 14, step: 1, unit: ft}
  h: {min: 8, max: 11, step: 1, unit: ft}
  r: {min: 3, max: 4, step: 1, unit: ft}
  e: {min: 3, max: 5, step: 1, unit: ft}
  P: {min: 16, max: 30, step: 2, unit: kip}
  Q: {min: 8, max: 14, step: 2, unit: kip}
vary:
  points: {X-Y: [B-D, D-B]}
  ask:
    - {count: 1, from: [A_y, E_y]}
  mirror: true
text: |
  A footbridge crosses a ravine on the light ribs ABC and CDE, which are hinged together at the
  crown C. Posts from the deck bring {{ P }} down on {{ X }} and {{ Q }} on {{ Y }}. Find the
  reactions listed, and the magnitude of the force at the crown pin.
hints:
  - Take moments about C for each rib in turn, and solve the equations together.
points:
  A: [0, 0]
  B: [a, h]
  C: [2 * a, h + r]
  D: [3 * a, h]
  E: [4 * a, e]
bodies: {lower: A-B-C, upper: C-D-E}
supports: {A: pin, E: pin}
loads:
  - {at: X, force: P, direction: down}
  - {at: Y, force: Q, direction: down}
ask:
  A_x: reaction(A).x
  A_y: reaction(A).y
  E_y: reaction(E).y
  R_C: norm(pin_force(C, lower))
examples:
  # About C, with the thrust H: 20·A_y - 12H = 200 and 20·E_y - 8H = 120. With A_y + E_y = 32, H = 16.
  # The pin carries (16, 0.4).
  - set: {a: 10, h: 9, r: 3, e: 4, P: 20, Q: 12, X-Y: B-D}
    answers: {A_x: 16, A_y: 19.6, E_y: 12.4, R_C: 16.005}
