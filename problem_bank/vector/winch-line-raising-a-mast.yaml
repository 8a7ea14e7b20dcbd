format: 1
title: Moment of a winch line raising a mast
topic: vector
skills: [moment-2d]
difficulty: 2
units: {length: ft, force: lb}
parameters:
  L: {min: 16, max: 30, step: 2, unit: ft}
  theta: {min: 30, max: 70, step: 5, unit: deg}
  a: {min: 10, max: 20, step: 2, unit: ft}
  T: {min: 300, max: 900, step: 50, unit: lb}
  W: {min: 150, max: 350, step: 25, unit: lb}
vary: {mirror: true}
text: |
  A uniform mast OA that weighs {{ W }} is being swung up about its foot O. A winch line from its
  top to B, which is level with O, pulls with {{ T }}. Find the moment about O of the line's pull
  alone, and the total moment of both forces.
figure: {members: [O-G-A]}
points:
  O: [0, 0]
  G: polar(L / 2, theta)
  A: polar(L, theta)
  B: [-a, 0]
loads:
  - {at: A, force: T, toward: B}
  - {at: G, force: W, direction: down}
ask:
  M_T:
    label: Moment of the line's pull about O
    value: cross(A - O, T * unit(B - A))
    unit: lb*ft
    sense: ccw
  M_O: {value: moment(O), label: Total moment about O}
examples:
  # OAB is isosceles, so the line is at 30° and its arm is 20 sin 30° = 10. M_T = 500·10, and the
  # weight gives -200·10 cos 60°.
  - set: {L: 20, theta: 60, a: 20, T: 500, W: 200}
    answers: {M_T: 5000, M_O: 4000}
