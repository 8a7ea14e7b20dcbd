"""Loads, supports and cuts at places that are not simply the points of a member."""

import pytest

from tests.support.solving import answers, close, problem, refusal


def test_a_load_can_lie_on_part_of_a_polygons_side():
    assert answers("""
        points: {A: [0, 0], B: [2, 0], C: [2, 6], D: [0, 6], G: [1, 3], H: [0, 3]}
        bodies: {dam: {polygon: A-B-C-D, carries: [G]}}
        contacts: {base: {along: A-B, body: dam, normal: up, friction: 0.7}}
        loads:
          - {at: G, force: 288, direction: down}
          - {along: A-H, intensity: [30, 0], direction: right}
        ask: {F: friction(base)}
    """) == close({"F": 45})


def test_a_point_of_a_body_can_fall_on_its_neighbour():
    assert answers("""
        points: {A: [0, 0], C: [0, 0], B: [6, 0]}
        bodies: {beam: A-C-B}
        supports: {A: pin, B: roller}
        loads: [{along: A-B, intensity: 2, direction: down}, {at: C, force: 5, direction: down}]
        ask: {M: "peak_bending(A, B)"}
    """) == close({"M": 9})


def test_a_cut_over_a_face_is_not_fixed_but_one_past_it_is():
    plank = """
        points: {A: [0, 0], G: [3, 0], B: [4, 0], C: [6, 0]}
        bodies: {plank: A-G-B-C}
        contacts: {table: {along: A-B, body: plank, normal: up}}
        loads: [{at: G, force: 100, direction: down}, {at: C, force: 10, direction: down}]
        ask: {M: "bending(WAY, 1)"}
    """
    assert "face table" in refusal(plank.replace("WAY", "A, B")).cause
    assert answers(plank.replace("WAY", "B, C")) == close({"M": -10})


BEAM = """
    points: {A: [0, 0], B: [6, 0], C: [2, 0], D: [2, 2]}
    bodies: {beam: A-B}
    ask: {R: reaction(A)}
"""


@pytest.mark.parametrize(
    "load",
    [
        "{at: C, force: 3, direction: down}",
        "{at: D, couple: 3}",
        "{along: A-D, intensity: 3, direction: down}",
    ],
)
def test_a_load_that_nothing_takes_is_refused_at_its_line(load):
    error = refusal(f"""{BEAM}    supports: {{A: fixed}}
    loads:
      - {{at: B, force: 1, direction: down}}
      - {load}
    """)
    assert (error.line, "'body'" in error.cause) == (11, True)


@pytest.mark.parametrize(
    "restraints",
    ["supports: {A: pin, C: roller}", "supports: {A: pin}\n    contacts: {c: {at: C, normal: up}}"],
)
def test_a_restraint_that_holds_nothing_gets_a_warning(restraints):
    [warning] = problem(f"{BEAM}    {restraints}").warnings
    assert "holds nothing" in warning
    assert problem(f"{BEAM.replace('A-B', 'A-C-B')}    {restraints}").warnings == []
