format: 1
title: The load at which one reaction vanishes
topic: frame
units: {length: m, force: kN}
unknowns: {P: {unit: kN, min: 0, max: 100, minimize: "abs(reaction(A).y)"}}
points: {A: [0, 0], B: [4, 0], C: [6, 0]}
bodies: {beam: A-B-C}
supports: {A: pin, B: roller}
loads: [{along: A-B, intensity: 2, direction: down}, {at: C, force: P, direction: down}]
ask: {P: P}
