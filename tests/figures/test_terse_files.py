"""A file with no text and no hints gets a figure that is complete and does not mislead."""

import pytest

from grader.figures import arrows, describe, marks
from grader.figures.canvas import Canvas
from grader.figures.content.scene import Scene
from grader.figures.content.wording import number
from grader.figures.drawing import annotating, best_drawing
from grader.figures.plane import DOWN, encloses

BLOCK_IN_SPACE = """
unknowns: {%s}
points: {A: [0, 0, 0]}
contacts: {f: {at: A, normal: [-sin(%s), cos(%s), 0], friction: 0.5}}
loads: [{at: A, force: 100, direction: down}]
ask: {N: normal(f)}
"""
BEAM = """
points: {A: [0, 0], B: [4, 0], C: [6, 0], K: [2, 1]}
bodies: {beam: A-B-C}
ask: {M: "peak_bending(A, C)"}
"""
SLAB = """
unknowns: {P: {unit: kN, min: 0, max: 500%s}}
points:
  {A: [0, 0], B: [2, 0], C: [2, 1], D: [0, 1], E: [0.5, 1], F: [1.5, 1], H: [1, 2], W: [-2, 1]}
cables: {tie: E-W}
supports: {W: pin}
ask: {P: P}
"""
ROD_IN_A_BOWL = """
unknowns: {t: {unit: deg, min: 0, max: 60}}
points:
  O: [0, 0]
  B: [1, 0]
  A: polar(1, 180 + 2 * t)
  G: A + polar(1.5, t)
  E: A + polar(3, t)
bodies: {rod: A-G-E}
contacts: {a: {at: A, body: rod, normal: %s}, b: {at: B, body: rod, normal: t + 90}}
loads: [{at: G, force: 10, direction: down}]
ask: {t: t}
"""


@pytest.mark.parametrize(
    ("unknowns", "angle", "shown"),
    [("", "20", "20°"), ("t: {unit: deg, min: 0, max: 60, seek: greatest}", "t", "t")],
)
def test_a_slope_in_space_is_told_by_its_normal(variant_of, labels_of, unknowns, angle, shown):
    source = BLOCK_IN_SPACE % (unknowns, angle, angle)
    normal = f"(−sin {shown}, cos {shown}, 0)"
    assert f"Normal at A: {normal}" in labels_of(source)
    assert normal in describe(variant_of(source))


def test_the_point_that_a_moving_normal_aims_at_is_shown_and_placed(variant_of, labels_of):
    labels = labels_of(ROD_IN_A_BOWL % "O - A")
    assert "O" in labels
    assert labels.count("1 m") == 2
    assert "pushes it in the direction from A to O" in describe(variant_of(ROD_IN_A_BOWL % "O - A"))


def test_a_normal_at_a_multiple_of_an_unknown_angle_says_so(labels_of):
    assert "2t" in labels_of(ROD_IN_A_BOWL % "2 * t")


@pytest.fixture
def scenery_of(variant_of):
    def make(source):
        scene, canvas = Scene(variant_of(source)), Canvas()
        return annotating.draw_scenery(canvas, scene, scene.view), canvas

    return make


@pytest.fixture
def arrows_drawn(monkeypatch):
    """The tail and the tip of each arrow of a load or of motion."""
    drawn = []
    for module in (arrows, annotating):
        monkeypatch.setattr(module, "arrow", lambda _, tail, tip, *style: drawn.append((tail, tip)))
    return drawn


def test_a_member_rests_on_a_boss_at_a_point_along_it(scenery_of):
    drawn, _ = scenery_of(ROD_IN_A_BOWL % "O - A")
    assert set(drawn.surfaces) == {"a"}


def test_the_motion_arrow_is_beside_a_body_that_carries_another(variant_of, arrows_drawn):
    source = (
        SLAB % ""
        + """
bodies: {low: {polygon: A-B-C-D}, top: {polygon: E-F-H}}
contacts:
  f: {along: A-B, body: low, normal: up, friction: 0.3, sliding: right}
  m: {along: E-F, body: top, against: low, normal: up, friction: 0.2, sliding: left}
loads: [{at: H, force: 100, direction: down}, {at: A, force: P, direction: right}]
"""
    )
    scene = Scene(variant_of(source))
    best_drawing(scene)
    tail, tip = arrows_drawn[-1]
    assert tip.real > tail.real
    assert 0 < tip.imag < 0.9 * scene.view.scale


def test_a_particle_stands_on_a_body_and_not_in_it(scenery_of):
    drawn, canvas = scenery_of(
        SLAB % ", seek: greatest"
        + """
bodies: {low: {polygon: A-B-C-D}}
contacts:
  f: {along: A-B, body: low, normal: up, friction: 0.3}
  m: {at: E, against: low, normal: up, friction: 0.2}
loads: [{at: E, force: 100, direction: down}, {at: A, force: P, direction: right}]
"""
    )
    for side in (3j, -3j):
        assert sum(encloses(area, drawn.places["E"] + side) for area in canvas.obstacles.areas) == 1


def test_a_load_that_changes_sign_pushes_from_both_sides(arrows_drawn):
    arrows.line_load(Canvas(), 0j, 300 + 0j, DOWN, [-20, 40], [])
    (first_tail, first_tip), (last_tail, last_tip) = arrows_drawn[0], arrows_drawn[-1]
    assert first_tail.imag < first_tip.imag < 0
    assert last_tail.imag > last_tip.imag > 0


def test_a_load_off_its_body_is_joined_to_it(scenery_of):
    load = "loads: [{at: K, body: beam, force: 12, direction: right}]\n"
    drawn, _ = scenery_of(BEAM + load + "supports: {A: pin, B: roller}")
    assert drawn.spokes["K"] == [pytest.approx(DOWN)]


def test_a_roller_keeps_out_of_a_distributed_load(scenery_of):
    load = "loads: [{along: A-C, intensity: 3, direction: down}]\n"
    drawn, _ = scenery_of(BEAM + load + "supports: {A: pin, B: {roller: down}}")
    assert drawn.grounds["B"] == pytest.approx(DOWN)


def test_the_ground_ends_where_a_body_overhangs_it(scenery_of):
    load = "loads: [{along: A-C, intensity: 3, direction: down}]\n"
    drawn, _ = scenery_of(BEAM + load + "contacts: {f: {along: A-B, body: beam, normal: up}}")
    assert drawn.surfaces["f"].end.real == pytest.approx(drawn.places["B"].real)
    assert drawn.surfaces["f"].start.real < drawn.places["A"].real


def test_a_contact_along_a_beam_is_no_block(scenery_of, variant_of):
    load = "loads: [{at: C, force: 4, direction: down}]\n"
    source = BEAM + load + "supports: {A: pin}\ncontacts: {c: {at: B, normal: up}}"
    assert not scenery_of(source)[0].blocks
    assert "The pin touches the ground at B" in describe(variant_of(source))


def test_a_distributed_load_stops_short_of_a_beam_that_rests_on_its_own(variant_of, arrows_drawn):
    scene = Scene(
        variant_of("""
points: {A: [0, 0], B: [3, 0], C: [4, 0], D: [3, 0], F: [7, 0]}
bodies: {girder: A-B-C, stage: D-F}
contacts: {bearing: {at: D, body: stage, against: girder, normal: up}}
supports: {A: pin, C: roller, F: pin}
loads: [{along: A-B, intensity: 2, direction: down, body: girder}]
ask: {A: norm(reaction(A))}
""")
    )
    best_drawing(scene)
    feet = [tip.real for _, tip in arrows_drawn]
    assert min(feet) == pytest.approx(0)
    assert 6 < 3 * scene.view.scale - max(feet) < 15


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (3e9, "3 × 10⁹"),
        (-2.5e-9, "−2.5 × 10⁻⁹"),
        (250000, "250000"),
        (12345678, "12345678"),
        (0.0004, "0.0004"),
        (0, "0"),
    ],
)
def test_many_noughts_become_a_power_of_ten(value, shown):
    assert number(value) == shown


def test_a_length_less_than_an_unknown_puts_the_unknown_first(labels_of):
    assert "d − 0.2 m" in labels_of("""
unknowns: {d: {unit: m, min: 0, max: 10, seek: least}}
points: {A: [-0.2, 1], B: [0.2, 0], C: [d, 0]}
bodies: {arm: A-B-C}
contacts:
  a: {at: A, body: arm, normal: left, friction: 0.25}
  b: {at: B, body: arm, normal: right, friction: 0.25}
loads: [{at: C, force: 100, direction: down}]
ask: {d: d}
""")


def test_a_cable_of_unknown_sags_is_drawn_hanging(variant_of):
    points = Scene(
        variant_of("""
unknowns: {b: {unit: m, min: 0, max: 10}, d: {unit: m, min: 0, max: 10}}
points: {A: [0, 0], B: [2, -b], C: [4, -3], D: [6, -d], E: [8, 0]}
cables: {first: A-B, second: B-C, third: C-D, fourth: D-E}
supports: {A: pin, E: pin}
loads: [{at: B, force: [0, -4]}, {at: C, force: [0, -8]}, {at: D, force: [0, -8]}]
ask: {b: b, d: d}
""")
    ).model.points
    assert points["C"][1] < min(points["B"][1], points["D"][1])


def test_axes_in_space_fit_a_phone_when_the_points_look_close_together(variant_of):
    scene = Scene(
        variant_of("""
points: {A: [1, 0, 1], B: [4, 0, 3]}
loads: [{at: A, force: 10, direction: down}, {at: B, force: 20, direction: down}]
ask: {R: resultant()}
""")
    )
    assert best_drawing(scene).bounds.width < 500


@pytest.mark.parametrize(("sweep", "has_leader"), [(1, True), (30, False)])
def test_only_an_arc_too_short_to_see_gets_a_leader(sweep, has_leader):
    canvas = Canvas()
    marks.angle(canvas, 0j, 1, sweep, f"{sweep}°", radius=60, reference_line=False)
    assert canvas.svg("An angle").count("<path") == 1 + has_leader


def test_sliding_on_a_body_that_stays_put_is_shown(labels_of):
    rest = """
bodies: {low: {polygon: A-B-C-D}, top: {polygon: E-F-H}}
contacts:
  f: {along: A-B, body: low, normal: up, friction: 0.9}
  m: {along: E-F, body: top, against: low, normal: up, friction: 0.2, sliding: right}
loads: [{at: H, force: 100, direction: down}, {at: F, force: P, direction: right}]
"""
    source = (SLAB % "").replace("cables: {tie: E-W}\nsupports: {W: pin}\n", "")
    assert "relative motion" in labels_of(source + rest)
