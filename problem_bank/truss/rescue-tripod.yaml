format: 1
title: Rescue tripod over a manhole
topic: truss
skills: [space-truss]
difficulty: 2
units: {length: m, force: N}
parameters:
  a: {min: 1, max: 1.8, step: 0.2, unit: m}
  b: {min: 0.6, max: 1.2, step: 0.2, unit: m}
  c: {min: 0.8, max: 1.4, step: 0.2, unit: m}
  d: {min: 0.8, max: 1.4, step: 0.2, unit: m}
  h: {min: 2, max: 2.8, step: 0.2, unit: m}
  m: {min: 100, max: 240, step: 10, unit: kg}
text: |
  A rescue team hangs a load of mass {{ m }} from the head D of a tripod. The legs are light, and
  have ball joints at both ends. Find the force in each leg. Take $g$ = 9.81 m/s².
points:
  A: [-a, 0, 0]
  B: [b, 0, c]
  C: [b, 0, -d]
  D: [0, h, 0]
bars: [A-D, B-D, C-D]
supports: {A: pin, B: pin, C: pin}
loads:
  - {at: D, force: weight(m), direction: down}
ask:
  AD: axial(A, D)
  BD: axial(B, D)
  CD: axial(C, D)
examples:
  # W = 1962. About BC, A takes 1.2/3 of it; B and C share the rest as 1.2 to 0.8. Each leg's force is
  # its share times length/2.4: -784.8·3/2.4, -706.3·2.8/2.4 and -470.9·2.939/2.4.
  - set: {a: 1.8, b: 1.2, c: 0.8, d: 1.2, h: 2.4, m: 200}
    answers: {AD: -981, BD: -824, CD: -576.7}
