format: 1
title: Cylinders at rounded points
topic: vector
units: {length: m, force: N}
points: {A: [0, 1], B: [1.41, 2.41], F: [0.707, 1.707], D: [0, 0], E: [-1, 1], G: [2.41, 2.41]}
bodies: {a: {circle: A, radius: 1}, b: {circle: B, radius: 1}}
contacts: {d: {at: D, body: a, normal: up}, e: {at: E, body: a, normal: right}, f: {at: F, body: b, against: a, normal: 45.1}, g: {at: G, body: b, normal: left}}
loads: [{at: A, force: 10, direction: down}, {at: B, force: 10, direction: down}]
ask: {d: normal(d), g: normal(g)}
