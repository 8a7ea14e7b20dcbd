format: 1
units: {length: m, force: kN}
title: Two forces with a given resultant
topic: vector
unknowns: {F: {unit: kN}, theta: {unit: deg, min: 95, max: 200}}
points: {O: [0, 0]}
loads:
  - {at: O, force: 4, direction: 30}
  - {at: O, force: F, direction: theta}
  - {at: O, force: 6, direction: down}
ask: {F: F, theta: theta}
