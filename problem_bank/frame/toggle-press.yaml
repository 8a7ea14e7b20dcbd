format: 1
title: Toggle press for setting rivets
topic: frame
skills: [machine, two-force-member]
difficulty: 3
units: {length: in, force: lb}
parameters:
  e: {min: 1, max: 2, step: 0.25, unit: in}
  h: {min: 3, max: 5, step: 0.5, unit: in}
  k: {min: 4, max: 6, step: 0.5, unit: in}
  b: {min: 8, max: 14, step: 1, unit: in}
  P: {min: 20, max: 50, step: 5, unit: lb}
vary: {mirror: true}
text: |
  The bent handle ABD of a rivet press is one piece, pinned to the frame at A. The link BC drives
  the ram C, which slides in a smooth vertical guide and presses on a rivet below it. For a push of
  {{ P }} at D, find the force in the link, and the force on the rivet.
points:
  A: [0, h + k]
  B: [e, k]
  C: [0, 0]
  D: [e + b, k]
bodies: {handle: A-B-D}
bars: [B-C]
supports: {A: pin, C: {roller: right}}
contacts:
  rivet: {at: C, normal: up}
loads:
  - {at: D, force: P, direction: down}
ask:
  BC: axial(B, C)
  N: {value: normal(rivet), label: Force on the rivet}
examples:
  # The link pushes B with N·(1/5, 1). The handle about A: N·(1 + 4/5) = 40·12. BC = -N·√26/5.
  - set: {e: 1, h: 4, k: 5, b: 11, P: 40}
    answers: {BC: -272, N: 266.7}
