format: 1
units: {length: m, force: kN}
title: Three members on a loaded pin
topic: frame
points: {A: [0, 0], B: [2, 0], C: [4, 0], D: [4, 3], K: [5, 2], E: [7, 0], F: [9, 0]}
bodies: {first: A-B-C, hanger: D-K-C, second: C-E-F}
supports: {A: pin, D: pin, F: {roller: 120}}
loads:
  - {at: B, force: [3, -4]}
  - {at: C, force: 5, direction: down}
  - {along: C-F, intensity: [-1, 3], direction: down}
ask:
  on_first: pin_force(C, first)
  on_hanger: pin_force(C, hanger)
  on_second: pin_force(C, second)
  R_F: reaction(F)
  at_B: pin_force(B, first)
