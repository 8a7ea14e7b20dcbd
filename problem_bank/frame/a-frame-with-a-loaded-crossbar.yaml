format: 1
title: A-frame with a load on its crossbar
topic: frame
skills: [pin-forces]
difficulty: 2
units: {length: m, force: N}
parameters:
  a: {min: 0.8, max: 1.2, step: 0.1, unit: m}
  h: {min: 1, max: 1.5, step: 0.1, unit: m}
  s: {min: 0.3, max: 0.6, step: 0.1, unit: m}
  P: {min: 500, max: 1200, step: 50, unit: N}
vary:
  ask:
    - {count: 1, from: [B_y, D_y]}
    - {count: 1, from: [C_x, C_y]}
  mirror: true
text: |
  The two straight legs of a light A-frame are pinned together at C, and the crossbar is pinned to
  their midpoints B and D. A chain block at F pulls down with {{ P }}. Find the reaction at E, and
  the pin forces listed.
points:
  A: [0, 0]
  B: [a, h]
  C: [2 * a, 2 * h]
  D: [3 * a, h]
  E: [4 * a, 0]
  F: [a + s, h]
bodies: {first: A-B-C, second: C-D-E, crossbar: B-F-D}
supports: {A: pin, E: roller}
loads:
  - {at: F, force: P, direction: down}
ask:
  E_y: reaction(E).y
  B_y: pin_force(B, crossbar).y
  D_y: pin_force(D, crossbar).y
  C_x: pin_force(C, second).x
  C_y: pin_force(C, second).y
examples:
  # E_y = 800·1.5/4 = 300. The crossbar is lifted by 600 at B and 200 at D. Leg CDE about C: the
  # crossbar pulls it inward with (300·2 - 200·1)/1.2, which C balances; C_y = 200 - 300.
  - set: {a: 1, h: 1.2, s: 0.5, P: 800}
    answers: {E_y: 300, B_y: 600, D_y: 200, C_x: 333.3, C_y: -100}
