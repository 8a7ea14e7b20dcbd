format: 1
title: Couples on the shafts of a gearbox
topic: vector
skills: [couples, direction-cosines]
difficulty: 2
units: {length: in, force: lb}
parameters:
  M_1: {min: 40, max: 160, step: 10, unit: lb*ft}
  M_2: {min: 60, max: 240, step: 20, unit: lb*ft}
  M_3: {min: 40, max: 160, step: 10, unit: lb*ft}
  b: {min: 6, max: 12, step: 1, unit: in}
  c: {min: 4, max: 10, step: 1, unit: in}
text: |
  Three shafts leave a gearbox at O. They carry couples of {{ M_1 }} at A, {{ M_2 }} at B and
  {{ M_3 }} at C, and each couple's vector points along its shaft, away from O. Find the resultant
  couple, and its magnitude.
figure: {members: [A-O-B, O-C]}
points:
  O: [0, 0, 0]
  A: [12, 0, 0]
  B: [0, 0, 12]
  C: [0, b, -c]
loads:
  - {at: A, couple: M_1, direction: A - O}
  - {at: B, couple: M_2, direction: B - O}
  - {at: C, couple: M_3, direction: C - O}
ask:
  M: {value: moment(O), unit: lb*ft, label: Resultant couple}
  size: {value: norm(moment(O)), unit: lb*ft, label: Its magnitude}
examples:
  # OC is along (0, 0.8, -0.6): M = (60, 0.8·100, 180 - 0.6·100), S = √(60² + 80² + 120²) = 156.2.
  - set: {M_1: 60, M_2: 180, M_3: 100, b: 8, c: 6}
    answers: {M: [60, 80, 120], size: 156.2}
