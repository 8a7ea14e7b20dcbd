format: 1
title: Three-hinged portal of a bus garage
topic: frame
skills: [three-hinged, distributed-load, internal-forces]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 3, max: 6, step: 0.5, unit: m}
  b: {min: 3, max: 6, step: 0.5, unit: m}
  h: {min: 4, max: 6, step: 0.5, unit: m}
  w: {min: 3, max: 8, step: 1, unit: kN/m}
  P: {min: 4, max: 12, step: 1, unit: kN}
vary:
  ask:
    - {count: 1, from: [A_y, E_y]}
  mirror: true
text: |
  The halves ABC and CDE of a garage's portal frame are hinged together at C. The roof load is
  {{ w }}, and wind pushes on the corner B with {{ P }}. Find the reactions listed, and the bending
  moment in the beam at the corner D.
points:
  A: [0, 0]
  B: [0, h]
  C: [a, h]
  D: [a + b, h]
  E: [a + b, 0]
bodies: {windward: A-B-C, leeward: C-D-E}
supports: {A: pin, E: pin}
loads:
  - {along: B-D, intensity: w, direction: down}
  - {at: B, force: P, direction: right}
ask:
  A_y: reaction(A).y
  E_y: reaction(E).y
  E_x: reaction(E).x
  M_D: bending(C, D, b)
examples:
  # About A: E_y = (40·4 + 8·4)/8 = 24, so A_y = 16. CDE about C: E_x = -(24·4 - 20·2)/4. M_D = -14·4.
  - set: {a: 4, b: 4, h: 4, w: 5, P: 8}
    answers: {A_y: 16, E_y: 24, E_x: -14, M_D: -56}
