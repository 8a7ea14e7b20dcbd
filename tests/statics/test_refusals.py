"""Structures that have no answer, and what their authors are told."""

import pytest

from tests.support.solving import refusal


@pytest.mark.parametrize(
    ("body", "causes"),
    [
        (
            """
            points: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}
            bars: [A-B-C-D]
            supports: {A: pin, D: pin}
            loads: [{at: B, force: 1, direction: right}]
            ask: {q: "axial(A, B)"}
            """,
            ["joints B and C", "free to move"],
        ),
        (
            """
            points: {A: [0, 0], B: [4, 0]}
            bodies: {beam: A-B}
            supports: {A: pin, B: {roller: right}}
            loads: [{at: B, force: 1, direction: down}]
            ask: {q: reaction(A).y}
            """,
            ["body beam", "free to move"],
        ),
        (
            """
            points: {A: [0, 0], B: [0, 3]}
            cables: {stay: A-B}
            supports: {A: pin}
            loads: [{at: B, force: 1, direction: down}]
            ask: {q: tension(stay)}
            """,
            ["cable stay", "compression"],
        ),
        (
            """
            points: {A: [0, 0]}
            contacts: {floor: {at: A, normal: up}}
            loads: [{at: A, force: 1, direction: up}]
            ask: {q: normal(floor)}
            """,
            ["contact floor", "pull"],
        ),
        (
            """
            points: {A: [0, 0], B: [0, 0], C: [1, 1]}
            bars: [A-B-C]
            supports: {A: pin, C: pin}
            ask: {q: "axial(B, C)"}
            """,
            ["Bar A-B", "zero length"],
        ),
        (
            """
            unknowns: {P: {unit: kN, min: 0, max: 3, seek: greatest}}
            points: {A: [0, 0]}
            contacts: {floor: {at: A, normal: up, friction: 0.5}}
            loads: [{at: A, force: [P, -10]}]
            ask: {q: P}
            """,
            ["greatest P", "5\u00a0kN", "outside its range"],
        ),
        (
            """
            unknowns: {t: {unit: deg, min: 0, max: 20, seek: greatest}}
            points: {A: [0, 0]}
            contacts: {slope: {at: A, normal: 90 + t, friction: 0.5}}
            loads: [{at: A, force: 1, direction: down}]
            ask: {q: t}
            """,
            ["greatest t", "outside its range"],
        ),
        (
            """
            unknowns: {t: {unit: deg, min: 40, max: 60, seek: greatest}}
            points: {A: [0, 0]}
            contacts: {slope: {at: A, normal: 90 + t, friction: 0.5}}
            loads: [{at: A, force: 1, direction: down}]
            ask: {q: t}
            """,
            ["no t in its range", "slope would slip"],
        ),
        (
            """
            unknowns: {P: {unit: kN, seek: greatest}}
            points: {A: [0, 0]}
            supports: {A: pin}
            loads: [{at: A, force: P, direction: down}]
            ask: {q: P}
            """,
            ["P has no greatest value"],
        ),
        (
            """
            unknowns: {x: {unit: m, min: 1, max: 3}}
            points: {A: [0, 0], P: [x, 0], B: [4, 0]}
            bodies: {beam: A-P-B}
            supports: {A: pin, B: roller}
            loads: [{at: P, force: 1, direction: down}]
            ask: {q: x}
            """,
            ["Question q", "does not fix"],
        ),
        (
            """
            unknowns: {t: {unit: deg, min: 0, max: 180}}
            points: {A: [0, 0]}
            supports: {A: {roller: right}}
            loads: [{at: A, force: 2, direction: t}, {at: A, force: 1, direction: down}]
            ask: {q: t}
            """,
            ["Question q", "more than one"],
        ),
        (
            """
            unknowns: {a: {unit: deg, min: 5, max: 30, minimize: tension(second)}}
            points: {O: [0, 0], A: "polar(5, 40)", B: "polar(5, -a)"}
            cables: {first: O-A, second: O-B}
            supports: {A: pin, B: pin}
            loads: [{at: O, force: 50, direction: left}]
            ask: {q: a}
            """,
            ["value of a outside its range"],
        ),
        (
            """
            points: {A: [0, 0], B: [1, 0]}
            loads: [{at: A, force: [0, 1]}, {at: B, force: [0, -1]}]
            ask: {q: x_intercept()}
            """,
            ["Question q", "no line of action"],
        ),
    ],
)
def test_what_has_no_answer_says_why(body, causes):
    message = str(refusal(body))
    assert [cause for cause in causes if cause not in message] == []
