from dataclasses import replace

import pytest

from grader import checking
from grader.problems import load
from grader.solutions import page, proof, solution_faults, solution_html
from grader.solutions.algebra.expressions import Num
from grader.solutions.algebra.working import Line
from grader.solutions.deriving import derive
from grader.solutions.mechanics import balances
from tests.solutions.corpus import (
    PUBLISHED,
    UNUSUAL,
    Unreadable,
    printed_sides,
    printed_terms,
    soup_of,
    variant_of,
)

# Four printed figures, through a few operations.
ROUNDING = 4e-3
BEYOND_HAND = {"least-peak-under-a-parabola"}


def printed_equalities(derivation):
    """The sums on each side of every equals sign that can be read from its digits.

    An equation in one unknown is read with the result that is printed under it.
    """
    items = [item for step in derivation.steps for item in step.items if isinstance(item, Line)]
    lines = [printed_sides(line) for line in soup_of(page._items(items)).select(".line")]
    for (sides, relations), (following, _) in zip(lines, [*lines[1:], ([], [])], strict=False):
        known = {}
        if len(following) == 2 and [each.name for each in following[0]] in (["mi"], ["msub"]):
            try:
                known[following[0][0].text] = sum(printed_terms(following[1], {}))
            except Unreadable:
                known = {}
        is_equation = len(sides) == 2 and [each.name for each in sides[0]] not in (["mi"], ["msub"])
        for left, relation, right in zip(sides, relations, sides[1:], strict=False):
            try:
                terms = [
                    printed_terms(side, known if is_equation else {}) for side in (left, right)
                ]
            except Unreadable:
                continue
            if relation == "=":
                yield terms


@pytest.mark.parametrize("path", [*PUBLISHED, *UNUSUAL], ids=lambda path: path.stem)
def test_every_equation_holds_and_the_last_lines_are_the_references(path):
    variant = load(path).variant(1)
    derivation = derive(variant)

    assert list(proof.faults_in(derivation, variant)) == []
    assert [each.question.name for each in derivation.conclusions] == list(variant.asked_names)
    assert any(step.is_stated for step in derivation.steps) == (path.stem in BEYOND_HAND)
    for left, right in printed_equalities(derivation):
        assert sum(left) == pytest.approx(sum(right), abs=ROUNDING * max(map(abs, left + right)))


def test_the_reader_of_printed_lines_reads_each_equation_in_numbers():
    found = list(printed_equalities(derive(variant_of("truss-three-bars"))))

    assert len(found) >= 6
    assert all(sum(right) == 0 and len(left) > 1 for left, right in found)


def test_an_untrue_line_is_a_fault():
    variant = variant_of("truss-three-bars")
    derivation = derive(variant)
    items = derivation.steps[0].items
    items[-1] = replace(items[-1], sides=(items[-1].sides[0], Num(12345.0)))

    assert "untrue equation" in next(proof.faults_in(derivation, variant))


@pytest.fixture
def wrong_lever_arms(monkeypatch):
    right = balances.offsets

    def doubled_in_x(centre, place, scale):
        first, *others = right(centre, place, scale)
        return (Num(2 * first.amount), *others)

    monkeypatch.setattr(balances, "offsets", doubled_in_x)


def test_a_wrong_equation_leads_to_a_wrong_answer_which_is_a_fault(wrong_lever_arms):
    assert solution_faults(variant_of("frame-fixed-bracket")) == [
        "Question M_A: the worked solution misses the answer."
    ]


def test_check_fails_a_problem_whose_solution_misses_the_answer(wrong_lever_arms):
    report = checking.check_problem(variant_of("frame-fixed-bracket").problem, variants=1)

    assert ["the worked solution misses" in failure for failure in report.failures] == [True]


def test_working_that_fails_its_proof_is_never_shown(wrong_lever_arms):
    shown = soup_of(solution_html(variant_of("frame-fixed-bracket")))

    assert "ΣM" not in shown.get_text()
    assert shown.select("dd")[1].get_text().startswith("−3\u00a0kN·m")
