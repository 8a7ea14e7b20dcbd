import dataclasses
from pathlib import Path

import pytest

from grader.marking import mark, marks
from grader.problems import ProblemError, load, parse

BRACKET = Path(__file__).parent / "answers" / "problem.yaml"


def asking(question):
    """A variant whose force scale is 100 kN and whose length scale is 10 m."""
    return parse(f"""
format: 1
title: Bands
topic: vector
units: {{length: m, force: kN}}
points: {{O: [0, 0], A: [6, 8]}}
loads: [{{at: A, force: 100, direction: down}}]
ask:
  q: {question}
""").variant()


def verdict(variant, typed, **options):
    return mark(variant, {"q": typed}, **options)["q"].verdict


@pytest.mark.parametrize(
    ("question", "low", "high"),
    [
        ("{value: 80, unit: kN}", 79.2, 80.8),
        ("{value: -0.07 * 1000, unit: kN}", -70.7, -69.3),
        ("{value: 25, unit: kN}", 24.5, 25.5),
        ("{value: 5, unit: kN}", 4.85, 5.15),
        ("{value: 0, unit: kN}", -0.5, 0.5),
        ("{value: 0, unit: N}", -500, 500),
        ("{value: 200, unit: kN*m}", 195, 205),
        ("{value: 0, unit: m}", -0.05, 0.05),
        ("{value: 0, unit: kN, scale: 10}", -0.05, 0.05),
        ("{value: 80, unit: deg}", 79.5, 80.5),
        ("{value: 0.3, unit: none}", 0.297, 0.303),
        ("{value: 0, unit: none}", -0.001, 0.001),
        ("{value: 5, unit: kN, tolerance: {relative: 0.002}}", 4.99, 5.01),
        ("{value: 5, unit: N, tolerance: {absolute: 1}}", 4999, 5001),
        ("{value: 5, unit: kN, tolerance: {relative: 0.1, absolute: 0.1}}", 4.5, 5.5),
        ("{value: 0, unit: kN, tolerance: {relative: 0.1}}", -0.5, 0.5),
    ],
)
def test_the_band_holds_both_its_edges_and_nothing_past_them(question, low, high):
    variant, hair = asking(question), (high - low) * 1e-4
    assert [verdict(variant, repr(edge)) for edge in (low, high)] == ["correct"] * 2
    assert [verdict(variant, repr(past)) for past in (low - hair, high + hair)] == ["incorrect"] * 2


@pytest.mark.parametrize("typed", ["0", "-0.0", "0 lb", "1e-13", "-0.003"])
def test_a_rounding_residue_is_right_for_a_reference_of_zero(typed):
    assert verdict(asking("resultant().x"), typed) == "correct"


@pytest.mark.parametrize("typed", ["1e140", "-1e140", "0 GN", "0 mN", "0.0001 GN", "1e100 mN"])
def test_neither_a_huge_number_nor_an_extreme_unit_widens_the_band(typed):
    assert verdict(asking("resultant().y"), typed) == "incorrect"


def test_an_answer_on_the_edge_is_correct_in_any_unit():
    assert verdict(asking("{value: 80, unit: kN}"), "0.0808 MN") == "correct"


def test_only_a_direction_ignores_whole_turns():
    direction = asking("{value: 359.8, unit: deg, kind: direction}")
    assert [verdict(direction, t) for t in ("-0.2", "0.3", "719.8")] == ["correct"] * 3
    assert [verdict(direction, t) for t in ("179.8", "0.4", "1e30")] == ["incorrect"] * 3
    assert verdict(asking("{value: 30, unit: deg}"), "390") == "incorrect"


def test_a_vector_is_judged_on_the_norm_of_its_error():
    variant = asking("resultant()")
    assert verdict(variant, "(0.6, -100.8)") == "correct"
    assert verdict(variant, "(0.8, -100.8)") == "incorrect"


def test_a_count_is_exact():
    variant = asking("{value: 200, kind: count}")
    assert [verdict(variant, t) for t in ("200", "201", "200.5")] == [
        "correct",
        "incorrect",
        "invalid",
    ]


def test_every_right_choice_and_no_other_must_be_chosen():
    variant = asking("{several: true, choices: {a: 1 > 0, b: 1 < 0, c: 2 > 0}}")
    assert verdict(variant, ["c", "a"]) == "correct"
    assert {verdict(variant, t) for t in (["a"], ["a", "b", "c"], "none")} == {"incorrect"}
    assert [verdict(asking("A.x > 0"), t) for t in ("Yes", "no")] == ["correct", "incorrect"]


def test_an_assignments_tolerance_replaces_the_usual_one_but_not_a_questions_own():
    usual = asking("{value: 80, unit: kN}")
    assert verdict(usual, "84", relative_tolerance=0.05) == "correct"
    assert verdict(usual, "80.3", relative_tolerance=0.002) == "incorrect"
    own = asking("{value: 80, unit: kN, tolerance: {relative: 0.01}}")
    assert verdict(own, "84", relative_tolerance=0.05) == "incorrect"


def test_an_unknown_question_is_an_error_that_lists_the_real_ones():
    with pytest.raises(ProblemError, match=r"no question 'AB'.*strut"):
        mark(load(BRACKET).variant(), {"AB": "1"})


def test_correct_and_invalid_answers_pay_nothing_for_diagnosis(monkeypatch):
    monkeypatch.delattr(marks, "Diagnosis")
    found = mark(load(BRACKET).variant(), {"strut": "12.5 C", "A_x": "ten"})
    assert [each.verdict for each in found.values()] == ["correct", "invalid"]


@pytest.mark.parametrize("typed", ["37.5", "-37.5 C", "3.75 m", "-3750", "1,375"])
def test_what_a_student_is_told_does_not_depend_on_the_reference(typed):
    one, other = (
        mark(asking(f"{{value: {value}, unit: kN, sense: tension}}"), {"q": typed})["q"]
        for value in (61, 87)
    )
    assert dataclasses.asdict(one) == dataclasses.asdict(other)
