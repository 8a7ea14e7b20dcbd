format: 1
units: {length: m, force: kN}
title: A sum that statics fixes, of forces that it does not
topic: frame
points: {A: [0, 0], B: [2, 0], C: [6, 0]}
bodies: {beam: A-B-C}
supports: {A: pin, C: pin}
loads: [{at: B, force: 4, direction: -60}]
ask:
  A_y: reaction(A).y
  both: {value: reaction(A).x + reaction(C).x, unit: kN}
