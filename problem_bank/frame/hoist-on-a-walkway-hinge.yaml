format: 1
title: Hoist hung from the hinge of a walkway
topic: frame
skills: [load-on-pin, pin-forces]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 4, max: 7, step: 0.5, unit: m}
  b: {min: 1, max: 2, step: 0.5, unit: m}
  c: {min: 3, max: 5, step: 0.5, unit: m}
  w: {min: 2, max: 5, step: 0.5, unit: kN/m}
  P: {min: 5, max: 15, step: 1, unit: kN}
vary:
  ask:
    - {count: 1, from: [A_y, B_y]}
  mirror: true
text: |
  The light beams ABC and CD of a factory walkway are hinged together at C. Stacked goods put
  {{ w }} on CD, and a chain hoist pulls down with {{ P }} on the pin C itself, not on either beam.
  Find the vertical force that the pin exerts on each beam, and the reaction listed.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [a + b + c, 0]
bodies: {overhang: A-B-C, span: C-D}
supports: {A: pin, B: roller, D: roller}
loads:
  - {along: C-D, intensity: w, direction: down}
  - {at: C, force: P, direction: down}
ask:
  span_y: pin_force(C, span).y
  overhang_y: pin_force(C, overhang).y
  A_y: reaction(A).y
  B_y: reaction(B).y
examples:
  # CD about D: the pin lifts it by 3·4/2, and so presses ABC with 6 + 10. ABC about A:
  # B_y = 16·6.5/5, and A_y = 16 - B_y.
  - set: {a: 5, b: 1.5, c: 4, w: 3, P: 10}
    answers: {span_y: 6, overhang_y: -16, A_y: -4.8, B_y: 20.8}
