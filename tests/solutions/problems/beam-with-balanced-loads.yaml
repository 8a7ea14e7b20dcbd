format: 1
title: Beam with balanced loads
topic: frame
units: {length: m, force: N}
points: {A: [0, 0], B: [6, 0], C: [2, 0], D: [4, 0]}
bodies: {b: A-C-B}
loads: [{at: C, force: 4, direction: down}, {at: A, force: 8/3, direction: up}, {at: B, force: 4/3, direction: up}]
ask: {M: "peak_bending(A, B)"}
