format: 1
title: Holding a ferry on a bollard
topic: friction
skills: [belt]
difficulty: 1
units: {length: m, force: N}
parameters:
  beta: {min: 30, max: 150, step: 15, unit: deg}
  n: {choices: [1, 2]}
  wrap: {value: 360 * n + beta, unit: deg}
  P: {min: 100, max: 300, step: 10, unit: N}
  mu: {min: 0.2, max: 0.35, step: 0.05}
unknowns:
  T: {unit: kN, min: 0, max: 200, seek: greatest}
vary: {mirror: true}
text: |
  Seen from above, a ferry's mooring line comes from A and wraps a fixed bollard D. The line lies on
  the bollard for {{ wrap }}, whole turns included, and a deckhand holds its tail B with {{ P }}.
  The coefficient of static friction is {{ mu }}. Find the greatest pull $T$ from the ferry that the
  deckhand can hold.
figure: {hide: [dimensions], notes: {A: ferry, B: deckhand}}
points:
  D: [0, 0]
  A: [-0.9, 0.2]
  B: polar(0.2, 90 - beta) + polar(0.7, -beta)
cables: {line: A-D-B}
drums:
  D: {radius: 0.2, wrap: cw, friction: mu, turns: n}
loads:
  - {at: A, force: T, direction: left}
  - {at: B, force: P, direction: -beta}
ask:
  T_max: T
examples:
  # The wrap is 450°, or 2.5π: T = 0.2·exp(0.3·2.5·π) = 2.11 kN.
  - set: {beta: 90, n: 1, P: 200, mu: 0.3}
    answers: {T_max: 2.11}
