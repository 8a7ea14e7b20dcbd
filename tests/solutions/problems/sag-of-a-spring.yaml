format: 1
units: {length: m, force: kN}
title: Sag of a loaded spring
topic: vector
unknowns: {d: {unit: m, min: 0.1, max: 3}}
points: {A: [-2, 0], B: [2, 0], C: [0, -d]}
springs:
  first: {along: A-C, stiffness: 5, length: 2}
  second: {along: B-C, stiffness: 5, length: 2}
supports: {A: pin, B: pin}
loads: [{at: C, force: 3, direction: down}]
ask: {sag: d, F: tension(first)}
