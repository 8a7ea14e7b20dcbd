format: 1
units: {length: m, force: kN}
title: Beam on two pins, with a parabolic load
topic: frame
points: {A: [0, 0], B: [2, 0], C: [6, 0], D: [8, 0]}
bodies: {beam: A-B-C-D}
supports: {A: pin, C: pin}
loads:
  - {along: A-D, intensity: [1, 5, 2], direction: down}
  - {at: B, couple: 6}
  - {at: B, force: 4, direction: -60}
ask:
  V: shear(D, A, 3)
  M: bending(A, D, zero_shear(A, D))
  peak: peak_shear(A, D)
  place: peak_position(A, D)
  turn: contraflexure(A, D)
