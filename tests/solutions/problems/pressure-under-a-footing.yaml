format: 1
title: Pressure under a footing
topic: frame
units: {length: m, force: kN}
unknowns: {p: {unit: kN/m}, q: {unit: kN/m}}
points: {A: [0, 0], B: [6, 0], C: [2.5, 0]}
bodies: {b: A-C-B}
loads: [{at: C, force: 60, direction: down}, {along: A-B, intensity: [p, q], direction: up}]
ask: {p: p, q: q}
