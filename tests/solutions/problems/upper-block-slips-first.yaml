format: 1
title: Upper block slips first
topic: friction
units: {length: m, force: N}
points: {A: [0, 0], B: [2, 0], C: [2, 1], D: [0, 1], E: [0.5, 1], F: [1.5, 1], H: [1.5, 1.5], I: [0.5, 1.5], G: [1, 0.5], J: [1, 1.25]}
bodies: {low: {polygon: A-B-C-D, carries: [G]}, top: {polygon: E-F-H-I, carries: [J]}}
contacts:
  f: {along: A-B, body: low, normal: up, friction: 0.1}
  m: {along: E-F, body: top, against: low, normal: up, friction: 0.2}
loads: [{at: G, force: 200, direction: down}, {at: J, force: 100, direction: down}, {at: J, force: 40, direction: right}]
ask: {a: slips(f), b: slips(m)}
