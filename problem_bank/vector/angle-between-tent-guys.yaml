format: 1
title: Angle between two guys of a tent pole
topic: vector
skills: [dot-product]
difficulty: 1
units: {length: ft, force: lb}
parameters:
  h: {min: 8, max: 14, step: 1, unit: ft}
  a: {min: 4, max: 10, step: 1, unit: ft}
  b: {min: 2, max: 6, step: 1, unit: ft}
  c: {min: 5, max: 9, step: 1, unit: ft}
  d: {min: 3, max: 7, step: 1, unit: ft}
  T: {min: 60, max: 200, step: 10, unit: lb}
vary:
  points: {J-K: [B-C, C-B]}
text: |
  Two guys hold the top A of a tent pole. The guy to {{ J }} pulls on it with {{ T }}. Find the
  angle between the guys, and the projection of that pull on the line from A to {{ K }}.
figure: {members: [O-A], lines: [A-K]}
points:
  O: [0, 0, 0]
  A: [0, h, 0]
  B: [a, 0, -b]
  C: [-d, 0, c]
loads:
  - {at: A, force: T, toward: J}
ask:
  theta: {value: "angle(B - A, C - A)", unit: deg, label: Angle BAC}
  projection:
    label: Projection of the pull on A{{ K }}
    value: dot(resultant(), unit(K - A))
    unit: lb
    convention: Positive from A toward {{ K }}.
examples:
  # AB = (4, -12, -3) and AC = (-4, -12, 6) are 13 and 14 long. Their dot product is 110, so θ =
  # acos(110/182) = 52.81 and p = 130·110/182 = 78.57.
  - set: {h: 12, a: 4, b: 3, c: 6, d: 4, T: 130, J-K: B-C}
    answers: {theta: 52.81, projection: 78.57}
