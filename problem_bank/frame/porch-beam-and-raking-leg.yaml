format: 1
title: Porch frame with a load on its shared pin
topic: frame
skills: [load-on-pin, pin-forces]
difficulty: 3
units: {length: m, force: kN}
parameters:
  a: {min: 3, max: 5, step: 0.5, unit: m}
  b: {min: 1, max: 2, step: 0.5, unit: m}
  h: {min: 2, max: 3, step: 0.2, unit: m}
  w: {min: 1, max: 3, step: 0.5, unit: kN/m}
  P: {min: 6, max: 14, step: 1, unit: kN}
  Q: {min: 2, max: 6, step: 1, unit: kN}
vary: {mirror: true}
text: |
  A porch beam AB carries {{ w }}, and is held up by the leg BDC. A planter of {{ P }} hangs from
  the pin B itself, not from either member. A tarpaulin pulls the leg's midpoint D to the
  {{ right }} with {{ Q }}. Find the listed components of the forces that the pin B exerts on the
  members.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, -h]
  D: [a + b / 2, -h / 2]
bodies: {beam: A-B, leg: B-D-C}
supports: {A: pin, C: pin}
loads:
  - {along: A-B, intensity: w, direction: down}
  - {at: B, force: P, direction: down}
  - {at: D, force: Q, direction: right}
ask:
  beam_y: pin_force(B, beam).y
  leg_y: pin_force(B, leg).y
  leg_x: pin_force(B, leg).x
examples:
  # The beam about A: the pin lifts it by 6/2. The pin then presses the leg with 3 + 10. The leg
  # about C: 2·leg_x = 13·1.5 - 4·1.
  - set: {a: 4, b: 1.5, h: 2, w: 1.5, P: 10, Q: 4}
    answers: {beam_y: 3, leg_y: -13, leg_x: 7.75}
