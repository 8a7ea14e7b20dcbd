format: 1
title: Six-bar outrigger for a bank of floodlights
topic: truss
skills: [space-truss, cantilever-truss]
difficulty: 3
units: {length: ft, force: lb}
parameters:
  a: {min: 3, max: 5, step: 0.5, unit: ft}
  b: {min: 2, max: 3.5, step: 0.5, unit: ft}
  c: {min: 3, max: 5, step: 0.5, unit: ft}
  h: {min: 3, max: 5, step: 0.5, unit: ft}
  P: {min: 400, max: 900, step: 50, unit: lb}
  Q: {min: 75, max: 175, step: 25, unit: lb}
vary:
  ask:
    - {count: 2, from: [AE, CE, DE]}
    - {count: 1, from: [AD, CD]}
text: |
  Six bars with ball joints hold floodlights out from a stadium wall, the plane $x = 0$. At E the
  lights weigh {{ P }}, and wind pushes them with {{ Q }} in the $+z$ direction. Find the forces in
  the members listed.
points:
  A: [0, 0, b]
  B: [0, 0, -b]
  C: [0, h, 0]
  D: [a, 0, 0]
  E: [a + c, h, 0]
bars: [A-D-B, C-D-E, A-E-C]
supports: {A: pin, B: pin, C: pin}
loads:
  - {at: E, force: P, direction: down}
  - {at: E, force: Q, direction: [0, 0, 1]}
ask:
  AE: axial(A, E)
  CE: axial(C, E)
  DE: axial(D, E)
  AD: axial(A, D)
  CD: axial(C, D)
examples:
  # As force per length. Joint E: z gives AE -50, y gives DE -150, x gives CE 125. Joint D: y gives
  # CD 150, x gives AD = BD -150. The lengths are √82, 5, 8, 5 and 5.
  - set: {a: 4, b: 3, c: 4, h: 3, P: 600, Q: 150}
    answers: {AE: -452.8, CE: 1000, DE: -750, AD: -750, CD: 750}
