"""Small problems whose mistaken answers can be worked by hand."""

from pathlib import Path

from grader.marking import mark
from grader.problems import load, parse

CASES = Path(__file__).parents[2] / "cases"


def case(name, **values):
    return load(CASES / f"{name}.yaml").variant(0, values)


def problem(text, units="{length: m, force: kN}"):
    return parse(f"format: 1\ntitle: Test\ntopic: frame\nunits: {units}\n{text}")


def marks_for(variant, earlier=None, diagnose=True, **answers):
    typed = {name: str(value) for name, value in answers.items()}
    return mark(variant, typed, earlier=earlier, diagnose=diagnose)


# A_x = -17.32, A_y = 15.5, B_y = 12.5, V = 5.5, M = 42, M_max = 48.
BEAM = problem("""
points: {A: [0, 0], C: [2, 0], D: [6, 0], B: [10, 0]}
bodies: {beam: A-C-D-B}
supports: {A: pin, B: roller}
loads:
  - {at: C, force: 20, direction: -30}
  - {at: D, force: 18, direction: down}
  - {at: D, couple: 3}
ask:
  A_x: reaction(A).x
  A_y: reaction(A).y
  B_y: reaction(B).y
  R_A: {value: norm(reaction(A)), unit: kN}
  V: shear(A, B, 4)
  M: bending(A, B, 4)
  M_max: peak_bending(A, B)
""").variant()

# A_y = 9, B_y = 18, M = 24.
RAMP_LOAD = problem("""
points: {A: [0, 0], B: [9, 0]}
bodies: {beam: A-B}
supports: {A: pin, B: roller}
loads: [{along: A-B, intensity: [0, 6], direction: down}]
ask: {A_y: reaction(A).y, B_y: reaction(B).y, M: "bending(A, B, 3)"}
""").variant()

# W = 490.5 N, N = 444.5 N and P = 340.7 N.
SLOPE = problem(
    """
parameters: {theta: {choices: [25], unit: deg}}
unknowns: {P: {unit: N, min: 0, max: 2000, seek: greatest}}
points: {A: [0, 0]}
contacts: {slope: {at: A, normal: 90 + theta, friction: 0.3}}
loads:
  - {at: A, force: weight(50), direction: down}
  - {at: A, force: P, direction: theta}
ask: {N: normal(slope), F: friction(slope), push: P}
""",
    units="{length: m, force: N}",
).variant()

ROOF = problem("""
parameters:
  a: {min: 3, max: 6, step: 0.5, unit: m}
  P: {min: 10, max: 40, step: 1, unit: kN}
  Q: {min: 4, max: 12, step: 1, unit: kN}
points: {A: [0, 0], B: [a, 3], C: [2 * a, 0]}
bars: [A-B, B-C, A-C]
supports: {A: pin, C: roller}
loads:
  - {at: B, force: P, direction: down}
  - {at: B, force: Q, direction: right}
ask: {AB: "axial(A, B)", BC: "axial(B, C)", AC: "axial(A, C)", again: "axial(C, A)"}
""")
