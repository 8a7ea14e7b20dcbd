"""The keys of a question beyond its value, and the numbers that they may be worked out from."""

from fractions import Fraction

import pytest

import grader
from tests.support.solving import close, problem, refusal

STRUT = """
    parameters: {P: {value: 500, unit: N}}
    points: {A: [0, 0], B: [0, 1]}
    bars: [A-B]
    supports: {A: pin}
    loads: [{at: B, force: P, direction: down}]
    ask:
      F: """


def asking(question):
    return problem(STRUT + question).variant(seed=1)


def test_a_fixed_number_is_in_the_unit_beside_it():
    variant = asking("axial(A, B)")
    assert (variant.parameters, variant.answers()) == ({"P": 500}, close({"F": -0.5}))


def test_points_and_tolerances_can_be_expressions():
    [question] = asking(
        '{value: "axial(A, B)", points: 1 / 2, tolerance: {absolute: P / 10, relative: 2 / 100}}'
    ).questions
    assert question.points == Fraction(1, 2)
    assert (question.tolerance.absolute, question.tolerance.relative) == pytest.approx((0.05, 0.02))


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("sense: compression", "positive for 'tension'"),
        ("points: P", "same in every variant"),
        ("points: 1 / 0", "divides by zero"),
        ("tolerance: {relative: 2}", "less than 1"),
        ("tolerance: {absolute: -P}", "cannot be negative"),
        ("tolerance: {absolute: Q}", "'Q' is not a parameter"),
    ],
)
def test_a_key_that_would_spoil_the_marking_is_refused(keys, cause):
    with pytest.raises(grader.ProblemError) as caught:
        _ = asking(f'{{value: "axial(A, B)", {keys}}}').questions
    assert cause in caught.value.cause
    assert caught.value.line == 11


def test_compression_is_made_positive_by_a_minus_sign():
    [question] = asking('{value: "-axial(A, B)", sense: compression}').questions
    assert question.sense == "compression"


def test_a_query_of_three_arguments_that_lacks_its_quotes_is_told_so():
    assert "put quotes" in refusal(STRUT + "{value: axial(A, B, 1), unit: kN}").cause
