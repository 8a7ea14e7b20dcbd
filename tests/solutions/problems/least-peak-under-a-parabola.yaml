format: 1
title: The best overhang under a parabolic load
topic: frame
units: {length: m, force: kN}
unknowns: {a: {unit: m, min: 0.2, max: 2.5, minimize: "abs(peak_bending(A, C))"}}
points: {A: [0, 0], B: [6 - a, 0], C: [6, 0]}
bodies: {beam: A-B-C}
supports: {A: pin, B: roller}
loads: [{along: A-C, intensity: [0, 5, 0], direction: down}]
ask: {a: a}
