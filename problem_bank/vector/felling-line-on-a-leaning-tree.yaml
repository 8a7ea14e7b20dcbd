format: 1
title: Felling line on a leaning tree
topic: vector
skills: [moment-3d, direction-cosines]
difficulty: 2
units: {length: m, force: kN}
parameters:
  h: {min: 6, max: 12, step: 1, unit: m}
  e: {min: 1, max: 3, step: 0.5, unit: m}
  a: {min: 8, max: 16, step: 1, unit: m}
  b: {min: 3, max: 9, step: 1, unit: m}
  T: {min: 2, max: 8, step: 0.5, unit: kN}
text: |
  A winch line, tied at A to a leaning tree, pulls toward B with {{ T }}. Find the moment of its
  pull about the base O of the tree, and the perpendicular distance from O to the line.
figure: {members: [O-A]}
points:
  O: [0, 0, 0]
  A: [0, h, -e]
  B: [a, 0, b]
loads:
  - {at: A, force: T, toward: B}
ask:
  M_O: {value: moment(O), label: Moment of the pull about O}
  d: {value: norm(moment(O)) / T, unit: m, label: Distance from O to the line AB}
examples:
  # AB = (12, -6, 4) is 14 long, so F = (6, -3, 2). M = (0, 6, -1) × (6, -3, 2) = (9, -6, -36), d =
  # |M|/7 = 5.37.
  - set: {h: 6, e: 1, a: 12, b: 3, T: 7}
    answers: {M_O: [9, -6, -36], d: 5.37}
