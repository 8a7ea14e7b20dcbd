format: 1
units: {length: m, force: kN}
title: Built-in bracket in space
topic: vector
points: {O: [0, 0, 0], A: [0, 2, 0], B: [3, 2, 0], C: [3, 2, 1], K: [0, 0, 4]}
bodies: {pipe: O-A-B-C}
supports: {O: fixed}
loads:
  - {at: C, force: 2, toward: K}
  - {at: B, couple: [1, 0, -2]}
  - {along: A-B, intensity: 0.5, direction: down}
ask: {R: reaction(O), M: reaction_moment(O), N: "axial(O, A, 1)"}
