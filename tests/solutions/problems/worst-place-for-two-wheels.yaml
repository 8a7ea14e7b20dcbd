format: 1
title: Where two wheels bend a beam most
topic: frame
units: {length: m, force: kN}
unknowns: {x: {unit: m, min: 0.5, max: 7, minimize: "-peak_bending(A, D)"}}
points: {A: [0, 0], B: [x, 0], C: [x + 2, 0], D: [10, 0]}
bodies: {beam: A-B-C-D}
supports: {A: pin, D: roller}
loads: [{at: B, force: 6, direction: down}, {at: C, force: 3, direction: down}]
ask: {x: x, M: "peak_bending(A, D)"}
