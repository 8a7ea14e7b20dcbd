format: 1
title: Beam with every kind of load
topic: frame
units: {length: ft, force: kip}
parameters:
  a: {min: 4, max: 8, step: 1, unit: ft}
  w: {min: 1, max: 3, step: 0.5, unit: kip/ft}
  slope: {min: 20, max: 40, step: 10, unit: deg}
vary: {mirror: true}
points: {A: [0, 0], B: [a, 0], C: [a + 1, 0], D: [16, 0], E: [22, 0], F: [30, 0]}
bodies: {first: A-B-C-D, second: D-E-F}
supports: {A: fixed, F: {roller: 90 + slope}}
loads:
  - {along: A-B, intensity: [0, w], direction: down}
  - {along: B-D, intensity: w, direction: down}
  - {along: D-F, intensity: [0, 2, 0], direction: down}
  - {at: C, force: 8, direction: down, label: P_1}
  - {at: E, force: 6, direction: [3, 4]}
ask: {R: reaction(A), M: reaction_moment(A)}
