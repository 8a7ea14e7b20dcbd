"""Parts that only some variants have, and the queries that class a layout."""

import json
from collections import Counter

import pytest

import grader
from grader.checking import check_problem
from grader.problems.writing import variant_file
from tests.support.solving import answers, close, problem, refusal

PANEL = """
    vary:
      optional:
        cross: B-D
        prop: {bars: C-E, supports: E, chance: 0.2}
    points: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3], E: [8, 0]}
    bars: [A-B-C-D-A-C, B-D, C-E]
    supports: {A: pin, B: roller, E: pin}
    ask: {degree: indeterminacy(), internal: internal_indeterminacy()}
"""
DECK = """
    parameters: {lean: {choices: [0]}, shift: {choices: [0]}}
    points:
      {A: [0, 0], B: [2, 0], C: [4, 0], D: [lean, -2], E: [2 + shift, -2], F: [4 - lean, -2]}
    bodies: {deck: A-B-C}
    bars: [A-D, B-E, C-F]
    supports: {D: pin, E: pin, F: pin}
    ask: {motions: mechanisms(), turns: can_turn(deck)}
"""
BLOCK = """
    parameters: {P: {choices: [3], unit: kN}}
    points: {A: [0, 0]}
    contacts: {floor: {at: A, normal: up, friction: 0.5, kinetic: 0.4}}
    loads: [{at: A, force: [P, -10]}]
    ask: {F: friction_force(floor)}
"""


@pytest.mark.parametrize(
    ("cross", "prop", "degree", "internal"),
    [
        ("absent", "absent", 0, 0),
        ("present", "absent", 1, 1),
        ("absent", "present", 1, 0),
        ("present", "present", 2, 1),
    ],
)
def test_a_spare_diagonal_is_internal_and_a_spare_prop_is_not(cross, prop, degree, internal):
    assert answers(PANEL, cross=cross, prop=prop) == {"degree": degree, "internal": internal}


def test_each_optional_group_is_drawn_with_its_own_chance():
    panel = problem(PANEL)
    drawn = Counter(pair for seed in range(100) for pair in panel.variant(seed).form.points)
    assert 35 < drawn["cross", "present"] < 65
    assert 10 < drawn["prop", "present"] < 30


def test_absent_parts_stay_absent_once_stored_or_written_out():
    variant = problem(PANEL).variant(values={"prop": "absent"})
    stored = variant.problem.restore(json.loads(json.dumps(variant.drawn)))
    for again in (stored, grader.parse(variant_file(variant)).variant(seed=1)):
        model = again.neutral_model
        assert [support.at for support in model.supports] == ["A", "B"]
        assert ("B", "D") in model.bars
        assert ("C", "E") not in model.bars


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ("cross: B-D", "cross: A-C", "no entry of 'bars' written 'A-C'"),
        ("supports: E,", "supports: C,", "no support at 'C'"),
        ("cross: B-D", "mirror: B-D", "needs a name of its own"),
        ("cross: B-D", "cross: {chance: 0.4}", "needs 'bars' or 'supports'"),
        ("chance: 0.2", "chance: 20", "chance"),
        ("chance: 0.2", "chance: nan", "chance"),
    ],
)
def test_a_mistake_in_an_optional_group_is_named_with_its_line(right, wrong, cause):
    error = refusal(PANEL.replace(right, wrong))
    assert cause in error.cause
    assert error.line in (7, 8)


def test_an_optional_group_is_set_only_to_present_or_absent():
    assert refusal(PANEL, cross="maybe").cause == "cross must be set to present or absent."


@pytest.mark.parametrize(
    ("lean", "shift", "motions", "turns"), [(0, 0, 1, False), (1, 0, 1, True), (1, 0.5, 0, False)]
)
def test_only_links_that_meet_at_a_point_let_a_body_turn(lean, shift, motions, turns):
    assert answers(DECK, lean=lean, shift=shift) == {"motions": motions, "turns": turns}


@pytest.mark.parametrize(("push", "friction"), [(3, -3), (-3, 3), (6, -4), (-6, 4)])
def test_friction_opposes_the_push_at_rest_and_sliding(push, friction):
    assert answers(BLOCK, P=push) == close({"F": [friction, 0]})


@pytest.mark.parametrize(
    "body",
    [PANEL, DECK, DECK.replace("[0]}, shift", "[1]}, shift"), BLOCK, BLOCK.replace("[3]", "[-6]")],
    ids=["panel", "sliding deck", "turning deck", "block at rest", "sliding block"],
)
def test_these_queries_are_worded_marked_and_explained(body):
    assert check_problem(problem(body), variants=6).failures == []
