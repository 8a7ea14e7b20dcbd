format: 1
title: A rod at rest in a smooth bowl
topic: vector
units: {length: m, force: kN}
parameters: {R: {value: 1, unit: m}, L: {value: 3, unit: m}}
unknowns: {theta: {unit: deg, min: 5, max: 44}}
points: {O: [0, 0], B: [R, 0], A: "B - polar(2*R*cos(theta), theta)", G: "A + polar(L/2, theta)", C: "A + polar(L, theta)"}
bodies: {rod: {members: A-C, carries: [G, B]}}
contacts: {bowl: {at: A, body: rod, normal: O - A}, rim: {at: B, body: rod, normal: 90 + theta}}
loads: [{at: G, force: 10, direction: down}]
ask: {theta: theta, N: normal(rim)}
