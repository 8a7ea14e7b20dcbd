format: 1
title: Pipe at rounded points
topic: vector
units: {length: m, force: N}
points: {O: [0, 0], A: [-0.26, -0.15], B: [0.21, -0.21]}
bodies: {a: {circle: O, radius: 0.3}}
contacts: {d: {at: A, body: a, normal: 30}, e: {at: B, body: a, normal: 135}}
loads: [{at: O, force: 10, direction: down}]
ask: {d: normal(d)}
