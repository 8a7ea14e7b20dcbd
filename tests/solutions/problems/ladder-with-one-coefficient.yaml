format: 1
units: {length: m, force: kN}
title: One coefficient at floor and wall
topic: friction
unknowns: {mu: {min: 0.01, max: 1, seek: least}}
points: {A: [0, 0], G: [1.5, 2], B: [3, 4]}
bodies: {ladder: A-G-B}
contacts:
  floor: {at: A, body: ladder, normal: up, friction: mu}
  wall: {at: B, body: ladder, normal: left, friction: mu}
loads: [{at: G, force: 1, direction: down}]
ask: {mu: mu, N: normal(floor)}
