format: 1
title: Hayloft jib with a sheave on its end pin
topic: frame
skills: [load-on-pin, frame-pulley, two-force-member]
difficulty: 3
units: {length: ft, force: lb}
parameters:
  a: {min: 6, max: 10, step: 1, unit: ft}
  h: {min: 3, max: 5, step: 0.5, unit: ft}
  e: {min: 2, max: 4, step: 0.5, unit: ft}
  Q: {min: 80, max: 200, step: 20, unit: lb}
  W: {min: 200, max: 600, step: 50, unit: lb}
vary: {mirror: true}
text: |
  One pin B joins the uniform beam AB of a hayloft's jib, its light strut BC and a small,
  frictionless sheave. The beam weighs {{ Q }}. A rope from a winch at E passes over the sheave, and
  holds a pallet of hay that weighs {{ W }}. Find the force in the strut, and the components of the
  force that the pin B exerts on the beam.
points:
  A: [0, 0]
  G: [a / 2, 0]
  B: [a, 0]
  C: [0, -h]
  E: [0, e]
  H: [a, -0.6 * h]
bodies:
  beam: {members: A-B, carries: [G]}
bars: [B-C]
cables: {rope: E-B-H}
supports: {A: pin, C: pin, E: pin}
loads:
  - {at: G, force: Q, direction: down}
  - {at: H, force: W, direction: down}
ask:
  BC: axial(B, C)
  beam_x: pin_force(B, beam).x
  beam_y: pin_force(B, beam).y
examples:
  # The beam about A: the pin lifts it by 120/2. EB is 8.544 long, so the rope pulls the pin 374.5
  # toward the wall and 400 - 140.4 down. The strut pushes it up with 319.6, and out with twice that.
  - set: {a: 8, h: 4, e: 3, Q: 120, W: 400}
    answers: {BC: -714.6, beam_x: 264.6, beam_y: 60}
