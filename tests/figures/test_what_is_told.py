"""A figure gives the author's own numbers, and all that are needed."""

import pytest

from grader.figures import describe

BEAM = """
points: {A: [0, 0], B: [2, 0], C: [5, 0]}
bodies: {beam: A-B-C}
supports: {A: pin, C: roller}
ask: {R: norm(reaction(A))}
"""


def lengths(labels, unit="m"):
    return sorted(label for label in labels if label.endswith(f" {unit}"))


def test_a_roof_gets_its_panels_and_its_rise_but_not_each_joints_height(labels_of):
    assert lengths(labels_of("truss-howe-roof")) == ["4 m"] * 6 + ["6 m"]


def test_a_point_placed_by_polar_gets_its_length_and_angle_and_no_coordinates(labels_of):
    labels = labels_of("truss-cantilever-on-cable")
    assert lengths(labels) == ["5 m"] * 3
    assert {"60°", "30°"} <= set(labels)


def test_a_height_given_by_a_tangent_is_told_by_its_angle(labels_of):
    labels = labels_of("pitched-roof", L=12, theta=30)
    assert "30°" in labels
    assert lengths(labels) == ["3 m"] * 4 + ["4 m"] * 3


def test_lengths_that_cannot_matter_are_left_out(labels_of):
    labels = labels_of("friction-block-and-counterweight")
    assert lengths(labels) == []
    assert {"30°", "μ = 0.3", "100 N", "W"} <= set(labels)


def test_cylinders_get_their_radii_and_their_trench_but_not_their_centres(labels_of):
    assert lengths(labels_of("vector-three-cylinders"), "cm") == [
        *("17.6 cm", "18 cm"),
        *("r = 4 cm", "r = 5 cm", "r = 6 cm"),
    ]


def test_a_tilted_crate_is_measured_along_its_sides_in_its_parameters_unit(labels_of):
    labels = labels_of("crate-on-ramp", b=900, h=1100, theta=20, beta=25, m=60, mu=0.3)
    assert lengths(labels, "mm") == ["300 mm", "800 mm", "900 mm"]
    assert {"20°", "25°", "60 kg", "μ = 0.3", "P"} <= set(labels)


def test_springs_give_their_stiffness_and_free_length(labels_of):
    labels = labels_of("vector-two-springs")
    assert {"k = 10 N/cm", "k = 3.5 N/cm", "25 cm unstretched"} <= set(labels)


def test_a_drum_gives_its_coefficient_and_its_turns(labels_of):
    assert {"μ = 0.3", "1 extra turn", "40°"} <= set(labels_of("bollard", phi=40))


def test_capacities_that_the_text_leaves_out_are_a_caption(labels_of):
    assert "Greatest compression: 3.9 kN" in labels_of("truss-greatest-load")


def test_points_in_space_carry_their_coordinates(labels_of):
    labels = labels_of("vector-moment-about-a-point")
    assert {"A (3, 0, 6)", "C (4.5, 2, 0)", "520 N", "Coordinates in m"} <= set(labels)


def test_a_direction_in_space_keeps_both_its_angles_when_they_are_equal(variant_of):
    told = describe(variant_of("force-by-angles", rise=45, swing=45))
    assert "45° between it and +y, with 45° between +x and its shadow on the x–z plane" in told


@pytest.mark.parametrize(
    ("load", "expected"),
    [
        ("force: 7, direction: [-12, -5]", {"7 kN", "12", "5", "13"}),
        ("force: 7, direction: 245", {"7 kN", "65°"}),
        ("force: -7, direction: up", {"7 kN"}),
        ("force: [5, -3]", {"(5i − 3j) kN"}),
        ("force: [0, -3]", {"3 kN"}),
        ("force: 'polar(7, -50)'", {"7 kN", "50°"}),
        ("force: weight(20), direction: down", {"20 kg"}),
        ("force: 7, direction: down, label: F_1", {"F1 = 7 kN"}),
        ("couple: -12.5", {"12.5 kN·m"}),
    ],
)
def test_a_load_is_told_as_it_was_written(labels_of, load, expected):
    labels = labels_of(f"{BEAM}loads: [{{at: B, {load}}}]\n")
    assert set(labels) - {"A", "B", "C", "2 m", "3 m", "x", "y"} == expected


def test_a_load_of_zero_is_not_drawn(labels_of):
    loads = "loads: [{at: B, force: 0, direction: down}, {at: B, couple: 3}]\n"
    assert [label for label in labels_of(BEAM + loads) if "kN" in label] == ["3 kN·m"]


def test_a_load_on_a_slope_says_what_it_is_per(labels_of):
    assert "of projection" in labels_of("frame-three-hinged-arch")


def test_a_couple_at_a_hinge_names_its_member(labels_of):
    assert "43 kN·m on CB" in labels_of("frame-staggered-pins")


def test_equal_panels_too_narrow_for_their_labels_are_counted(labels_of):
    names = [f"P{index}" for index in range(13)]
    labels = labels_of(
        f"points: {{{', '.join(f'{name}: [{1.25 * i}, 0]' for i, name in enumerate(names))}}}\n"
        f"bodies: {{beam: {'-'.join(names)}}}\nsupports: {{P0: fixed}}\n"
        "loads: [{at: P12, couple: 1}]\nask: {M: reaction_moment(P0)}\n"
    )
    assert lengths(labels) == ["12 × 1.25 m"]


def test_hints_add_a_length_an_angle_and_a_note_and_hide_a_name(labels_of):
    labels = labels_of("""
points: {A: [0, 0], B: [3, 4], C: [7, 0]}
bars: A-B-C-A
supports: {A: pin, C: roller}
loads: [{at: B, force: 1, direction: down}]
figure: {dimensions: A-B, angles: B-C-A, notes: {B: ridge}, hide: A}
ask: {F: 'axial(B, C)'}
""")
    assert {"5 m", "45°", "ridge"} <= set(labels)
    assert "A" not in labels


def test_with_lengths_hidden_no_angle_is_left_to_follow_from_them(labels_of):
    labels = labels_of("""
points: {O: [0, 0], A: 'polar(2, 150)', B: [A.x, A.x * tan(50)]}
loads: [{at: O, force: 4, direction: down}]
figure: {members: A-O-B, hide: dimensions}
ask: {R: norm(resultant())}
""")
    assert sorted(labels) == ["30°", "4 kN", "50°", "A", "B", "O"]


@pytest.mark.parametrize(("height", "is_given"), [("e", True), ("h / 2", False)])
def test_a_joint_that_is_in_line_only_by_chance_still_gets_its_height(labels_of, height, is_given):
    labels = labels_of(f"""
parameters: {{h: {{choices: [3], unit: m}}, e: {{choices: [1.5], unit: m}}}}
points: {{A: [0, 0], B: [4, {height}], C: [8, h], D: [8, 0]}}
bars: [A-B-C-D-A, B-D]
supports: {{A: pin, D: roller}}
loads: [{{at: B, force: 1, direction: down}}]
ask: {{F: 'axial(B, D)'}}
""")
    assert ("1.5 m" in labels) == is_given
