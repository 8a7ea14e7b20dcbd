format: 1
title: The angle that spares the harder-working cable
topic: vector
units: {length: m, force: kN}
unknowns: {alpha: {unit: deg, min: 20, max: 80, minimize: "max(tension(r2), tension(r1))"}}
points: {O: [0, 0], A: "polar(2, 110)", B: "polar(2, alpha)"}
cables: {r1: O-A, r2: O-B}
supports: {A: pin, B: pin}
loads: [{at: O, force: 5, direction: down}]
ask: {alpha: alpha, T: tension(r2), T1: tension(r1)}
