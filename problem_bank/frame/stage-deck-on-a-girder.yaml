format: 1
title: Stage beam that rests on a floor girder
topic: frame
skills: [stacked-beams, beam-reactions]
difficulty: 2
units: {length: m, force: kN}
parameters:
  a: {min: 2, max: 3.5, step: 0.5, unit: m}
  b: {min: 1, max: 2, step: 0.5, unit: m}
  c: {min: 1, max: 2, step: 0.5, unit: m}
  d: {min: 2, max: 3, step: 0.5, unit: m}
  w: {min: 1, max: 3, step: 0.5, unit: kN/m}
  P: {min: 8, max: 18, step: 1, unit: kN}
vary: {mirror: true}
text: |
  The light stage beam DF is pinned to a wall at F. Its other end rests on the girder AC through the
  short post BD. A stack of loudspeakers puts {{ P }} on E, and the girder weighs {{ w }}. Find the
  vertical reactions.
points:
  A: [0, 0]
  B: [a, 0]
  C: [a + b, 0]
  D: [a, 1]
  E: [a + c, 1]
  F: [a + c + d, 1]
bodies: {girder: A-B-C, stage: D-E-F}
bars: [B-D]
supports: {A: pin, C: roller, F: pin}
loads:
  - {at: E, force: P, direction: down}
  - {along: A-C, intensity: w, direction: down}
ask:
  F_y: reaction(F).y
  A_y: reaction(A).y
  C_y: reaction(C).y
examples:
  # The stage beam about D: F_y = 12·1/4, which leaves 9 on the post. The girder about A:
  # C_y = (9·3 + 8·2)/4, and A_y = 17 - C_y.
  - set: {a: 3, b: 1, c: 1, d: 3, w: 2, P: 12}
    answers: {F_y: 3, A_y: 6.25, C_y: 10.75}
