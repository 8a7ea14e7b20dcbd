format: 1
units: {length: m, force: kN}
title: Does the ladder slip?
topic: friction
points: {A: [0, 0], G: [1.5, 2], B: [3, 4]}
bodies: {ladder: A-G-B}
contacts:
  floor: {at: A, body: ladder, normal: up, friction: 0.2}
  wall: {at: B, body: ladder, normal: left, friction: 0.3}
loads: [{at: G, force: 1, direction: down}]
ask: {slips: slips(floor)}
