format: 1
units: {length: m, force: kN}
title: Plain <b>vector</b> algebra
topic: vector
parameters:
  a: {choices: [300], unit: mm}
  u: [1, -2, 2]
  v: [a, 4, 0]
  w: cross(u, v) + 2 * u
ask:
  size: {value: norm(w), unit: none}
  between: {value: "angle(u, v)", unit: deg}
  along: {value: "dot(w, unit(u)) if a < 1 else 0", unit: none}
  twice: {value: 2 * a, unit: mm}
  square: {label: <i>Square</i>?, value: "dot(u, v) == 0"}
