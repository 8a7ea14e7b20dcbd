format: 1
title: The direction of greatest moment
topic: vector
units: {length: m, force: kN}
unknowns: {alpha: {unit: deg, min: 0, max: 180, minimize: -moment(O)}}
points: {O: [0, 0], A: [3, 2]}
loads: [{at: A, force: 5, direction: alpha}]
ask: {alpha: alpha, M: moment(O)}
