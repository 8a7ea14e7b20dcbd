"""Structures of each kind that the published cases lack, against hand working."""

from math import atan2, degrees, hypot, sqrt

import pytest

from tests.support.solving import answers, close, problem, refusal


def test_a_tripod_shares_its_load_by_its_geometry():
    assert answers("""
        points: {A: [3, 0, 0], B: [-1.5, 0, 3 * sin(120)], C: [B.x, 0, -B.z], D: [0, 4, 0]}
        bars: [A-D-B, C-D]
        supports: {A: pin, B: pin, C: pin}
        loads: [{at: D, force: 12, direction: down}]
        ask: {AD: "axial(A, D)", R: reaction(A), free: mechanisms()}
    """) == close({"AD": -5, "R": [-3, 4, 0], "free": 0})


def test_supports_in_space_can_hold_only_some_directions():
    # A trapdoor hinged along z and held level by a vertical wire at one far corner.
    assert answers("""
        points: {A: [0, 0, 0], B: [0, 0, 4], C: [2, 0, 4], D: [2, 0, 0], G: [1, 0, 2], E: [2, 3, 4]}
        bodies: {door: {polygon: A-B-C-D, carries: G}}
        cables: {wire: C-E}
        supports: {A: pin, B: {holds: [x, y]}, E: pin}
        loads: [{at: G, force: 10, direction: down}]
        ask: {T: tension(wire), A: reaction(A), B: reaction(B), degree: indeterminacy()}
    """) == close({"T": 5, "A": [0, 5, 0], "B": [0, 0, 0], "degree": 0})


def test_a_single_hinge_in_space_takes_couples():
    assert answers("""
        points: {A: [0, 0, 0], B: [2, 0, 3]}
        bodies: {arm: A-B}
        supports: {A: {holds: [x, y, z], holds_about: [x, y]}, B: roller}
        loads: [{at: B, force: [4, -6, 0]}]
        ask: {M: reaction_moment(A), B_y: reaction(B).y}
    """) == close({"M": [0, -12, 0], "B_y": 6})


def test_a_block_and_tackle_divides_the_load_among_its_falls():
    assert answers("""
        unknowns: {P: {unit: kN}}
        points: {A: [-1, 5], B: [0, 0], C: [2, 5], H: [3, 1]}
        pulleys: {B: {radius: 1, wrap: ccw}, C: {radius: 1, wrap: cw}}
        cables: {rope: A-B-C-H}
        supports: {A: pin, C: pin}
        loads: [{at: B, force: 8, direction: down}, {at: H, force: P, direction: down}]
        ask: {P: P, C: reaction(C)}
    """) == close({"P": 4, "C": [0, 8]})


def test_pliers_need_no_supports():
    assert answers("""
        unknowns: {F: {unit: kN}}
        points: {A: [-5, 1], B: [-5, -1], O: [0, 0], C: [1, -0.2], D: [1, 0.2]}
        bodies: {one: A-O-C, other: B-O-D}
        loads:
          - {at: A, force: 2, direction: down}
          - {at: B, force: 2, direction: up}
          - {at: C, force: F, direction: down}
          - {at: D, force: F, direction: up}
        ask: {F: F, pin: "pin_force(O, one)"}
    """) == close({"F": 10, "pin": [0, 12]})


def test_the_equilibrant_of_a_force_system_has_one_size_and_direction():
    assert answers("""
        unknowns: {P: {unit: kN}, theta: {unit: deg}}
        points: {O: [0, 0]}
        loads: [{at: O, force: [3, 4]}, {at: O, force: P, direction: theta}]
        ask: {P: P, theta: theta}
    """) == close({"P": 5, "theta": degrees(atan2(-4, -3)) % 360})


def test_a_hanging_point_finds_both_its_coordinates():
    found = answers("""
        unknowns: {x: {unit: m, min: -3, max: 3}, y: {unit: m, min: -9, max: -0.5}}
        points: {O: [0, 0], A: [x, y]}
        springs: {s: {along: O-A, stiffness: 5, length: 2}}
        supports: {O: pin}
        loads: [{at: A, force: [3, -4]}]
        ask: {x: x, y: y, T: tension(s)}
    """)
    assert found == close({"x": 1.8, "y": -2.4, "T": 5})


def test_a_stiffness_can_be_unknown_without_a_range():
    assert answers("""
        unknowns: {k: {unit: N/mm}}
        points: {O: [0, 0], A: [0, -3]}
        springs: {s: {along: O-A, stiffness: k, length: 2.5}}
        supports: {O: pin}
        loads: [{at: A, force: 40, direction: down}]
        ask: {k: k}
    """) == close({"k": 80})


def test_an_unknown_mass_and_an_unknown_intensity_are_loads():
    assert answers("""
        unknowns: {m: {unit: kg}, w: {unit: kN/m}}
        points: {A: [0, 0], B: [4, 0], C: [6, 0]}
        bodies: {beam: A-B-C}
        loads:
          - {along: A-B, intensity: [0, w], direction: up}
          - {at: A, force: 5, direction: down}
          - {at: C, force: weight(m), direction: down}
        ask: {m: m, w: w}
    """) == close({"m": 4000 / 9.81, "w": 4.5})


BEAM = """
    points: {A: [0, 0], M: [3, 0], B: [6, 0]}
    bodies: {beam: A-M-B}
    supports: {A: pin, B: roller}
"""


def test_the_peak_under_a_triangular_load_is_exact():
    assert answers(
        BEAM
        + """
    loads: [{along: A-B, intensity: [0, 9], direction: down}]
    ask:
      x: zero_shear(A, B)
      M: peak_bending(A, B)
      at: peak_position(A, B)
      V: peak_shear(A, B)
      back: zero_shear(B, A)
    """
    ) == close(
        {"x": sqrt(12), "M": 36 / sqrt(3), "at": sqrt(12), "V": -18, "back": 6 - sqrt(12)}, 1e-12
    )


def test_a_parabolic_load_is_integrated_exactly():
    assert answers(
        BEAM
        + """
    loads: [{along: B-A, intensity: [0, 4, 0], direction: down}]
    ask: {R: reaction(A).y, M: "bending(A, B, 3)"}
    """
    ) == close({"R": 8, "M": 5 * 4 * 36 / 48}, 1e-12)


def test_a_load_and_a_diagram_can_cross_a_hinge():
    assert answers("""
        points: {A: [0, 0], H: [4, 0], B: [10, 0]}
        bodies: {left: A-H, right: H-B}
        supports: {A: fixed, B: roller}
        loads: [{along: A-B, intensity: 2, direction: down}]
        ask: {B: reaction(B).y, M: "peak_bending(A, B)", x: "contraflexure(A, B)"}
    """) == close({"B": 6, "M": -40, "x": 4})


def test_a_beam_that_rests_on_another_loads_it_where_they_touch():
    assert answers("""
        points: {A: [0, 0], B: [6, 0], C: [2, 0], D: [2, 0.2], E: [10, 0.2], F: [4, 0.2]}
        bodies: {lower: A-B, upper: D-F-E}
        supports: {A: pin, B: roller, E: pin}
        contacts: {seat: {at: C, body: lower, against: upper, normal: down}}
        loads: [{at: F, force: 8, direction: down}]
        ask: {N: normal(seat), M: "peak_bending(A, B)"}
    """) == close({"N": 6, "M": 8})


POINT_LOAD = BEAM + "    loads: [{at: M, force: 8, direction: down}]\n"


def test_the_ends_of_a_way_are_read_just_inside_it():
    ask = '    ask: {a: "shear(A, M, 3)", b: "shear(M, B, 0)", x: "zero_shear(A, B)"}'
    assert answers(POINT_LOAD + ask) == close({"a": 4, "b": -4, "x": 3})


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        ("shear(A, B, 3)", "jumps at 3"),
        ("bending(A, B, 7)", "runs from 0 to 6"),
        ("contraflexure(A, B)", "never changes sign"),
        ("peak_shear(A, B)", "equal and opposite peaks"),
    ],
)
def test_an_internal_force_with_no_one_value_is_refused(value, cause):
    error = refusal(POINT_LOAD + f'    ask: {{q: "{value}"}}')
    assert error.cause.startswith("Question q:")
    assert cause in error.cause


def test_forces_in_a_closed_loop_are_not_fixed_but_those_on_its_overhang_are():
    frame = """
        points: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3], E: [6, 3]}
        bodies: {ring: [A-B-C-D-A, C-E]}
        supports: {A: pin, B: roller}
        loads: [{at: E, force: 5, direction: down}]
        ask: {M: "bending(WAY, 0)"}
    """
    assert answers(frame.replace("WAY", "C, E")) == close({"M": -10})
    assert "closed loop" in refusal(frame.replace("WAY", "C, D")).cause


PROPPED = """
    points: {A: [0, 0], M: [2, 0], B: [4, 0], C: [6, 0]}
    bodies: {beam: A-M-B-C}
    supports: {A: fixed, B: roller}
    loads: [{at: M, force: 3, direction: down}, {at: C, force: 50, direction: down}]
    ask:
      q: QUESTION
"""


@pytest.mark.parametrize(
    "value",
    [
        "reaction(B).y",
        "norm(reaction(A))",
        "peak_bending(A, C)",
        "zero_shear(A, C)",
        "reaction(B).y > 0",
        "max(reaction(B).y, 1000)",
    ],
)
def test_nothing_that_a_redundant_force_could_change_is_answered(value):
    assert "does not fix" in refusal(PROPPED.replace("QUESTION", value)).cause


@pytest.mark.parametrize(
    ("value", "expected"),
    [("reaction(A).y + reaction(B).y", 53), ("peak_bending(B, C)", -100), ("reaction(A).x", 0)],
)
def test_what_statics_fixes_in_a_redundant_beam_is_answered(value, expected):
    assert answers(PROPPED.replace("QUESTION", value)) == close({"q": expected})


@pytest.mark.parametrize("unit", ["mm", "m", "km"])
@pytest.mark.parametrize("size", [1e-4, 1, 1e5])
def test_determinacy_is_by_rank_at_any_scale(unit, size):
    # Counting calls this determinate, but three parallel rollers leave it free to slide.
    body = f"""
        points: {{A: [0, 0], B: [{size}, 0], C: [{3 * size}, 0]}}
        bodies: {{beam: A-B-C}}
        supports: {{A: roller, B: roller, C: roller}}
        loads: [{{at: B, force: 1, direction: right}}]
        ask: {{redundant: indeterminacy(), free: mechanisms()}}
    """
    found = problem(body, units=f"{{length: {unit}, force: N}}").variant().answers()
    assert found == {"redundant": 1, "free": 1}


def test_a_force_that_only_the_limits_fix_is_answered():
    # The two cables could pull against each other, were the capacity not already used up.
    assert answers("""
        points: {A: [0, 3], O: [0, 0], B: [0, -3]}
        cables: {upper: A-O, lower: O-B}
        supports: {A: pin, B: pin}
        capacity: {tension: 5}
        loads: [{at: O, force: 5, direction: down}]
        ask: {T: tension(lower)}
    """) == {"T": 0}


def test_the_nearest_point_of_a_plane_resultant():
    assert answers("""
        points: {A: [5, 0]}
        loads: [{at: A, force: [3, 4]}]
        ask: {p: axis_point(), d: norm(axis_point())}
    """) == close({"p": [3.2, -2.4], "d": hypot(3.2, 2.4)})
