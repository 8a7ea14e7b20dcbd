format: 1
title: Hauling a camp's food bag up between two trees
topic: frame
skills: [pulley-system]
difficulty: 1
units: {length: m, force: N}
parameters:
  a: {min: 1.5, max: 3, step: 0.25, unit: m}
  h: {min: 1, max: 2, step: 0.25, unit: m}
  theta: {min: 40, max: 70, step: 5, unit: deg}
  m: {min: 10, max: 30, step: 2, unit: kg}
unknowns:
  P: {unit: N}
vary: {mirror: true}
text: |
  Campers hang a food bag of mass {{ m }} from a small pulley B, which rides on a rope. The rope is
  tied at A, and passes over a second small pulley at C. Neither pulley has friction. Find the pull
  $P$ that holds the bag, and the magnitude of the reaction at C. Take $g$ = 9.81 m/s².
points:
  A: [-a, 0]
  B: [0, -h]
  C: [a, 0]
  D: C + polar(1.5, -theta)
cables: {rope: A-B-C-D}
supports: {A: pin, C: pin}
loads:
  - {at: B, force: weight(m), direction: down}
  - {at: D, force: P, direction: -theta}
ask:
  pull: {value: P, label: "Pull $P$"}
  R_C: norm(reaction(C))
examples:
  # Pulley B: 2·P·0.6 = 196.2. At C the rope pulls along (-0.8, -0.6) and (0.5, -0.866), whose sum is
  # 1.4964 long.
  - set: {a: 2, h: 1.5, theta: 60, m: 20}
    answers: {pull: 163.5, R_C: 244.7}
