format: 1
title: Compound Fink roof over a workshop
topic: truss
skills: [compound-truss, roof-truss, sections]
difficulty: 3
units: {length: ft, force: kip}
parameters:
  a: {min: 5, max: 8, step: 1, unit: ft}
  e: {min: 1, max: 2, step: 0.5, unit: ft}
  k: {min: 2.5, max: 4, step: 0.5, unit: ft}
  P: {min: 1, max: 3, step: 0.5, unit: kip}
  Q: {min: 1, max: 4, step: 0.5, unit: kip}
vary:
  points: {X: [G, N]}
  ask:
    - {count: 1, from: [DE, EH]}
    - {count: 2, from: [CG, GH, CH]}
text: |
  A symmetric workshop truss has straight rafters, and H and O lie midway along GE and NE. The roof
  puts {{ P }} on each of the seven upper joints, and a chain hoist hangs from {{ X }} with {{ Q }}.
  Find the forces in the members listed.
hints:
  - Working from A, you soon meet joints with three unknowns. Find the tie GN from a section first.
points:
  A: [0, 0]
  B: [a, k]
  C: [2 * a, 2 * k]
  D: [3 * a, 3 * k]
  E: [4 * a, 4 * k]
  F: [a + e, 0]
  G: [2 * (a + e), 0]
  H: [3 * a + e, 2 * k]
  I: [5 * a, 3 * k]
  J: [6 * a, 2 * k]
  K: [7 * a, k]
  L: [8 * a, 0]
  M: [7 * a - e, 0]
  N: [6 * a - 2 * e, 0]
  O: [5 * a - e, 2 * k]
bars: [A-B-C-D-E-I-J-K-L-M-N-G-F-A, B-F-C-G-H-E-O-N-J-M-K, C-H-D, J-O-I]
supports: {A: pin, L: roller}
loads:
  - {at: B, force: P, direction: down}
  - {at: C, force: P, direction: down}
  - {at: D, force: P, direction: down}
  - {at: E, force: P, direction: down}
  - {at: I, force: P, direction: down}
  - {at: J, force: P, direction: down}
  - {at: K, force: P, direction: down}
  - {at: X, force: Q, direction: down}
ask:
  GN: axial(G, N)
  DE: axial(D, E)
  EH: axial(E, H)
  CG: axial(C, G)
  GH: axial(G, H)
  CH: axial(C, H)
examples:
  # A_y = 9. About E: GN = (216 - 72 - 24)/12. About G, DE's horizontal part is -120/8, so EH's is 5.
  # Joints A, B, F give FG = 16; joint G gives CG = -√52/2, GH = √52; joint H gives CH = 5 - 4 + 1.
  - set: {a: 6, e: 2, k: 3, P: 2, Q: 3, X: G}
    answers: {GN: 10, DE: -16.77, EH: 9.014, CG: -3.606, GH: 7.211, CH: 2}
