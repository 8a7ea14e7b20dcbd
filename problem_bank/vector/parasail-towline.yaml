format: 1
title: A parasail's towline, by bearing and elevation
topic: vector
skills: [direction-cosines, components]
difficulty: 2
units: {length: ft, force: lb}
parameters:
  T: {min: 300, max: 800, step: 25, unit: lb}
  phi: {min: 25, max: 55, step: 5, unit: deg}
  theta: {min: 20, max: 60, step: 5, unit: deg}
vary:
  ask:
    - {count: 1, from: [theta_x, theta_z]}
text: |
  A parasail's towline OA pulls on a boat's winch O with {{ T }}. It rises at {{ phi }} above the
  horizontal $xz$ plane. Its shadow OB on that plane is {{ theta }} from the $+x$ axis, toward
  $+z$. Find the components of the pull, and the direction angle listed.
figure: {lines: [O-B-A, O-X], angles: [B-O-A, X-O-B], hide: [dimensions, X]}
points:
  O: [0, 0, 0]
  A: 100 * [cos(phi) * cos(theta), sin(phi), cos(phi) * sin(theta)]
  B: [A.x, 0, A.z]
  X: [60, 0, 0]
loads:
  - {at: O, force: T, toward: A}
ask:
  F: {value: resultant(), label: Pull on the winch}
  theta_x: {value: "angle(resultant(), [1, 0, 0])", unit: deg, label: Angle with the $+x$ axis}
  theta_z: {value: "angle(resultant(), [0, 0, 1])", unit: deg, label: Angle with the $+z$ axis}
examples:
  # The level part is H = 500·cos 30° = 433. X = H·cos 40° = 331.7, Y = 250, Z = H·sin 40° = 278.3,
  # and each cosine is a component over 500.
  - set: {T: 500, phi: 30, theta: 40}
    answers: {F: [331.7, 250, 278.3], theta_x: 48.44, theta_z: 56.17}
