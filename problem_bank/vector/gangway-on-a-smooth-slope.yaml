format: 1
title: Gangway between a smooth deck and a smooth slope
topic: vector
skills: [smooth-contacts]
difficulty: 3
units: {length: m, force: N}
parameters:
  L: {min: 3, max: 6, step: 0.5, unit: m}
  theta: {min: 10, max: 25, step: 5, unit: deg}
  beta: {min: 40, max: 65, step: 5, unit: deg}
  m: {min: 40, max: 120, step: 5, unit: kg}
unknowns:
  P: {unit: N}
vary: {mirror: true}
text: |
  A uniform gangway AB of mass {{ m }} lies at {{ theta }} to the horizontal. Its wheels at A roll
  freely on a level deck, and those at B on a quay wall that slopes at {{ beta }}. Find the force on
  each end from its surface, and the horizontal force $P$ at A that holds the gangway still. Take
  $g$ = 9.81 m/s².
points:
  A: [0, 0]
  G: polar(L / 2, theta)
  B: polar(L, theta)
bodies: {gangway: A-G-B}
contacts:
  deck: {at: A, body: gangway, normal: up}
  quay: {at: B, body: gangway, normal: 90 + beta}
loads:
  - {at: G, force: weight(m), direction: down}
  - {at: A, force: P, direction: right}
ask:
  N_A: normal(deck)
  N_B: normal(quay)
  hold: {value: P, label: Force $P$}
examples:
  # About A: B = 981·cos 20°/(2·cos 30°) = 532.2. Then P = B·sin 50° = 407.7, A = 981 - B·cos 50° =
  # 638.9.
  - set: {L: 4, theta: 20, beta: 50, m: 100}
    answers: {N_A: 638.9, N_B: 532.2, hold: 407.7}
