format: 1
title: Gable frame of a riding hall under uneven snow
topic: frame
skills: [three-hinged, inclined-member, internal-forces]
difficulty: 3
units: {length: m, force: kN}
parameters:
  a: {min: 5, max: 8, step: 0.5, unit: m}
  h: {min: 3, max: 5, step: 0.5, unit: m}
  r: {min: 2, max: 3.5, step: 0.5, unit: m}
  p: {min: 4, max: 7, step: 0.5, unit: kN/m}
  q: {min: 1.5, max: 3, step: 0.5, unit: kN/m}
vary:
  ask:
    - {count: 1, from: [A_y, E_y]}
    - {count: 1, from: [N_B, M_B]}
  mirror: true
text: |
  A riding hall's frame is hinged at the ridge C. Snow lies at {{ p }} on the {{ left }} rafter and
  {{ q }} on the other, both per metre of horizontal distance. Find the reactions listed, and the
  internal force or moment in the rafter at the eaves B.
points:
  A: [0, 0]
  B: [0, h]
  C: [a, h + r]
  D: [2 * a, h]
  E: [2 * a, 0]
bodies: {first: A-B-C, second: C-D-E}
supports: {A: pin, E: pin}
loads:
  - {along: B-C, intensity: p, direction: down, per: projection}
  - {along: C-D, intensity: q, direction: down, per: projection}
ask:
  A_y: reaction(A).y
  E_y: reaction(E).y
  A_x: reaction(A).x
  N_B: axial(B, C, 0)
  M_B: bending(B, C, 0)
examples:
  # A_y = (24·9 + 12·3)/12 = 21, E_y = 15. ABC about C: A_x = (126 - 72)/6.5, and M_B = -4·A_x. Along
  # the 5-12-13 rafter: N_B = -(8.308·12 + 21·5)/13.
  - set: {a: 6, h: 4, r: 2.5, p: 4, q: 2}
    answers: {A_y: 21, E_y: 15, A_x: 8.308, N_B: -15.75, M_B: -33.23}
