format: 1
title: Has this scaffold girder been braced properly?
topic: truss
skills: [truss-determinacy]
difficulty: 1
units: {length: ft, force: lb}
parameters:
  a: {min: 4, max: 8, step: 0.5, unit: ft}
  b: {min: 4, max: 8, step: 0.5, unit: ft}
  c: {min: 4, max: 8, step: 0.5, unit: ft}
  h: {min: 4, max: 6, step: 0.5, unit: ft}
vary:
  optional:
    rising_1: {bars: A-F, chance: 0.85}
    rising_2: {bars: B-G, chance: 0.3}
    rising_3: {bars: C-H, chance: 0.3}
    falling_1: {bars: B-E, chance: 0.3}
    falling_2: {bars: C-F, chance: 0.8}
    falling_3: {bars: D-G, chance: 0.85}
    peak: F-I-G
  mirror: true
text: |
  A crew has pinned this girder together from scaffold tubes. Where two tubes cross they are not
  joined, and every tube can push as well as pull. Class the girder, and count its redundant
  members. Look at how the members are arranged, as well as at how many there are.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [a + b + c, 0]
  E: [0, h]
  F: [a, h]
  G: [a + b, h]
  H: [a + b + c, h]
  I: [a + b / 2, h + 3]
bars: [A-B-C-D-H-G-F-E-A, B-F, C-G, A-F, B-G, C-H, B-E, C-F, D-G, F-I-G]
supports: {A: pin, D: roller}
ask:
  class:
    label: What kind of structure is it?
    choices:
      A mechanism: mechanisms() > 0
      Rigid and statically determinate: mechanisms() == 0 and indeterminacy() == 0
      Rigid and statically indeterminate: mechanisms() == 0 and indeterminacy() > 0
  redundants:
    label: How many members could be taken out together without letting it move any more freely?
    value: indeterminacy()
examples:
  # 15 bars + 3 reactions = 2·9 joints, but the first panel has two diagonals and the second none.
  - set: {a: 6, b: 6, c: 5, h: 5, rising_2: absent, falling_2: absent, rising_3: absent}
    answers: {class: A mechanism, redundants: 1}
  # Every panel is braced, and 15 + 3 - 2·8 = 2.
  - set: {a: 6, b: 6, c: 5, h: 5, rising_3: absent, peak: absent}
    answers: {class: Rigid and statically indeterminate, redundants: 2}
