format: 1
title: Member of no length
topic: frame
units: {length: m, force: N}
parameters: {a: 0}
points: {A: [0, 0], C: [a, 0], B: [6, 0]}
bodies: {b: A-C-B}
supports: {A: pin, B: roller}
loads: [{along: A-B, intensity: 2, direction: down}]
ask: {m: "peak_bending(A, B)"}
