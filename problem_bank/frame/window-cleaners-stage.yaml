format: 1
title: Where to stand on a stage hung from one rope
topic: frame
skills: [pulley-system, beam-reactions]
difficulty: 3
units: {length: m, force: N}
parameters:
  L: {min: 2.4, max: 4.2, step: 0.3, unit: m}
  r: {choices: [0.15, 0.2], unit: m}
  Q: {min: 200, max: 450, step: 25, unit: N}
  W: {min: 650, max: 1000, step: 25, unit: N}
unknowns:
  d: {unit: m, min: 0.55 * L, max: 0.95 * L}
vary: {mirror: true}
text: |
  A uniform stage AB, {{ L }} long, weighs {{ Q }}. One rope runs up from A, over the pulleys C and
  D, under the pulley B and up to E; its hanging parts are vertical, and no pulley has friction. A
  window cleaner who weighs {{ W }} stands at H. Find the distance $d$ from A at which the stage
  stays level, and the tension in the rope.
points:
  A: [0, 0]
  G: [L / 2, 0]
  H: [d, 0]
  B: [L, 0]
  C: [r, 2]
  D: [L - 2 * r, 2]
  E: [L + r, 1.5]
bodies: {stage: A-G-H-B}
cables: {rope: A-C-D-B-E}
pulleys:
  C: {radius: r, wrap: cw}
  D: {radius: r, wrap: cw}
  B: {radius: r, wrap: ccw}
supports: {C: pin, D: pin, E: pin}
loads:
  - {at: G, force: Q, direction: down}
  - {at: H, force: W, direction: down}
ask:
  distance: {value: d, label: "Distance $d$ from A"}
  T: {value: tension(rope), label: Tension in the rope}
examples:
  # T lifts A and 2T lifts B, so T = 1200/3. About A: d = (800·3 - 300·1.5)/900.
  - set: {L: 3, r: 0.15, Q: 300, W: 900}
    answers: {distance: 2.167, T: 400}
