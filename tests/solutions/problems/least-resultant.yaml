format: 1
title: Least resultant
topic: vector
units: {length: m, force: N}
unknowns: {t: {unit: deg, min: 0, max: 360, minimize: norm(resultant())}}
points: {O: [0, 0]}
loads: [{at: O, force: [30, 40]}, {at: O, force: 20, direction: t}]
ask: {t: t, R: norm(resultant())}
