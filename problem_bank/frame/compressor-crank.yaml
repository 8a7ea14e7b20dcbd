format: 1
title: Crank of an air compressor
topic: frame
skills: [machine, two-force-member]
difficulty: 3
units: {length: mm, force: N}
parameters:
  r: {min: 40, max: 70, step: 5, unit: mm}
  l: {min: 140, max: 200, step: 10, unit: mm}
  theta: {min: 35, max: 75, step: 5, unit: deg}
  P: {min: 1500, max: 4000, step: 250, unit: N}
unknowns:
  M: {unit: N*m}
vary: {mirror: true}
text: |
  Air pushes the piston C of a compressor toward the crankshaft A with {{ P }}. The crank AB is
  {{ r }} long and stands at {{ theta }} to the line AC; the rod BC is {{ l }} long, and the cylinder
  is smooth. Find the force in the rod, and the {{ clockwise }} couple $M$ that holds the crank.
figure: {dimensions: [A-B, B-C], angles: [C-A-B], lines: [A-C]}
points:
  A: [0, 0]
  B: polar(r, theta)
  C: [r * cos(theta) + sqrt(l ** 2 - (r * sin(theta)) ** 2), 0]
bodies: {crank: A-B}
bars: [B-C]
supports: {A: pin, C: roller}
loads:
  - {at: C, force: P, direction: left}
  - {at: A, couple: -M}
ask:
  BC: axial(B, C)
  couple: {value: M, label: "Magnitude of the couple $M$"}
examples:
  # The rod slopes at φ, with sin φ = 43.30/150. BC = -4000/cos φ. The cylinder pushes 4000 tan φ = 1206
  # sideways, 168.6 mm from A, and M balances that.
  - set: {r: 50, l: 150, theta: 60, P: 4000}
    answers: {BC: -4178, couple: 203.4}
