format: 1
title: Diagrams of a gantry portal in wind
topic: frame
skills: [diagrams, internal-forces, distributed-load]
difficulty: 3
units: {length: ft, force: kip}
parameters:
  h: {min: 10, max: 16, step: 1, unit: ft}
  a: {min: 6, max: 12, step: 1, unit: ft}
  b: {min: 10, max: 16, step: 1, unit: ft}
  w: {min: 0.2, max: 0.5, step: 0.05, unit: kip/ft}
  P: {min: 8, max: 16, step: 1, unit: kip}
vary:
  ask:
    - {count: 1, from: [N_AB, N_DE]}
    - {count: 1, from: [V_BC, V_CD]}
  mirror: true
text: |
  A welded gantry stands on a pin at A and rollers at E. Its hoist pulls down at C with {{ P }}, and
  wind blows on the leg AB with {{ w }}. Sketch the axial, shear and bending diagrams, and give the
  values listed.
points:
  A: [0, 0]
  B: [0, h]
  C: [a, h]
  D: [a + b, h]
  E: [a + b, 0]
bodies: {gantry: A-B-C-D-E}
supports: {A: pin, E: roller}
loads:
  - {along: A-B, intensity: w, direction: right}
  - {at: C, force: P, direction: down}
ask:
  N_AB: {value: "axial(A, B, 0)", label: Axial force in AB}
  N_DE: {value: "axial(D, E, 0)", label: Axial force in DE}
  V_BC: {value: "shear(B, C, 0)", label: Shear force between B and C}
  V_CD: {value: "shear(C, D, 0)", label: Shear force between C and D}
  M_B: {value: "bending(B, D, 0)", label: Bending moment in the beam at B}
  M_C: bending(B, D, a)
examples:
  # About A: E_y = (6·6 + 10·8)/20 = 5.8, so A = (-6, 4.2). M_B = 6·12 - 6·6, M_C = 5.8·12.
  - set: {h: 12, a: 8, b: 12, w: 0.5, P: 10}
    answers: {N_AB: -4.2, N_DE: -5.8, V_BC: 4.2, V_CD: -5.8, M_B: 36, M_C: 69.6}
