format: 1
units: {length: m, force: kN}
title: Where a prop carries least
topic: frame
unknowns: {a: {unit: m, min: 2.5, max: 9, minimize: reaction(B).y}}
points: {A: [0, 0], C: [2, 0], B: [a, 0]}
bodies: {beam: A-C-B}
supports: {A: pin, B: roller}
loads:
  - {along: A-B, intensity: 1, direction: down}
  - {at: C, force: 4, direction: down}
ask: {a: a, R: reaction(B).y, M: "bending(A, B, 1)"}
