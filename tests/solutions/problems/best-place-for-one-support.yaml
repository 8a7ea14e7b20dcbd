format: 1
title: The overhang that makes the greatest moment least
topic: frame
units: {length: m, force: kN}
unknowns: {a: {unit: m, min: 0.2, max: 3.6, minimize: "abs(peak_bending(A, C))"}}
points: {A: [0, 0], B: [8 - a, 0], C: [8, 0]}
bodies: {beam: A-B-C}
supports: {A: pin, B: roller}
loads: [{along: A-C, intensity: 4, direction: down}]
ask: {a: a, R: reaction(B).y}
