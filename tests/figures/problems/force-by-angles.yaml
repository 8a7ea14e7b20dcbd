format: 1
title: Forces in space by their angles
topic: vector
units: {length: m, force: N}
parameters:
  rise: {min: 20, max: 50, step: 5, unit: deg}
  swing: {min: 20, max: 60, step: 5, unit: deg}
  alpha: {min: 110, max: 130, step: 5, unit: deg}
  beta: {min: 55, max: 65, step: 5, unit: deg}
points: {O: [0, 0, 0]}
loads:
  - at: O
    force: 300
    direction: [cos(rise) * cos(swing), sin(rise), cos(rise) * sin(swing)]
  - at: O
    force: 200
    direction: [cos(alpha), cos(beta), sqrt(1 - cos(alpha) ** 2 - cos(beta) ** 2)]
ask: {R: resultant()}
