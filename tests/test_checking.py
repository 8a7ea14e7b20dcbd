"""What the check of a problem counts, warns of, and fails."""

from grader import checking
from grader.checking import check_problem
from grader.problems import ProblemError
from tests.support.solving import problem

HANGER = """
    parameters: {sag: {choices: [1, 2], unit: m}, unstated: {min: 1, max: 1000, step: 1}}
    points: {A: [0, 0], B: [2, -sag], C: [5, 0]}
    bars: [A-B-C]
    supports: {A: pin, C: pin}
    loads: [{at: B, force: 10, direction: down}]
    ask: {F: {value: "axial(A, B)"}}
"""


def test_variants_are_distinct_only_if_a_student_could_tell_them_apart():
    report = check_problem(problem(HANGER), variants=8)
    assert (report.variants, report.distinct, report.warnings) == (8, 2, [])


def test_a_near_mechanism_is_warned_of_once_and_still_passes():
    report = check_problem(problem(HANGER.replace("[1, 2]", "[0.001]")), variants=3)
    [warning] = report.warnings
    assert "1,200 times the largest load" in warning
    assert warning.endswith("(seed 1)")
    assert report.failures == []


def test_an_answer_that_is_not_marked_correct_at_three_figures_fails():
    strict = HANGER.replace('B)"}', 'B)", tolerance: {relative: 0.000001}}')
    [failure] = check_problem(problem(strict), variants=1).failures
    assert "the rounded answer, is incorrect" in failure


def test_a_figure_that_cannot_be_drawn_fails(monkeypatch):
    def refuse(variant):
        raise ProblemError("No figure.")

    monkeypatch.setattr(checking, "draw", refuse)
    assert check_problem(problem(HANGER), variants=1).failures == ["test.yaml: No figure. (seed 1)"]
