format: 1
title: Where is a canal bridge redundant?
topic: truss
skills: [truss-determinacy]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 2.5, max: 5, step: 0.5, unit: m}
  b: {min: 3, max: 5, step: 0.5, unit: m}
  c: {min: 2.5, max: 5, step: 0.25, unit: m}
  h: {min: 2.5, max: 4, step: 0.25, unit: m}
vary:
  optional:
    first: B-E
    middle: C-F
    last: C-H
    peak: F-I-G
    stay: H-J
    pier_B: {supports: B, chance: 0.4}
    pier_C: {supports: C, chance: 0.4}
  mirror: true
text: |
  A canal bridge stands on a pin at A and on the rollers shown. Members that cross are not joined.
  Find its degree of static indeterminacy. Then find its *internal* part: the number of member
  forces that would still be redundant if every reaction were known.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [2 * a + b, 0]
  E: [0, h]
  F: [a, h]
  G: [a + b, h]
  H: [2 * a + b, h]
  I: [a + b / 2, h + 1.5]
  J: [2 * a + b + c, 0]
bars: [A-B-C-D-H-G-F-E-A, A-F-B-G-C, G-D-J, B-E, C-F, C-H, F-I-G, H-J]
supports: {A: pin, B: roller, C: roller, D: roller, J: roller}
ask:
  degree: indeterminacy()
  internal: internal_indeterminacy()
examples:
  # 20 bars + 6 reactions - 2·10 joints = 6. A simple truss on 10 joints needs 17 bars, so 3 are spare.
  - set: {a: 3, b: 4, c: 3, h: 3}
    answers: {degree: 6, internal: 3}
  # 16 + 5 - 2·9 = 3. Without J, which hangs on one bar, 8 joints need 13 bars and have 15.
  - set: {a: 3, b: 4, c: 3, h: 3, middle: absent, peak: absent, stay: absent, pier_C: absent}
    answers: {degree: 3, internal: 2}
