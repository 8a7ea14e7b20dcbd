format: 1
title: Stage beam that rests on a floor girder
topic: frame
skills: [stacked-beams, beam-reactions]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 2, max: 3.5, step: 0.5, unit: m}
  b: {min: 1, max: 1.5, step: 0.5, unit: m}
  c: {min: 2, max: 3, step: 0.5, unit: m}
  d: {min: 2, max: 3, step: 0.5, unit: m}
  w: {min: 1, max: 3, step: 0.5, unit: kN/m}
  P: {min: 8, max: 18, step: 1, unit: kN}
vary: {mirror: true}
text: |
  The light stage beam DF is pinned to a wall at F. Its other end rests on the light girder AC
  through a roller at B. Loudspeakers put {{ P }} on E, and seating puts {{ w }} on the part AB of
  the girder. Find the vertical reactions.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [a, 0]
  E: [a + c, 0]
  F: [a + c + d, 0]
bodies: {girder: A-B-C, stage: D-E-F}
contacts:
  bearing: {at: D, body: stage, against: girder, normal: up}
supports: {A: pin, C: roller, F: pin}
loads:
  - {at: E, force: P, direction: down}
  - {along: A-B, intensity: w, direction: down, body: girder}
ask:
  F_y: reaction(F).y
  A_y: reaction(A).y
  C_y: reaction(C).y
examples:
  # The stage beam about D: F_y = 12·1/4, which leaves 9 on the roller. The girder about A:
  # C_y = (9·3 + 6·1.5)/4, and A_y = 15 - C_y.
  - set: {a: 3, b: 1, c: 1, d: 3, w: 2, P: 12}
    answers: {F_y: 3, A_y: 6, C_y: 9}
