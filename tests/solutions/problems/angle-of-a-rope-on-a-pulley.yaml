format: 1
units: {length: m, force: kN}
title: Where a rope leaves a pulley
topic: vector
unknowns: {h: {unit: m, min: 1, max: 6}}
points: {A: [0, 0], F: [3, h], W: [3.5, -1], K: [-2, 0]}
cables: {rope: A-F-W, tie: A-K}
pulleys: {F: {radius: 0.5, wrap: cw}}
supports: {F: pin, K: pin}
loads:
  - {at: A, force: 3, direction: down}
  - {at: W, force: 5, direction: down}
ask: {height: h, T: tension(tie)}
