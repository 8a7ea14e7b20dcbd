format: 1
units: {length: m, force: kN}
title: Crossed cables, one of them slack
topic: truss
unknowns: {P: {unit: kN, min: 0, max: 50, seek: greatest}}
points: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
bars: [A-B-C-D-A]
cables: {rising: A-C, falling: B-D}
supports: {A: pin, B: roller}
capacity: {tension: 10}
loads: [{at: D, force: P, direction: right}]
ask: {P: P, CD: "axial(C, D)"}
