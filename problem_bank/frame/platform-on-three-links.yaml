format: 1
title: Do three links hold this platform?
topic: frame
skills: [frame-determinacy, two-force-member]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 2.4, max: 5, step: 0.2, unit: m}
  b: {min: 2, max: 5, step: 0.2, unit: m}
  h: {min: 1, max: 2, step: 0.25, unit: m}
vary:
  points:
    X-Y: [G-H, D-F, G-F, D-H, D-I, G-J]
  mirror: true
text: |
  A rigid work platform ABC is held by three links, each pinned at both ends. Say whether they hold
  it against every load in its plane, and count the link forces that are redundant.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [0, -h]
  E: [a, -h]
  F: [a + b, -h]
  G: [a / 2, -h]
  H: [a + b / 2, -h]
  I: [a + b + 1.5, 0]
  J: [a + b + 1, -h]
bodies: {platform: A-B-C}
bars: [A-X, B-E, C-Y]
supports: {X: pin, E: pin, Y: pin}
ask:
  held:
    label: Is the platform properly held?
    choices:
      Yes, against every load: mechanisms() == 0
      # Where it is loose, links of one length are the parallel ones.
      No, it can start to slide sideways: mechanisms() > 0 and norm(X - A) == norm(E - B)
      No, it can start to turn about a point: mechanisms() > 0 and norm(X - A) > norm(E - B)
  redundants:
    label: How many link forces are redundant?
    value: indeterminacy()
examples:
  # The lines of all three links meet 2h below B, so they give only two independent equations.
  - set: {a: 3, b: 4, h: 1.5, X-Y: G-H}
    answers: {held: "No, it can start to turn about a point", redundants: 1}
  # Two links are parallel and the third is not, so the three forces are independent.
  - set: {a: 3, b: 4, h: 1.5, X-Y: G-F}
    answers: {held: "Yes, against every load", redundants: 0}
