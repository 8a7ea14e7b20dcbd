format: 1
title: Boat tackle with two ropes and heavy blocks
topic: frame
skills: [pulley-system]
difficulty: 2
units: {length: in, force: lb}
parameters:
  r: {min: 5, max: 8, step: 1, unit: in}
  k: {min: 24, max: 32, step: 2, unit: in}
  W: {min: 300, max: 900, step: 20, unit: lb}
  Q: {min: 10, max: 30, step: 5, unit: lb}
  alpha: {min: 20, max: 60, step: 5, unit: deg}
unknowns:
  P: {unit: lb}
vary: {mirror: true}
text: |
  A dinghy's stern, which weighs {{ W }}, hangs from the block B. One rope runs from A under B and
  up to the axle of the block C. A second runs from D under C and over E. Blocks B and C weigh
  {{ Q }} each, and no sheave has friction. The ropes hang vertically, except for the hauling end,
  which leaves E at {{ alpha }} below the horizontal. Find the tension in the first rope, the pull $P$
  that holds the boat, and the force on the axle of the light sheave E.
figure: {hide: dimensions}
points:
  A: [-r, 1.5 * k]
  B: [0, 0]
  C: [r, k]
  D: [0, 2 * k + 8]
  E: [3 * r, 2 * k]
  F: E + polar(r, 90 - alpha) + polar(k, -alpha)
  G: [0, -2 * r - 10]
cables: {first: A-B-C, second: D-C-E-F, sling: B-G}
pulleys:
  B: {radius: r, wrap: ccw}
  C: {radius: r, wrap: ccw}
  E: {radius: r, wrap: cw}
supports: {A: pin, D: pin, E: pin}
loads:
  - {at: G, force: W, direction: down}
  - {at: B, force: Q, direction: down}
  - {at: C, force: Q, direction: down}
  - {at: F, force: P, direction: -alpha}
ask:
  T: tension(first)
  pull: {value: P, label: "Pull $P$"}
  R_E: {value: norm(reaction(E)), label: Magnitude of the force on the axle at E}
examples:
  # Block B: 2T = 600 + 20. Block C: 2P = 310 + 20. The two pulls on E are 60° apart, so
  # R = 2·165·cos 30°.
  - set: {r: 6, k: 24, W: 600, Q: 20, alpha: 30}
    answers: {T: 310, pull: 165, R_E: 285.8}
