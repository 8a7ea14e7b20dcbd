format: 1
title: Section at a rounded end
topic: frame
units: {length: m, force: N}
points: {A: [0, 0], C: [2.83, 2.83]}
bodies: {r: A-C}
supports: {C: fixed}
loads: [{at: A, force: 2, direction: down}]
ask: {M: "bending(A, C, 4)", M2: "bending(A, C, 4.003)"}
