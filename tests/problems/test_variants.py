import json
from collections import Counter
from decimal import Decimal

import pytest

import grader
from grader.problems.prose import statement_html
from grader.problems.writing import variant_file
from tests.support.solving import close, file_text, problem, refusal

BEAM = """
    parameters:
      a: {min: 100, max: 900, step: 50, unit: mm}
      P: {min: 0.1, max: 0.9, step: 0.1, unit: kN}
      Q: {choices: [200, 400, 600], unit: N}
      span: a + 1
    text: "{{ P }} acts {{ a }} along a {{ span }} beam, so $Q = {{ Q }}$ <b>up</b>."
    points: {A: [0, 0], M: [a, 0], B: [span, 0]}
    bodies: {beam: A-M-B}
    supports: {A: pin, B: roller}
    loads: [{at: M, force: P, direction: down}, {at: M, force: Q, direction: up}]
    ask:
      B_y: {value: reaction(B).y, unit: N}
      A_x: reaction(A).x
"""


def variants(body, count=60):
    loaded = problem(body)
    return [loaded.variant(seed) for seed in range(count)]


def test_a_seed_always_gives_the_same_variant():
    drawn = problem(BEAM).variant(seed=7).drawn["parameters"]
    assert drawn == {"a": "350", "P": "0.2", "Q": "400"}


def test_drawn_values_are_exact_decimals_from_the_whole_range():
    assert {variant.parameters["P"] for variant in variants(BEAM)} == {
        Decimal(tenths) / 10 for tenths in range(1, 10)
    }


def test_each_parameter_and_answer_is_in_its_own_unit():
    variant = problem(BEAM).variant(values={"a": 250, "P": "0.7", "Q": 200})
    assert variant.parameters == {"a": 250, "P": Decimal("0.7"), "Q": 200, "span": 1.25}
    assert variant.answers() == close({"B_y": 100, "A_x": 0})
    assert variant.references()["B_y"].scale == pytest.approx(700)


def test_text_shows_values_with_units_and_stays_text():
    html = statement_html(problem(BEAM).variant(values={"a": 250, "P": 0.7, "Q": 200}))
    assert "0.7\u00a0kN acts 250\u00a0mm along a 1.25\u00a0m beam" in html
    assert "<mn>200</mn>" in html
    assert "&lt;b&gt;up" in html


@pytest.mark.parametrize(
    ("units", "mass", "weight"),
    [("{length: m, force: kN}", "kg", 0.0981), ("{length: in, force: kip}", "slug", 0.322)],
)
def test_weight_is_in_the_force_unit_of_the_file(units, mass, weight):
    body = f"parameters: {{m: {{choices: [10], unit: {mass}}}}}\nask: {{W: weight(m)}}"
    assert problem(body, units=units).variant().answers() == close({"W": weight})


def test_a_stored_variant_outlives_an_edit_of_the_ranges():
    issued = problem(BEAM).variant(seed=3)
    edited = problem(BEAM.replace("min: 100, max: 900", "min: 2000, max: 3000"))
    restored = edited.restore(json.loads(json.dumps(issued.drawn)))
    assert (restored.text, restored.answers()) == (issued.text, issued.answers())


def test_an_answer_is_never_tiny_nor_zero_by_chance_but_may_be_zero_by_structure():
    for variant in variants(BEAM):
        reference = variant.references()["B_y"]
        assert abs(reference.value) >= 0.05 * reference.scale * (1 - 1e-9)
        assert variant.answers()["A_x"] == 0


def test_values_set_outright_are_solved_as_they_are():
    body = BEAM + "    require: [a > 5]"
    assert problem(body).variant(values={"a": 100, "P": 0.2, "Q": 200}).answers()["B_y"] == 0


def test_setting_some_values_draws_the_others():
    loaded = problem(BEAM)
    drawn = [loaded.variant(seed, {"a": 125}).parameters for seed in range(10)]
    assert {each["a"] for each in drawn} == {125}
    assert len({each["P"] for each in drawn}) > 1


def test_setting_what_is_not_a_parameter_is_refused():
    assert "Did you mean 'span'?" in refusal(BEAM, spam=1).cause
    assert "must be set to a number" in refusal(BEAM, a="lots").cause


def test_require_may_ask_the_solved_structure_and_refusals_are_counted():
    loaded, refusals = problem(BEAM + "    require: ['reaction(B).y > 0']"), Counter()
    assert all(loaded.variant(seed, refusals=refusals).answers()["B_y"] > 0 for seed in range(20))
    assert refusals["'require: reaction(B).y > 0' is not met"] > 0


def test_a_requirement_that_is_never_met_is_an_error():
    error = refusal(BEAM + "    require:\n      - a > 0\n      - P > 5\n")
    assert "'require: P > 5' is not met" in error.cause
    assert error.line == 20


CRATE = """
    parameters:
      b: {min: 0.4, max: 0.8, step: 0.02, unit: m}
      mu: {min: 0.2, max: 0.4, step: 0.01}
    points: {A: [0, 0], B: [b, 0], C: [b, 1], D: [0, 1], G: [b / 2, 0.5]}
    bodies: {crate: {polygon: A-B-C-D, carries: G}}
    contacts: {floor: {along: A-B, body: crate, normal: up, friction: mu}}
    loads: [{at: G, force: 10, direction: down}, {at: D, force: P, direction: right}]
"""


def test_two_ways_of_failing_never_nearly_tie():
    sought = "    unknowns: {P: {unit: kN, seek: greatest}}\n    ask: {P: P}"
    ratios = [
        float(variant.parameters["b"] / 2 / variant.parameters["mu"])
        for variant in variants(CRATE + sought, 150)
    ]
    assert all(max(ratio, 1 / ratio) >= 1.05 - 1e-9 for ratio in ratios)
    assert min(ratios) < 1 < max(ratios)


def test_whether_it_slips_is_never_a_close_call():
    pushed = CRATE.replace("force: P", "force: 3") + "    ask: {moves: slips(floor)}"
    drawn = {variant.parameters["mu"] for variant in variants(pushed, 80)}
    assert not drawn & {Decimal("0.29"), Decimal("0.3"), Decimal("0.31")}
    assert {Decimal("0.28"), Decimal("0.32")} <= drawn


def test_bars_that_fail_together_by_symmetry_are_no_near_tie():
    assert variants(
        """
        parameters: {h: {min: 1, max: 3, step: 1, unit: m}}
        unknowns: {P: {unit: kN, seek: greatest}}
        points: {A: [-2, 0], B: [2, 0], C: [0, h]}
        bars: [A-C-B]
        supports: {A: pin, B: pin}
        capacity: {compression: 5}
        loads: [{at: C, force: P, direction: down}]
        ask: {AC: "axial(A, C)"}
    """,
        1,
    )[0].answers() == close({"AC": -5})


def test_opposite_bending_peaks_never_nearly_tie():
    for variant in variants("""
        parameters: {Q: {min: 3, max: 3.7, step: 0.01, unit: kN}}
        points: {A: [0, 0], M: [2, 0], B: [4, 0], C: [6, 0]}
        bodies: {beam: A-M-B-C}
        supports: {A: pin, B: roller}
        loads: [{at: M, force: 10, direction: down}, {at: C, force: Q, direction: down}]
        ask: {M: "peak_bending(A, C)"}
    """):
        tip = float(variant.parameters["Q"])
        lesser, greater = sorted((2 * tip, 10 - tip))
        assert lesser <= 0.95 * greater


VARIED = """
    parameters:
      P: {min: 10, max: 30, step: 1, unit: kN}
      t: {choices: [50, 70], unit: deg}
    vary:
      points: {J: [B, C]}
      ask: {count: 1, from: [M_B, M_C]}
      mirror: true
    text: "The load at {{ J }} leans to the {{ right }}."
    points:
      A: [0, 0]
      B: [2, 0]
      C: B + [3, 0]
      D: [C.x + 2, 0]
      E: D + polar(2, t)
      K: [C.x + 1, 0]
    bodies: {beam: A-B-C-K-D}
    bars: [D-E]
    supports: {A: pin, E: pin}
    loads:
      - {at: J, force: P, direction: -60}
      - {at: K, force: [3, -2]}
      - {at: K, couple: 5}
      - {along: A-B, intensity: [1, 4], direction: down}
    ask:
      A_x: reaction(A).x
      DE: axial(D, E)
      V: shear(A, D, 1)
      M_B: bending(A, D, 2)
      M_C: bending(A, D, 5)
"""


def test_a_variant_draws_its_loaded_joint_its_questions_and_its_side():
    kinds = {(variant.text, tuple(variant.answers())) for variant in variants(VARIED)}
    assert kinds == {
        (f"The load at {joint} leans to the {side}.", ("A_x", "DE", "V", moment))
        for joint in "BC"
        for side in ("left", "right")
        for moment in ("M_B", "M_C")
    }


def test_mirroring_reverses_what_is_sideways_and_keeps_sagging_positive():
    values = {"P": 20, "t": 50, "J": "C"}
    plain, mirrored = (
        problem(VARIED).variant(values=values | {"mirror": side}) for side in (False, True)
    )
    expected = plain.answers() | {"A_x": -plain.answers()["A_x"], "V": -plain.answers()["V"]}
    assert mirrored.answers() == close(expected)
    assert expected["M_B"] > 0
    assert [q.sense for q in mirrored.questions] == ["right", "tension", None, "sagging", "sagging"]


def test_a_drawn_kind_is_written_out_in_plain_keys_and_can_be_restored():
    for variant in variants(VARIED, 12):
        text = variant_file(variant)
        assert "vary" not in text
        assert "J" not in text
        for again in (grader.parse(text).variant(seed=1), variant.problem.restore(variant.drawn)):
            assert (again.text, again.questions) == (variant.text, variant.questions)
            assert again.answers() == variant.answers()


CHOICES = """
    points: {A: [0, 0], B: [2, 0], C: [4, 0], D: [2, 2]}
    bars: [A-B-C-D-A, B-D]
    supports: {A: pin, C: roller}
    loads: [{at: D, force: 10, direction: down}]
    ask:
      pulled:
        choices: {AB: "axial(A, B) > 0", BC: "axial(B, C) > 0", BD: "axial(B, D) > 0"}
        several: true
      kind:
        choices: {Determinate: indeterminacy() == 0, Redundant: indeterminacy() > 0}
"""


def test_the_model_decides_which_choices_are_right():
    assert problem(CHOICES).variant().answers() == {"pulled": ["AB", "BC"], "kind": "Determinate"}


def test_a_single_choice_needs_exactly_one_right_answer():
    assert "Exactly one" in refusal(CHOICES.replace("several: true", "several: false")).cause


@pytest.mark.parametrize(
    ("value", "label", "unit", "sense"),
    [
        ("axial(D, E)", "Force in DE", "kN", "tension"),
        ("-reaction(A).y", "Vertical reaction at A", "kN", "down"),
        ("norm(reaction(A))", "Magnitude of the reaction at A", "kN", None),
        ("bending(D, A, 1.5)", "Bending moment in DA, 1.5\u00a0m from D", "kN·m", "hogging"),
        ("shear(B, C, 0)", "Shear force in BC, just past B", "kN", None),
        ("moment(A)", "Moment of the loads about A", "kN·m", "ccw"),
    ],
)
def test_label_unit_and_sense_follow_from_the_query(value, label, unit, sense):
    text = file_text(VARIED).replace("A_x: reaction(A).x", f"A_x: {value}")
    question = grader.parse(text).variant(values={"P": 10, "t": 50}).questions[0]
    assert (question.label, question.unit.symbol, question.sense) == (label, unit, sense)
