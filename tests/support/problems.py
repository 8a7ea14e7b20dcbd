"""Small problems for tests of the service, which must not depend on what the bank holds."""

BRACKET = """\
format: 1
title: Roof truss
topic: truss
skills: [method-of-joints]
difficulty: 1
units: {length: m, force: kN}
parameters:
  a: {min: 3, max: 6, step: 0.1, unit: m}
  h: {min: 2, max: 2.9, step: 0.1, unit: m}
  P: {min: 10, max: 40, step: 0.5, unit: kN}
text: The ridge carries {{ P }}. Find the forces in AB and AC.
points:
  A: [0, 0]
  B: [a, h]
  C: [2 * a, 0]
bars: [A-B, B-C, A-C]
supports: {A: pin, C: roller}
loads:
  - {at: B, force: P, direction: down}
ask:
  AB: axial(A, B)
  AC: axial(A, C)
"""

VECTOR = """\
format: 1
title: Two ropes on a hook
topic: vector
units: {length: m, force: N}
parameters:
  P: {min: 100, max: 400, step: 5, unit: N}
  Q: {min: 100, max: 400, step: 5, unit: N}
text: Two ropes pull with {{ P }} and {{ Q }}. Find their resultant.
points:
  O: [0, 0]
loads:
  - {at: O, force: P, direction: 20}
  - {at: O, force: Q, direction: 70}
ask:
  R: resultant()
"""

CHOICE = """\
format: 1
title: Crate on a floor
topic: friction
units: {length: m, force: N}
parameters:
  P: {min: 10, max: 100, step: 1, unit: N}
text: A crate that weighs 500 N is pushed with {{ P }}. Does it slip?
points:
  A: [0, 0]
contacts:
  floor: {at: A, normal: up, friction: 0.5}
loads:
  - {at: A, force: 500, direction: down}
  - {at: A, force: P, direction: right}
ask:
  slips: slips(floor)
  N: normal(floor)
"""


SEVERAL = (
    BRACKET.partition("ask:")[0]
    + """\
ask:
  idle:
    label: Which bars carry no force?
    several: true
    choices:
      AB: axial(A, B) == 0
      AC: axial(A, C) == 0
"""
)


def titled(title, text=BRACKET):
    """The same problem under another title."""
    first, _, rest = text.split("\n", 2)
    return f"{first}\ntitle: {title}\n{rest}"
