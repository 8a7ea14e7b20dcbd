format: 1
title: Tongs lifting a block of stone
topic: frame
skills: [machine, pin-forces, two-force-member]
difficulty: 3
units: {length: mm, force: N}
parameters:
  a: {min: 250, max: 350, step: 25, unit: mm}
  b: {min: 200, max: 300, step: 25, unit: mm}
  d: {min: 250, max: 350, step: 25, unit: mm}
  h: {min: 150, max: 250, step: 25, unit: mm}
  k: {min: 175, max: 275, step: 25, unit: mm}
  m: {min: 100, max: 300, step: 20, unit: kg}
text: |
  A mason's symmetric tongs hang from the ring T by the links TA and TB. The light arms ACE and BCD
  are pinned together at C, and their points bite into a uniform block of mass {{ m }} at D and E.
  Find the force in a link, and the horizontal force with which each point grips the block. Take
  $g$ = 9.81 m/s².
figure: {hide: [F, H]}
points:
  T: [0, h + k]
  A: [-a, h]
  B: [a, h]
  C: [0, 0]
  D: [-b, -d]
  E: [b, -d]
  F: [b, -d - 250]
  H: [-b, -d - 250]
  G: [0, -d - 125]
bodies:
  first: A-C-E
  second: B-C-D
  block: {polygon: D-E-F-H, carries: [G]}
bars: [A-T-B]
supports: {T: pin}
loads:
  - {at: G, force: weight(m), direction: down}
ask:
  TA: axial(T, A)
  grip: {value: "abs(pin_force(E, block).x)", unit: N, label: Magnitude of the horizontal grip at E}
examples:
  # Each link lifts 981, so TA = 981·375/225, and it pulls inward with 1308. ACE about C:
  # 300·grip = 981·300 + 1308·200 + 981·250.
  - set: {a: 300, b: 250, d: 300, h: 200, k: 225, m: 200}
    answers: {TA: 1635, grip: 2670.5}
