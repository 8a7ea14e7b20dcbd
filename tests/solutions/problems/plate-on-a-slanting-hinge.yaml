format: 1
units: {length: m, force: kN}
title: Plate on two ball joints and a wire
topic: vector
points: {A: [0, 0, 3], B: [4, 0, 0], C: [4, 0, 3], G: [3, 0, 2], K: [1, 4, 0]}
bodies: {plate: {polygon: A-B-C, carries: [G]}}
cables: {wire: C-K}
supports: {A: pin, B: pin, K: pin}
loads: [{at: G, force: 2, direction: down}]
ask: {T: tension(wire)}
