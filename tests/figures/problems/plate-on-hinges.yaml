format: 1
title: Plate on two hinges
topic: vector
units: {length: m, force: N}
parameters:
  a: {min: 1, max: 2, step: 0.2, unit: m}
  b: {min: 0.8, max: 1.4, step: 0.2, unit: m}
points:
  A: [0, 0, 0]
  B: [a, 0, 0]
  C: [a, 0, b]
  D: [0, 0, b]
  G: [a / 2, 0, b / 2]
  E: [0, 1.2, 0]
bodies: {plate: {polygon: A-B-C-D, carries: G}}
cables: {wire: C-E}
supports: {A: pin, B: {holds: [y, z]}, E: pin}
loads:
  - {at: G, force: weight(30), direction: down}
  - {at: D, couple: [20, 0, 0]}
ask: {T: tension(wire)}
