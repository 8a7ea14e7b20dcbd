"""A figure gives no answer away."""

import re
from xml.etree import ElementTree

import pytest

from grader.figures import describe, draw
from grader.problems import Variant

RING = """
points: {O: [0, 0], A: [-3, 4], B: [5, h]}
cables: {left: O-A, right: O-B}
supports: {A: pin, B: pin}
"""


def shapes(svg):
    return [path.get("d") for path in ElementTree.fromstring(svg).findall(".//{*}path")]


@pytest.mark.parametrize("name", ["painter", "vector-balloon-anchor", "vector-least-pull"])
def test_drawing_never_solves(variant_of, monkeypatch, name):
    drawn = variant_of(name)
    restored = drawn.problem.restore(drawn.drawn)
    monkeypatch.setattr(Variant, "solution", property(lambda _: pytest.fail("solved")))
    monkeypatch.setattr(Variant, "solve", lambda *_: pytest.fail("solved"))
    assert draw(restored) and describe(restored)


def test_an_unknown_is_drawn_at_the_same_place_whatever_its_answer(variant_of):
    slippery, rough = (variant_of("painter", L=5, theta=60, mu=mu) for mu in (0.25, 0.35))
    assert rough.answers()["reach"] > 1.3 * slippery.answers()["reach"]
    assert shapes(draw(slippery)) == shapes(draw(rough))


def test_an_unknown_angle_is_a_symbol_and_what_depends_on_it_is_not_printed(labels_of):
    labels = labels_of("friction-ladder-least-angle")
    assert sorted(labels) == sorted(["θ", "2 m", "2 m", "A", "B", "G", "1000 N", *["μ = 0.2"] * 2])


def test_an_unknown_coordinate_is_a_symbol(labels_of, variant_of):
    assert "C (0, 0, z)" in labels_of("vector-balloon-anchor")
    assert "C (0, 0, z)" in describe(variant_of("vector-balloon-anchor"))


def test_an_unknown_distance_is_not_drawn_on_top_of_another_point(labels_of):
    assert {"s", "G", "P"} <= set(labels_of("painter"))


def test_a_hidden_parameter_is_a_symbol_in_the_figure_and_in_words(labels_of, variant_of):
    text = f"""{RING}
parameters: {{h: {{choices: [7.5], unit: m}}}}
loads: [{{at: O, force: 1, direction: down}}]
figure: {{hide: h}}
ask: {{T: tension(left)}}
"""
    assert "h" in labels_of(text)
    assert not re.search(r"7\.5|3\.5", " ".join(labels_of(text)) + describe(variant_of(text)))


def test_a_load_that_the_student_must_work_out_from_the_text_is_not_printed(labels_of):
    problem = f"""{RING}
parameters: {{h: 2, p: {{choices: [3], unit: kPa}}, a: {{choices: [5], unit: m^2}}, W: p * a}}
loads: [{{at: O, force: W, direction: down}}]
ask: {{T: tension(left)}}
"""
    assert "W" in labels_of(problem + "text: Snow of {{ p }} lies on {{ a }}.")
    assert "15 kN" in labels_of(problem + "text: Snow lies on it.")


def test_a_parameter_that_is_asked_for_is_not_printed(labels_of):
    labels = labels_of(f"""{RING}
parameters: {{h: 2, P: {{choices: [6], unit: kN}}, Q: {{value: 3 * P, unit: kN}}}}
loads: [{{at: O, force: Q, direction: down}}]
ask: {{load: Q}}
""")
    assert "Q" in labels
    assert "18 kN" not in labels


def test_asked_members_are_picked_out_unless_finding_them_is_the_question(variant_of):
    truss = """
points: {A: [0, 0], B: [3, 4], C: [7, 0]}
bars: A-B-C-A
supports: {A: pin, C: roller}
loads: [{at: B, force: 1, direction: down}]
"""
    named = draw(variant_of(truss + "ask: {F: 'axial(B, C)'}"))
    assert named.count("stroke-asked") == 1
    unnamed = "ask: {F: {value: 'axial(B, C)', label: The largest force}}"
    assert "stroke-asked" not in draw(variant_of(truss + unnamed))


def test_a_distance_that_an_unknown_adds_to_is_written_as_a_sum(labels_of):
    labels = labels_of("""
unknowns: {s: {unit: m, min: 0, max: 6}}
points: {A: [0, 0], B: [3, 0], C: [4.5 + s, 0]}
bodies: {beam: A-B-C}
supports: {B: pin}
loads: [{at: A, force: 2, direction: down}, {at: C, force: 1, direction: down}]
ask: {balance: s}
""")
    assert "1.5 m + s" in labels


@pytest.mark.parametrize(("written", "shown"), [("z", "z"), ("-z", "−z")])
def test_an_unknown_coordinate_keeps_its_own_sign_whatever_its_range(labels_of, written, shown):
    labels = labels_of(f"""
unknowns: {{z: {{unit: m, min: -9, max: 3}}}}
points: {{O: [0, 0, 0], A: [0, 0, 2], B: [0, 0, {written}]}}
bodies: {{plank: A-O-B}}
supports: {{O: pin}}
loads: [{{at: A, force: 1, direction: down}}, {{at: B, force: 2, direction: down}}]
ask: {{balance: z}}
""")
    assert f"B (0, 0, {shown})" in labels


def test_an_unknown_whose_range_is_centred_on_zero_is_still_a_symbol(labels_of):
    labels = labels_of("""
unknowns: {theta: {unit: deg, min: -60, max: 60}, P: {unit: kN}}
points: {O: [0, 0]}
loads: [{at: O, force: [-3, 1]}, {at: O, force: P, direction: theta}]
ask: {angle: theta}
""")
    assert {"θ", "P"} <= set(labels)


def test_two_unknown_intensities_are_told_apart(labels_of):
    labels = labels_of("""
unknowns: {w_1: {unit: kN/m}, w_2: {unit: kN/m}}
points: {A: [0, 0], B: [2, 0], C: [5, 0]}
bodies: {footing: A-B-C}
loads: [{at: B, force: 9, direction: down}, {along: A-C, intensity: [w_1, w_2], direction: up}]
ask: {left: w_1, right: w_2}
""")
    assert {"w1", "w2"} <= set(labels)
