format: 1
title: Where a joist that runs out to a balcony stops sagging
topic: frame
skills: [contraflexure, diagrams, peak-bending]
difficulty: 2
units: {length: m, force: kN}
parameters:
  L: {min: 4.5, max: 7, step: 0.5, unit: m}
  c: {min: 1.25, max: 2, step: 0.25, unit: m}
  w: {min: 2, max: 5, step: 0.5, unit: kN/m}
  P: {min: 1, max: 4, step: 0.5, unit: kN}
vary: {mirror: true}
text: |
  A floor joist runs past the wall B to carry a balcony. It bears {{ w }} throughout, and {{ P }}
  from a parapet at C. Find the bending moment over the wall, the greatest sagging moment, and the
  point of contraflexure, where the moment changes sign.
points:
  A: [0, 0]
  B: [L, 0]
  C: [L + c, 0]
bodies: {joist: A-B-C}
supports: {A: pin, B: roller}
loads:
  - {along: A-C, intensity: w, direction: down}
  - {at: C, force: P, direction: down}
ask:
  M_B: bending(A, C, L)
  M_sag: {value: "bending(A, B, zero_shear(A, B))", label: Greatest sagging moment}
  x_0: {value: "contraflexure(A, C)", label: Distance from A to the point of contraflexure}
examples:
  # M_B = -(3·2 + 6·1) = -12, so A_y = 9 - 12/6 = 7. In the span M = 7x - 1.5x², which peaks at 49/6
  # and is zero at 14/3.
  - set: {L: 6, c: 2, w: 3, P: 3}
    answers: {M_B: -12, M_sag: 8.167, x_0: 4.667}
