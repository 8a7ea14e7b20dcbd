format: 1
title: Gangway whose rollers rest on a slipway
topic: truss
skills: [wind-load, joints]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 1.5, max: 3, step: 0.25, unit: m}
  h: {min: 1, max: 1.75, step: 0.25, unit: m}
  theta: {min: 15, max: 30, step: 5, unit: deg}
  P: {min: 6, max: 12, step: 1, unit: kN}
  Q: {min: 2, max: 6, step: 1, unit: kN}
vary:
  points: {X-Y: [B-C, C-B]}
  ask:
    - {count: 1, from: [AB, CD]}
    - {count: 1, from: [AE, EF]}
  mirror: true
text: |
  A ferry gangway is pinned at A. Its rollers at D rest on a slipway that slopes at {{ theta }} to
  the horizontal. A baggage cart puts {{ P }} on {{ X }}, and passengers put {{ Q }} on {{ Y }}.
  Find the reactions and the member forces listed.
points:
  A: [0, 0]
  B: [a, 0]
  C: [2 * a, 0]
  D: [3 * a, 0]
  E: [a, h]
  F: [2 * a, h]
bars: [A-B-C-D-F-E-A, E-B-F-C]
supports: {A: pin, D: {roller: 90 + theta}}
loads:
  - {at: X, force: P, direction: down}
  - {at: Y, force: Q, direction: down}
ask:
  R_D: norm(reaction(D))
  A_x: reaction(A).x
  AB: axial(A, B)
  CD: axial(C, D)
  AE: axial(A, E)
  EF: axial(E, F)
examples:
  # About A: D_y = (18 + 24)/6 = 7, so R_D = 7/cos 30°, A_x = 7 tan 30° and A_y = 8. Joint A: AE = -8/0.6,
  # AB = 10.667 - 4.041. Joint D: CD = 9.333 - 4.041. Joint E: EF = 0.8·AE.
  - set: {a: 2, h: 1.5, theta: 30, P: 9, Q: 6, X-Y: B-C}
    answers: {R_D: 8.083, A_x: 4.041, AB: 6.625, CD: 5.292, AE: -13.33, EF: -10.67}
