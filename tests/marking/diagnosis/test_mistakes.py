import re
from math import cos, radians, sin

import pytest

from tests.marking.diagnosis.structures import (
    BEAM,
    RAMP_LOAD,
    ROOF,
    SLOPE,
    case,
    marks_for,
    problem,
)

W, THETA = 490.5, radians(25)


def named(variant, name, value):
    """The mark of one answer, typed to three significant figures."""
    typed = value if isinstance(value, str) else f"{value:.3g}"
    found = marks_for(variant, **{name: typed})[name]
    assert found.verdict == "incorrect"
    assert not re.search("[0-9]", found.advice)
    return found


@pytest.mark.parametrize(
    ("variant", "name", "value", "code"),
    [
        (BEAM, "A_y", -15.5, "sign"),
        (BEAM, "M", "42 hogging", "sign"),
        (BEAM, "A_y", 15500, "unit_scale"),
        (BEAM, "A_y", "15.5 N", "unit_scale"),
        (BEAM, "M", 42e6, "unit_scale"),
        (BEAM, "A_x", -20 * sin(radians(30)), "sin_cos"),
        (BEAM, "A_y", 0.8 * 20 * cos(radians(30)) + 7.5, "sin_cos"),
        (BEAM, "A_x", -20 * cos(30), "radians"),
        (BEAM, "A_y", 15.5 - 0.4 * 18, "omitted_load"),
        (BEAM, "B_y", 12.8, "omitted_load"),
        (BEAM, "A_x", -17.7, "rounding"),
        (BEAM, "A_x", -18.0, None),
        (BEAM, "A_y", 41, None),
        (RAMP_LOAD, "A_y", 13.5, "centroid"),
        (RAMP_LOAD, "B_y", 9, "centroid"),
        (RAMP_LOAD, "M", 9 * 3 - 3 * 2, "centroid"),
        (RAMP_LOAD, "M", 18 * 3 - 3 * 1, "centroid"),
        (SLOPE, "N", W * sin(THETA), "sin_cos"),
        (SLOPE, "push", W * (cos(THETA) + 0.3 * sin(THETA)), "sin_cos"),
        (SLOPE, "N", W * cos(25), "radians"),
        (SLOPE, "push", W * (sin(25) + 0.3 * cos(25)), "radians"),
        (SLOPE, "push", 340.7 / 9.81, "mass_weight"),
        (SLOPE, "push", W * (sin(THETA) - 0.3 * cos(THETA)), "friction_direction"),
    ],
)
def test_an_answer_worked_with_a_mistake_gets_its_name(variant, name, value, code):
    assert named(variant, name, value).diagnosis == code


def test_advice_names_the_load_to_check():
    assert "the load at D" in named(BEAM, "A_y", 8.3).advice
    assert "the couple at D" in named(BEAM, "B_y", 12.8).advice


def test_two_mistakes_that_give_one_answer_leave_it_unnamed_but_keep_its_credit():
    # AB is -5, and +5 both with its sign reversed and without the snow.
    found = named(ROOF.variant(values={"a": 4, "P": 12, "Q": 8}), "AB", 5)
    assert (found.diagnosis, found.advice, found.sign_only) == (None, "", True)


def test_a_mistake_with_an_impossible_result_loses_a_tie():
    crate = case("friction-crate-slides-or-tips", b=1.2, h=0.5, mu=0.3, W=400)
    assert named(crate, "push", -120).diagnosis == "sign"


def test_a_sign_that_backward_friction_would_also_give_points_at_both():
    crate = case("friction-crate-slides-or-tips", b=1.2, h=0.5, mu=0.3, W=400)
    assert re.search("Check the sign.*direction of friction", named(crate, "push", -120).advice)
    assert "friction" not in named(SLOPE, "push", -340.7).advice


def test_a_mistake_too_small_to_leave_the_band_is_not_named():
    # Without the couple M_max is 1.8 lower, but A_x does not change at all.
    assert named(BEAM, "A_x", -17.52).diagnosis == "rounding"


def test_credit_does_not_depend_on_whether_mistakes_are_named():
    found = marks_for(BEAM, diagnose=False, A_x=17.3, A_y=18, B_y=10)
    assert (found["A_x"].sign_only, found["B_y"].follows_through) == (True, True)
    assert {(each.diagnosis, each.advice) for each in found.values()} == {(None, "")}


def test_a_sought_angle_is_diagnosed():
    ladder = case("friction-ladder-least-angle")
    assert named(ladder, "theta_min", radians(67.38)).diagnosis == "radians"
    # With friction reversed at the wall, N_A = W / (1 - 0.2²).
    assert named(ladder, "N_A", 1000 / 0.96).diagnosis == "friction_direction"


def test_friction_is_reversed_on_a_sliding_block():
    pull = (2500 / 9.81 * 10 - 0.25 * 2500) / (cos(radians(30)) - 0.25 * sin(radians(30)))
    assert (
        named(case("friction-accelerating-block"), "pull", pull).diagnosis == "friction_direction"
    )


def test_a_student_need_not_notice_that_a_cable_would_push():
    hanger = problem("""
points: {A: [0, 0], B: [-3, 4], C: [4, 3]}
cables: {left: A-B, right: A-C}
supports: {B: pin, C: pin}
loads: [{at: A, force: 50, direction: down}, {at: A, force: 10, direction: right}]
ask: {T: tension(right)}
""").variant()
    assert named(hanger, "T", -8).diagnosis == "omitted_load"


def test_feet_and_slugs_have_their_own_slips():
    variant = problem(
        "points: {O: [0, 0], A: [5, 0]}\nloads: [{at: A, force: weight(2), direction: up}]\n"
        "ask: {M: moment(O)}",
        units="{length: ft, force: lb}",
    ).variant()
    assert named(variant, "M", 322 * 12).diagnosis == "unit_scale"
    assert named(variant, "M", 10).diagnosis == "mass_weight"


def test_vectors_and_directions_have_signs_too():
    assert named(case("vector-line-of-action"), "R", "(167, 146)").diagnosis == "sign"
    heading = problem("ask: {q: {value: 40, unit: deg, kind: direction}}").variant()
    assert [named(heading, "q", angle).diagnosis for angle in (220, 320)] == ["sign", "sign"]


def test_running_out_of_time_costs_the_name_but_not_the_verdict(monkeypatch):
    monkeypatch.setattr("grader.marking.diagnosis._SECONDS", -1)
    assert named(BEAM, "A_y", 8.3).diagnosis is None


def test_a_fault_in_naming_is_logged_and_the_mark_stands(monkeypatch, caplog):
    monkeypatch.delattr("grader.marking.diagnosis.mistakes.Replay")
    found = named(BEAM, "A_y", -15.5)
    assert (found.diagnosis, found.sign_only) == (None, True)
    assert "Could not name a mistake" in caplog.text


def test_a_mistake_may_leave_no_friction_needed(caplog):
    block = problem("""
unknowns: {mu: {min: 0.01, max: 2, seek: least}}
points: {A: [0, 0]}
contacts: {floor: {at: A, normal: up, friction: mu}}
loads: [{at: A, force: 10, direction: down}, {at: A, force: 4, direction: -30}]
ask: {least: {value: mu, unit: none}}
""").variant()
    assert named(block, "least", 2 / (10 + 4 * cos(radians(30)))).diagnosis == "sin_cos"
    assert not caplog.text
    assert "direction of friction" in named(block, "least", -4 * cos(radians(30)) / 12).advice


def test_both_ends_of_a_range_are_diagnosed():
    block = problem(
        """
unknowns: {P: {unit: N}}
points: {A: [0, 0]}
contacts: {slope: {at: A, normal: 115, friction: 0.3}}
loads: [{at: A, force: weight(50), direction: down}, {at: A, force: P, direction: 25}]
ask: {low: least(P), high: greatest(P)}
""",
        units="{length: m, force: N}",
    ).variant()
    assert named(block, "low", 340.7).diagnosis == "friction_direction"
    assert named(block, "high", 340.7 / 9.81).diagnosis == "mass_weight"
    assert named(block, "low", W * (cos(THETA) - 0.3 * sin(THETA))).diagnosis == "sin_cos"


def test_friction_may_be_wrong_at_one_of_two_surfaces_that_end_a_range():
    sledges = problem("""
unknowns: {P: {unit: kN}}
points: {A: [0, 0], B: [2, 0]}
bars: [A-B]
contacts:
  rough: {at: A, normal: up, friction: 0.5}
  worn: {at: B, normal: up, friction: 0.2}
loads:
  - {at: A, force: 10, direction: down}
  - {at: B, force: 10, direction: down}
  - {at: B, force: P, direction: right}
ask: {high: greatest(P)}
""").variant()
    assert named(sledges, "high", 5 - 2).diagnosis == "friction_direction"


def test_an_unknown_may_share_its_name_with_a_query():
    block = problem("""
unknowns: {greatest: {unit: kN, seek: greatest}}
points: {A: [0, 0]}
contacts: {floor: {at: A, normal: up, friction: 0.5}}
loads:
  - {at: A, force: 10, direction: down}
  - {at: A, force: 4, direction: down}
  - {at: A, force: greatest, direction: right}
ask: {push: greatest}
""").variant()
    assert named(block, "push", 5).diagnosis == "omitted_load"
