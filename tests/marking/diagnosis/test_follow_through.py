from math import hypot, sqrt

import pytest

from tests.marking.diagnosis.structures import BEAM, ROOF, SLOPE, case, marks_for, problem

HOWE = case("truss-howe-roof")
TRIANGLE = ROOF.variant(values={"a": 4, "P": 20, "Q": 8})
# The three bars lie on one line and carry one force.
TIE = problem("""
points: {A: [0, 0], B: [1, 0], C: [2, 0], D: [3, 0]}
bars: [A-B-C-D]
supports: {A: pin}
loads: [{at: D, force: 10, direction: right}]
ask: {AB: "axial(A, B)", BC: "axial(B, C)", CD: {value: "axial(C, D)", unit: N}}
""").variant()


def following(variant, **answers):
    return [name for name, each in marks_for(variant, **answers).items() if each.follows_through]


@pytest.mark.parametrize(
    ("variant", "answers"),
    [
        pytest.param(TRIANGLE, {"AB": -15, "BC": -25}, id="a joint"),
        pytest.param(TRIANGLE, {"BC": -30, "AC": 24}, id="a joint with a support"),
        pytest.param(HOWE, {"CD": -25, "DJ": 50 / sqrt(5)}, id="a joint with a third bar"),
        pytest.param(HOWE, {"A_y": 22, "CD": -(22 * 12 - 120) / 6 * sqrt(5) / 2}, id="a section"),
        pytest.param(BEAM, {"A_y": 18, "B_y": 10}, id="the whole body"),
        pytest.param(BEAM, {"A_y": 18, "R_A": hypot(17.32, 18)}, id="a magnitude"),
        pytest.param(BEAM, {"A_y": 18, "M": 18 * 4 - 20}, id="a beam from the left"),
        pytest.param(BEAM, {"B_y": 14, "M": 14 * 6 - 36 + 3}, id="a beam from the right"),
        pytest.param(BEAM, {"A_y": 18, "M_max": 18 * 6 - 40}, id="a peak"),
        pytest.param(BEAM, {"M": 47, "M_max": 47 + 5.5 * 2}, id="from section to section"),
        pytest.param(SLOPE, {"N": 400, "F": 120}, id="friction at its limit"),
        pytest.param(SLOPE, {"F": 160, "push": 207.3 + 160}, id="an unknown load"),
        pytest.param(
            case("frame-three-hinged-triangular-load"),
            {"F_x": -4, "F_y": (4 * 8 + 20) / 3},
            id="one body of a frame",
        ),
        pytest.param(
            case("frame-pulley-with-radius"), {"E_x": 36, "R_A": (-28, 15)}, id="a vector"
        ),
        pytest.param(
            case("vector-line-of-action"), {"M_O": -500, "x": 500 / 145.7}, id="a force system"
        ),
        pytest.param(
            case("vector-least-pull"), {"best": 40, "F_A": 25 / 0.766}, id="a sought angle"
        ),
    ],
)
def test_an_answer_worked_rightly_from_a_wrong_one_follows_through(variant, answers):
    first, second = answers
    assert following(variant, **answers) == [second]
    assert following(variant, **{second: answers[second]}) == []
    astray = (-40, 15) if isinstance(answers[second], tuple) else answers[second] * 1.37
    assert following(variant, **{first: answers[first], second: astray}) == []


def test_it_is_named_where_nothing_else_is():
    assert marks_for(BEAM, A_y=18, B_y=10)["B_y"].diagnosis == "follow_through"


def test_it_yields_its_name_but_not_its_credit():
    found = marks_for(BEAM, A_x=-17.3, A_y=15.2, B_y=12.8)["B_y"]
    assert (found.diagnosis, found.follows_through) == ("omitted_load", True)


def test_an_earlier_attempt_stands_in_only_for_a_box_left_empty():
    assert following(BEAM, earlier={"A_y": "18"}, B_y=10) == ["B_y"]
    assert following(BEAM, earlier={"A_y": "18"}, A_y=15.5, B_y=10) == []


@pytest.mark.parametrize("filler", ["0", "0.001", "7", "-14", "14", "7 kN", "1e9"])
@pytest.mark.parametrize("variant", [TIE, TRIANGLE, HOWE, BEAM])
def test_one_value_in_every_box_earns_nothing(variant, filler):
    assert following(variant, **dict.fromkeys(variant.asked_names, filler)) == []


def test_nor_does_spreading_it_over_attempts_or_sparing_one_box():
    assert following(TIE, earlier={"AB": "7"}, BC=7) == []
    assert following(TRIANGLE, AB=3, BC=7, AC=7, again=7) == []


def test_a_zero_neither_follows_nor_is_followed():
    assert following(BEAM, A_y=0, B_y=28) == []
    assert following(BEAM, A_y=28, B_y=0) == []


def test_forces_that_are_rightly_equal_or_opposite_follow_from_each_other():
    assert following(TRIANGLE, AB=-11.7, AC=20, again=20) == ["again"]
    pair = problem("""
points: {A: [0, 0], B: [4, 0]}
bodies: {beam: A-B}
supports: {A: pin, B: roller}
loads: [{at: B, couple: 20}]
ask: {A_y: reaction(A).y, B_y: reaction(B).y}
""").variant()
    assert following(pair, A_y=8, B_y=-8) == ["B_y"]
