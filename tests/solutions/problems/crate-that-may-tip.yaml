format: 1
units: {length: m, force: kN}
title: Does the crate tip?
topic: friction
points: {A: [0, 0], B: [1, 0], C: [1, 2], D: [0, 2], G: [0.5, 1]}
bodies: {crate: {polygon: A-B-C-D, carries: [G]}}
contacts:
  floor: {along: A-B, body: crate, normal: up, friction: 0.6}
loads:
  - {at: G, force: 2, direction: down}
  - {at: D, force: 0.7, direction: right}
ask: {tips: tips(floor), slips: slips(floor)}
