format: 1
title: Loading flap on two hinges and a chain
topic: vector
skills: [rigid-body-3d, moment-about-line]
difficulty: 3
units: {length: m, force: N}
parameters:
  a: {min: 1.2, max: 2.4, step: 0.2, unit: m}
  b: {min: 0.8, max: 1.4, step: 0.2, unit: m}
  h: {min: 0.8, max: 1.6, step: 0.2, unit: m}
  m: {min: 20, max: 60, step: 5, unit: kg}
  P: {min: 200, max: 600, step: 50, unit: N}
text: |
  A uniform loading flap of mass {{ m }} is held level by a chain from its corner B to the wall at
  D. A sack that weighs {{ P }} sits on the corner C. The hinges at O and A exert no couples, and
  only O resists thrust along the hinge line. Find the tension in the chain, and the reaction at
  each hinge. Take $g$ = 9.81 m/s².
points:
  O: [0, 0, 0]
  A: [a, 0, 0]
  B: [a, 0, b]
  C: [0, 0, b]
  D: [0, h, 0]
  G: [a / 2, 0, b / 2]
bodies:
  flap: {polygon: O-A-B-C, carries: [G]}
cables: {chain: B-D}
supports:
  O: pin
  A: {holds: [y, z]}
  D: pin
loads:
  - {at: G, force: weight(m), direction: down}
  - {at: C, force: P, direction: down}
ask:
  T: {value: tension(chain), label: Tension in the chain}
  R_O: reaction(O)
  R_A: reaction(A)
examples:
  # About OA the chain lifts 392.4/2 + 300 = 496.2, so it pulls 496.2·(-2, 1, -1). About y: A_z = 0.
  # About z: A_y = 196.2 - 496.2. The sums of forces give O.
  - set: {a: 2, b: 1, h: 1, m: 40, P: 300}
    answers: {T: 1215, R_O: [992.4, 496.2, 496.2], R_A: [0, -300, 0]}
