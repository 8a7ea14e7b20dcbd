format: 1
units: {length: m, force: kN}
title: Least coefficient on a drum
topic: friction
unknowns: {mu: {min: 0.01, max: 1, seek: least}}
points: {A: [-0.5, -2], D: [0, 0], B: [0.5, -2]}
cables: {rope: A-D-B}
drums: {D: {radius: 0.5, wrap: cw, friction: mu}}
loads:
  - {at: A, force: 1, direction: down}
  - {at: B, force: 3, direction: down}
ask: {mu: mu}
