format: 1
title: The lowest drum from which a rope holds a load
topic: friction
units: {length: m, force: kN}
unknowns: {h: {unit: m, min: 0.6, max: 9, seek: least}}
points: {A: [0, 0], F: [3, h], E: [3.5, -1], K: [-2, 0]}
cables: {rope: A-F-E, tie: A-K}
drums: {F: {radius: 0.5, wrap: cw, friction: 0.1}}
supports: {K: pin}
loads: [{at: A, force: 3.5, direction: down}, {at: E, force: 5, direction: down}]
ask: {h: h, wrap: wrap_angle(F)}
