format: 1
title: Do the links hold this platform?
topic: frame
skills: [frame-determinacy, two-force-member]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 2, max: 4, step: 1, unit: m}
  b: {min: 2, max: 4, step: 1, unit: m}
  c: {min: 2, max: 3, step: 1, unit: m}
  h: {min: 2, max: 3.5, step: 0.5, unit: m}
  # Each foot is offset by p, plus s for each metre from A, so the links are parallel (s = 0) or
  # their lines meet at one point. The foot F is then moved by e.
  p: {choices: [-1, -0.5, 0, 0.5, 1], unit: m}
  s: {choices: [-0.25, 0, 0, 0.25]}
  e: {choices: [-0.5, 0, 0, 0, 0, 0.5], unit: m}
vary:
  optional:
    fourth: {bars: D-H, supports: H}
  mirror: true
text: |
  A rigid work platform ABCD stands on the links shown, each pinned at both ends. Use the dimensions
  to decide whether they hold it against every load in its plane, and count the link forces that
  are redundant.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [a + b + c, 0]
  E: [p, -h]
  F: [p + (1 + s) * a + e, -h]
  G: [p + (1 + s) * (a + b), -h]
  H: [p + (1 + s) * (a + b + c), -h]
bodies: {platform: A-B-C-D}
bars: [A-E, B-F, C-G, D-H]
supports: {E: pin, F: pin, G: pin, H: pin}
ask:
  held:
    label: Is the platform properly held?
    choices:
      Yes, against every load: mechanisms() == 0
      No, it can start to slide without turning: mechanisms() > 0 and not can_turn(platform)
      No, it can start to turn about a point: can_turn(platform)
  redundants:
    label: How many link forces are redundant?
    value: indeterminacy()
examples:
  # Tops at x = 0, 2, 4 and feet at 1, 2.5, 4: all three lines pass through (4, -8), so three forces
  # give only two independent equations.
  - set: {a: 2, b: 2, c: 2, h: 2, p: 1, s: -0.25, e: 0, fourth: absent}
    answers: {held: "No, it can start to turn about a point", redundants: 1}
  # Four links that all lean 1 in 3 resist nothing across them: 4 forces - 2 equations.
  - set: {a: 3, b: 2, c: 2, h: 3, p: 1, s: 0, e: 0, fourth: present}
    answers: {held: "No, it can start to slide without turning", redundants: 2}
  # BF leans and the others are upright, so all three equations count: 4 - 3.
  - set: {a: 3, b: 2, c: 2, h: 3, p: 0, s: 0, e: 0.5, fourth: present}
    answers: {held: "Yes, against every load", redundants: 1}
