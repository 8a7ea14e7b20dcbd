"""Geometry typed to three figures, as an author copies it from a sketch."""

from math import radians, sin

import pytest

from tests.support.solving import answers, close, refusal

RAFTER = """
    points: {A: [0, 0], B: [1.73, 1], C: [4.33, 2.5]}
    bodies: {rafter: A-B-C}
"""


@pytest.mark.parametrize("run", ["A-C", "C-A", "A-B-C"])
def test_a_rounded_point_lies_on_its_member(run):
    assert answers(f"""{RAFTER}
    supports: {{A: pin, C: roller}}
    loads: [{{along: {run}, intensity: 2, direction: down}}]
    ask: {{M: "peak_bending(A, C)", V: "shear(A, C, 5)"}}
    """) == close({"M": 10 * 4.33 / 8, "V": -4.33}, 1e-3)


def test_rounding_makes_no_change_of_sign_of_its_own():
    assert "never changes sign" in str(
        refusal(f"""{RAFTER}
    supports: {{A: pin, C: roller}}
    loads: [{{along: A-C, intensity: [1, 3], direction: down}}]
    ask: {{x: "contraflexure(A, C)"}}
    """)
    )


def test_a_short_load_lies_on_a_long_member():
    assert answers("""
        points: {A: [0, 0], B: [0.87, 0.5], C: [8.66, 5]}
        bodies: {rafter: A-C}
        supports: {C: fixed}
        loads: [{along: A-B, intensity: 2, direction: down}]
        ask: {M: "bending(A, C, 10)"}
    """) == close({"M": -2.007 * 8.225}, 1e-3)


def test_a_real_kink_is_not_taken_for_rounding():
    error = refusal(f"""{RAFTER.replace("1.73, 1]", "1.73, 1.1]")}
    supports: {{A: pin, C: roller}}
    ask: {{M: "bending(A, C, 1)"}}
    """)
    assert "no body has straight members all that way" in error.cause


def test_a_circle_is_pushed_through_its_centre():
    assert answers("""
        points: {O: [0, 0], A: [-0.26, -0.15], B: [0.22, -0.21]}
        bodies: {pipe: {circle: O, radius: 0.3}}
        contacts: {a: {at: A, body: pipe, normal: 30}, b: {at: B, body: pipe, normal: 135}}
        loads: [{at: O, force: 10, direction: down}]
        ask: {N: normal(a)}
    """) == close({"N": 10 * sin(radians(45)) / sin(radians(105))})


@pytest.mark.parametrize(
    ("x", "advice"), [(4.33, "may have been rounded"), (4, "leaves B on a tangent")]
)
def test_a_weight_that_does_not_hang_on_its_tangent_is_told_why(x, advice):
    error = refusal(f"""
        points: {{B: [4, 0], C: [1, 3], W: [{x}, -2]}}
        pulleys: {{B: {{radius: 1 / 3, wrap: cw}}}}
        cables: {{rope: C-B-W}}
        supports: {{B: pin, C: pin}}
        loads: [{{at: W, force: 10, direction: down}}]
        ask: {{T: tension(rope)}}
    """)
    assert "joint W is free to move" in error.cause
    assert advice in error.cause
