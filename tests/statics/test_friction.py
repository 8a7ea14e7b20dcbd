"""Friction, each against its closed form."""

from math import atan, cos, degrees, exp, hypot, pi, radians, sin, tan

import pytest

from tests.support.solving import answers, close, refusal

BLOCK = """
    parameters: {P: {choices: [1]}}
    points: {A: [0, 0]}
    contacts: {floor: {at: A, normal: up, friction: 0.4, kinetic: 0.3}}
    loads:
      - {at: A, force: 100, direction: down}
      - {at: A, force: P, direction: 30}
    ask: {moves: slips(floor), F: friction(floor), N: normal(floor)}
"""


def test_a_block_that_holds_has_only_the_friction_that_it_needs():
    assert answers(BLOCK, P=20) == close({"moves": False, "F": 20 * cos(pi / 6), "N": 90})


def test_a_lone_block_that_slips_has_kinetic_friction():
    assert answers(BLOCK, P=60) == close({"moves": True, "F": 0.3 * 70, "N": 70})


def test_a_block_that_is_lifted_off_has_no_friction_to_give():
    assert "floor would have to pull" in refusal(BLOCK, P=300).cause


CRATE = """
    parameters: {P: {choices: [1]}, h: {choices: [1]}}
    points: {A: [0, 0], B: [1, 0], C: [1, 2], D: [0, 2], G: [0.5, 1], K: [0, h]}
    bodies: {crate: {polygon: A-B-C-D, carries: [G, K]}}
    contacts: {floor: {along: A-B, body: crate, normal: up, friction: 0.5, kinetic: 0.4}}
    loads: [{at: G, force: 100, direction: down}, {at: K, force: P, direction: right}]
    ask: {slides: slips(floor), tips: tips(floor)}
"""


@pytest.mark.parametrize(
    ("push", "height", "slides", "tips"),
    [(20, 1, False, False), (60, 0.5, True, False), (40, 2, False, True)],
)
def test_sliding_and_tipping_are_told_apart(push, height, slides, tips):
    assert answers(CRATE, P=push, h=height) == {"slides": slides, "tips": tips}


def test_a_crate_that_slides_on_a_face_has_kinetic_friction():
    sliding = CRATE.replace("tips: tips(floor)", "F: friction(floor)")
    assert answers(sliding, P=60, h=0.5) == close({"slides": True, "F": 40})


STACK = """
    parameters: {upper: {choices: [1]}, lower: {choices: [1]}}
    points: {A: [0, 0], B: [4, 0], C: [4, 1], D: [0, 1], E: [1, 1], F: [3, 1], H: [3, 1.5],
             I: [1, 1.5], G: [2, 0.5], K: [2, 1.2]}
    bodies:
      base: {polygon: A-B-C-D, carries: G}
      top: {polygon: E-F-H-I, carries: K}
    contacts:
      floor: {along: A-B, body: base, normal: up, friction: lower}
      between: {along: E-F, body: top, against: base, normal: up, friction: upper}
    loads:
      - {at: G, force: 200, direction: down}
      - {at: K, force: 100, direction: down}
      - {at: K, force: P, direction: right}
"""


@pytest.mark.parametrize(("upper", "lower"), [(0.3, 0.2), (0.6, 0.1)])
def test_the_weaker_of_two_stacked_surfaces_slips_first(upper, lower):
    ask = "    ask: {P: P, top: slips(between), all: slips(floor)}\n"
    sought = "    unknowns: {P: {unit: kN, seek: greatest}}\n"
    on_top = 100 * upper < 300 * lower
    assert answers(STACK + sought + ask, upper=upper, lower=lower) == close(
        {"P": min(100 * upper, 300 * lower), "top": on_top, "all": not on_top}
    )
    overloaded = STACK.replace("force: P", "force: 90") + ask.replace("P: P, ", "")
    assert answers(overloaded, upper=upper, lower=lower) == {"top": on_top, "all": not on_top}


def test_two_separate_blocks_slip_each_on_its_own_account():
    assert answers("""
        points: {A: [0, 0], B: [5, 0], C: [9, 0]}
        contacts:
          a: {at: A, normal: up, friction: 0.2}
          b: {at: B, normal: up, friction: 0.2}
          c: {at: C, normal: up, friction: 0.2}
        loads: [{at: A, force: [9, -10]}, {at: B, force: [3, -10]}, {at: C, force: [1, -10]}]
        ask: {a: slips(a), b: slips(b), c: slips(c)}
    """) == {"a": True, "b": True, "c": False}


def test_a_wedge_raises_a_block_against_three_rough_faces():
    phi, slope = atan(0.25), radians(10)
    between = 100 * cos(phi) / cos(slope + 2 * phi)
    push = between * sin(slope + 2 * phi) / cos(phi)
    assert answers("""
        unknowns: {P: {unit: kN, min: 0, max: 500, seek: greatest}}
        points:
          A: [-1, 0]
          B: [4, 0]
          C: [4, 5 * tan(10)]
          K: [4, 0.3]
          D: [0, tan(10)]
          E: [2, 3 * tan(10)]
          F: [2, 2]
          H: [0, 2]
          G: [1, 1]
        bodies:
          wedge: {polygon: A-B-C, carries: K}
          block: {polygon: D-E-F-H, carries: G}
        contacts:
          floor: {along: A-B, body: wedge, normal: up, friction: 0.25}
          slope: {along: D-E, body: block, against: wedge, normal: 100, friction: 0.25}
          wall: {along: D-H, body: block, normal: right, friction: 0.25}
        loads: [{at: G, force: 100, direction: down}, {at: K, force: P, direction: left}]
        ask: {P: P, N: normal(slope)}
    """) == close({"P": push, "N": between * cos(phi)})


def test_the_best_angle_of_pull_is_the_angle_of_friction():
    assert answers("""
        unknowns:
          P: {unit: kN, min: 0, max: 200, seek: greatest}
          alpha: {unit: deg, min: 0, max: 80, minimize: P}
        points: {A: [0, 0]}
        contacts: {floor: {at: A, normal: up, friction: 0.5}}
        loads: [{at: A, force: 100, direction: down}, {at: A, force: P, direction: alpha}]
        ask: {P: P, alpha: alpha}
    """) == close({"P": 100 * sin(atan(0.5)), "alpha": degrees(atan(0.5))}, rel=1e-5)


LADDER = """
    points: {A: [0, 0], G: "polar(2, 60)", B: "polar(4, 60)"}
    bodies: {ladder: A-G-B}
    contacts:
      floor: {at: A, body: ladder, normal: up, friction: mu}
      wall: {at: B, body: ladder, normal: left}
    loads: [{at: G, force: 10, direction: down}]
"""


@pytest.mark.parametrize("limits", ["min: 0, max: 1, ", "min: 0, ", ""])
def test_a_coefficient_can_be_sought_with_or_without_a_range(limits):
    sought = f"    unknowns: {{mu: {{unit: none, {limits}seek: least}}}}\n    ask: {{mu: mu}}"
    assert answers(LADDER + sought) == close({"mu": 0.5 / tan(pi / 3)})


def test_forces_at_two_rough_contacts_are_not_fixed_short_of_the_limit():
    rough = LADDER.replace("mu", "0.8").replace("left", "left, friction: 0.5")
    assert (
        "Question N: Statics alone does not fix"
        in refusal(rough + "    ask: {N: normal(wall)}").cause
    )


def test_both_ends_of_the_range_of_a_holding_force():
    down_slope, grip = 100 * sin(pi / 6), 20 * cos(pi / 6)
    assert answers("""
        unknowns: {P: {unit: kN}}
        points: {A: [0, 0]}
        contacts: {slope: {at: A, normal: 120, friction: 0.2}}
        loads: [{at: A, force: 100, direction: down}, {at: A, force: P, direction: 30}]
        ask: {low: least(P), high: greatest(P), N: normal(slope)}
    """) == close({"low": down_slope - grip, "high": down_slope + grip, "N": 100 * cos(pi / 6)})


def test_a_narrow_window_of_equilibrium_is_not_stepped_over():
    # The block rests only within atan(0.005) of level, far less than one step of the search.
    assert answers("""
        unknowns: {theta: {unit: deg, min: -31, max: 47, seek: greatest}}
        points: {A: [0, 0]}
        contacts: {slope: {at: A, normal: 90 + theta, friction: 0.005}}
        loads: [{at: A, force: 1, direction: down}]
        ask: {theta: theta}
    """) == close({"theta": degrees(atan(0.005))}, rel=1e-5)


CAPSTAN = """
    parameters: {n: {choices: [0]}}
    unknowns: {P: {unit: kN, seek: WHICH}}
    points: {W: [-1, -4], D: [0, 0], H: [5, 1]}
    drums: {D: {radius: 1, wrap: cw, friction: 0.3, turns: n}}
    cables: {rope: W-D-H}
    loads: [{at: W, force: 10, direction: down}, {at: H, force: P, direction: right}]
    ask: {P: P, held: "tension(rope, W)", wrap: wrap_angle(D)}
"""


@pytest.mark.parametrize("turns", [0, 2])
@pytest.mark.parametrize(("which", "sign"), [("least", -1), ("greatest", 1)])
def test_a_drum_holds_up_to_the_capstan_limit(which, sign, turns):
    wrap = pi / 2 + 2 * pi * turns
    assert answers(CAPSTAN.replace("WHICH", which), n=turns) == close(
        {"P": 10 * exp(sign * 0.3 * wrap), "held": 10, "wrap": degrees(wrap)}
    )


def test_a_sliding_belt_has_exactly_the_capstan_ratio():
    sliding = CAPSTAN.replace(", seek: WHICH", "").replace("turns: n", "sliding: forward")
    assert answers(sliding)["P"] == pytest.approx(10 * exp(0.3 * pi / 2))


def test_a_band_brake_turns_its_drum_by_the_difference_of_the_tensions():
    assert answers("""
        unknowns: {M: {unit: kN*m, seek: greatest}}
        points: {A: [-0.5, -2], O: [0, 0], B: [0.5, -2]}
        bodies: {wheel: {circle: O, radius: 0.5}}
        drums: {O: {radius: 0.5, wrap: cw, friction: 0.3}}
        cables: {band: A-O-B}
        supports: {O: pin, B: pin}
        loads: [{at: A, force: 2, direction: down}, {at: O, couple: M}]
        ask: {M: M, R: reaction(O).y}
    """) == close({"M": exp(0.3 * pi) - 1, "R": 2 + 2 * exp(0.3 * pi)})


def test_friction_in_space_is_limited_by_a_round_cone():
    down_slope, grip = 100 * sin(radians(15)), 50 * cos(radians(15))
    assert answers("""
        unknowns: {P: {unit: kN, min: 0, max: 100, seek: greatest}}
        points: {A: [0, 0, 0]}
        contacts: {slope: {at: A, normal: [-sin(15), cos(15), 0], friction: 0.5}}
        loads: [{at: A, force: 100, direction: down}, {at: A, force: [0, 0, P]}]
        ask: {P: P, F: friction(slope)}
    """) == close({"P": (grip**2 - down_slope**2) ** 0.5, "F": grip})


@pytest.mark.parametrize(("height", "push"), [(0.2, 40), (2, 100 * 0.5 * hypot(3, 4) / 4 / 2)])
def test_a_box_on_a_face_in_space_slides_or_tips(height, push):
    found = answers(
        """
        parameters: {h: {choices: [1]}}
        unknowns: {P: {unit: kN, min: 0, max: 100, seek: greatest}}
        points: {A: [0, 0, 0], B: [1, 0, 0], C: [1, 0, 1], D: [0, 0, 1], K: [0.5, h, 0.5]}
        bodies: {box: {polygon: A-B-C-D, carries: K}}
        contacts: {floor: {along: A-B-C-D, body: box, normal: up, friction: 0.4}}
        loads: [{at: K, force: 100, direction: down}, {at: K, force: P, direction: [3, 0, 4]}]
        ask: {P: P, N: normal(floor)}
        """,
        h=height,
    )
    assert found == close({"P": push, "N": 100}, rel=1e-5)


def test_a_block_that_a_spring_drags_has_kinetic_friction():
    assert answers("""
        points: {A: [0, 0], B: [2, 0]}
        springs: {s: {along: A-B, stiffness: 100, length: 1}}
        supports: {B: pin}
        contacts: {floor: {at: A, normal: up, friction: 0.5, kinetic: 0.4}}
        loads: [{at: A, force: 100, direction: down}]
        ask: {moves: slips(floor), F: friction(floor)}
    """) == close({"moves": True, "F": 40})


@pytest.mark.parametrize(
    ("force", "slips"), [("[40, 0]", False), ("[70, 0]", True), ("[10, 150]", True)]
)
def test_slipping_is_decided_for_a_body_that_tips_off_a_foot_or_is_lifted(force, slips):
    assert answers(f"""
        points: {{A: [0, 0], B: [1, 0], G: [0.5, 2]}}
        bodies: {{stand: A-G-B}}
        contacts:
          near: {{at: A, body: stand, normal: up, friction: 0.6}}
          far: {{at: B, body: stand, normal: up, friction: 0.6}}
        loads: [{{at: G, force: 100, direction: down}}, {{at: G, force: {force}}}]
        ask: {{moves: slips(far)}}
    """) == {"moves": slips}
