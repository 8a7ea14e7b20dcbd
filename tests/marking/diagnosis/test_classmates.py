from grader.marking import other_variant
from tests.marking.diagnosis.structures import ROOF

OWN = ROOF.variant(values={"a": 4, "P": 20, "Q": 8})
CLASS = {
    "near": ROOF.variant(values={"a": 5, "P": 31, "Q": 5}),
    "far": ROOF.variant(values={"a": 3, "P": 12, "Q": 11}),
    "twin": ROOF.variant(values={"a": 4, "P": 20, "Q": 8}),
}
COPIED = {name: float(f"{value:.3g}") for name, value in CLASS["near"].answers().items()}


def test_three_answers_of_one_classmate_are_a_lead():
    assert other_variant(OWN, COPIED, CLASS) == ["near"]


def test_a_force_asked_twice_counts_once():
    assert other_variant(OWN, {**COPIED, "AB": 1.0}, CLASS) == []


def test_answers_of_different_classmates_do_not_add_up():
    assert other_variant(OWN, {**COPIED, "AB": CLASS["far"].answers()["AB"]}, CLASS) == []


def test_right_answers_are_no_lead_even_with_a_twin_in_the_class():
    assert other_variant(OWN, OWN.answers(), CLASS) == []


def test_unanswered_questions_are_passed_over():
    assert other_variant(OWN, {**COPIED, "again": None}, CLASS) == ["near"]
