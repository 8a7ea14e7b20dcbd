format: 1
title: Where is a canal bridge redundant?
topic: truss
skills: [truss-determinacy]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 2.5, max: 5, step: 0.5, unit: m}
  c: {min: 2.5, max: 5, step: 0.25, unit: m}
  h: {min: 2.5, max: 4, step: 0.25, unit: m}
vary:
  points:
    # The middle diagonal; a member that ties in J or doubles a diagonal; a peak or two diagonals.
    S-T-U-V-X-Y-Z:
      - B-G-H-J-F-I-G
      - C-F-H-J-F-I-G
      - B-G-B-E-F-I-G
      - B-G-C-F-F-I-G
      - C-F-H-J-E-B-G
      - B-G-H-J-F-C-H
      - C-F-C-H-E-B-G
  mirror: true
text: |
  A canal bridge stands on a pin at A and on rollers at D and J. Members that cross are not joined.
  Find its degree of static indeterminacy. Then say where the redundancy lies: it is *external* if
  statics cannot fix the reactions, and *internal* if, even with the reactions known, it cannot fix
  every member force.
points:
  A: [0, 0]
  B: [a, 0]
  C: [2 * a, 0]
  D: [3 * a, 0]
  E: [0, h]
  F: [a, h]
  G: [2 * a, h]
  H: [3 * a, h]
  I: [1.5 * a, h + 1.5]
  J: [3 * a + c, 0]
bars: [A-B-C-D-H-G-F-E-A, B-F, C-G, D-J, A-F, D-G, S-T, U-V, X-Y-Z]
supports: {A: pin, D: roller, J: roller}
ask:
  degree: indeterminacy()
  where:
    label: Where is it redundant?
    # The third support is redundant just where a member ties J to the top chord.
    choices:
      Only externally: norm(V - J) == 0 and indeterminacy() == 1
      Only internally: norm(V - J) > 0 and indeterminacy() > 0
      Both externally and internally: norm(V - J) == 0 and indeterminacy() > 1
examples:
  # 17 bars + 4 reactions - 2·10 joints = 1. It is a simple truss with one reaction too many.
  - set: {a: 3, c: 3, h: 3, S-T-U-V-X-Y-Z: B-G-H-J-F-I-G}
    answers: {degree: 1, where: Only externally}
  # 17 + 4 - 2·9 = 3. Joint J gives its own reaction, and each panel has a spare diagonal.
  - set: {a: 3, c: 3, h: 3, S-T-U-V-X-Y-Z: C-F-C-H-E-B-G}
    answers: {degree: 3, where: Only internally}
