format: 1
units: {length: m, force: kN}
title: A truss that no joint or section opens
topic: truss
points: {A: [0, 0], B: [6, 0], C: [8, 3], D: [5, 6], E: [1, 5], F: [-1, 2]}
bars: [A-B-C-D-E-F-A, A-D, B-E, C-F]
supports: {A: pin, B: roller}
loads: [{at: D, force: 10, direction: down}]
ask: {AD: "axial(A, D)"}
