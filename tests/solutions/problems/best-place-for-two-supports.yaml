format: 1
title: The overhangs that make the greatest moment least
topic: frame
units: {length: m, force: kN}
unknowns: {a: {unit: m, min: 0.5, max: 4, minimize: "abs(peak_bending(A, D))"}}
points: {A: [0, 0], B: [a, 0], C: [10 - a, 0], D: [10, 0]}
bodies: {beam: A-B-C-D}
supports: {B: pin, C: roller}
loads: [{along: A-D, intensity: 2, direction: down}]
ask: {a: a, M: "abs(peak_bending(A, D))"}
