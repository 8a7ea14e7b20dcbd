import re

import pytest
from click.testing import CliRunner

from grader.cli import main
from grader.problems import parse
from grader.solutions import hints, solution_html, solution_page
from grader.solutions.algebra.numerals import numeral
from tests.solutions.corpus import ROOT, solution_of, soup_of, text_of, variant_of
from tests.support.browser import assert_accessible

KINDS = [
    "truss-howe-roof",
    "frame-inclined-leg",
    "friction-crate-slides-or-tips",
    "vector-wrench",
    "vector-balloon-anchor",
]
LONE_TERM = """
format: 1
title: No force along the beam
topic: frame
units: {length: m, force: kN}
points: {A: [0, 0], B: [2, 0]}
bodies: {beam: A-B}
supports: {A: fixed}
loads: [{at: B, force: 3, direction: down}]
ask: {H: reaction(A).x}
"""
HOSTILE = """
format: 1
title: <script>alert(1)</script>
topic: frame
units: {length: m, force: kN}
parameters: {P: {choices: [7], unit: kN}}
text: A <img src=x onerror=alert(1)> beam.
hints: ["Start with the {{ P }} load <b>now</b>."]
points: {A: [0, 0], B: [2, 0], C: [5, 0]}
bodies: {beam: A-B-C}
supports: {A: pin, C: roller}
loads: [{at: B, force: P, direction: down, label: "<b>&P"}]
ask:
  <i>: {value: 2 * reaction(C).y, unit: N, label: <u>Twice</u> it}
  which: {choices: {"<b>up": reaction(A).y > 0, down: reaction(A).y < 0}}
"""


def test_the_answers_end_with_unit_and_sense():
    answers = [each.get_text() for each in solution_of("truss-howe-roof").select("dd")]

    assert answers[:2] == ["18.33\u00a0kN (upward)", "−14.14\u00a0kN (compression)"]


def test_an_answer_in_another_unit_is_converted():
    answer = soup_of(solution_html(parse(HOSTILE).variant(1))).select_one("dd")

    assert answer.get_text() == "5.6\u00a0kN = 5600\u00a0N"


def test_an_authors_text_stays_text():
    variant = parse(HOSTILE).variant(1)
    shown = soup_of(solution_page(variant) + "".join(hints(variant)))

    assert not shown.select("script, img, b, i, u")
    assert "<b>up" in shown.select("dd")[1].get_text()


@pytest.mark.parametrize("name", KINDS)
def test_a_solution_suits_a_strict_content_security_policy(name):
    assert not solution_of(name).select("[style], style, script, [id], [href], [src]")


def test_the_authors_hints_come_first_with_this_variants_numbers():
    first, second, *_ = hints(parse(HOSTILE).variant(1))

    assert "Start with the 7\u00a0kN load" in first
    assert "free-body diagram" in second


def test_hints_give_the_diagram_and_then_the_equation_in_symbols():
    diagram, equation, *_ = map(soup_of, hints(variant_of("truss-howe-roof")))

    assert diagram.select("svg") and not diagram.select(".line")
    assert [text_of(line) for line in equation.select(".line")] == [
        "↺ΣMG=0:PL(20)−Ay(24)+PK(16)+PI(8)=0"
    ]


@pytest.mark.parametrize("name", [*KINDS, "vector-line-of-action", "friction-ladder-least-angle"])
def test_hints_hold_no_result(name):
    variant = variant_of(name)
    given = hints(variant)
    printed = set(re.findall(r"[\d.]+", " ".join(soup_of(h).get_text(" ") for h in given)))
    values = [each if isinstance(each, list) else [each] for each in variant.answers().values()]
    results = {numeral(abs(part)) for value in values for part in value if part != round(part, 1)}

    assert 2 <= len(given) <= 6
    assert not printed & results
    assert not any(soup_of(hint).select(".result") for hint in given)


def test_no_hint_draws_a_sought_angle():
    assert "<svg" not in "".join(hints(variant_of("friction-ladder-least-angle")))


def test_explain_writes_one_self_contained_page(tmp_path):
    source, output = ROOT / "tests/cases/friction-crate-slides-or-tips.yaml", tmp_path / "out.html"
    settings = [word for each in ("b=0.6", "h=1.5", "mu=0.5", "W=400") for word in ("--set", each)]

    result = CliRunner().invoke(main, ["explain", str(source), *settings, "-o", str(output)])

    shown = soup_of(output.read_text(encoding="utf-8"))
    assert result.exit_code == 0
    assert shown.select_one("dd").get_text() == "80\u00a0N"
    assert shown.select("header svg") and not shown.select("[src], [href]")


def test_explain_refuses_a_bad_file_and_leaves_the_output_alone(tmp_path):
    source, output = tmp_path / "bad.yaml", tmp_path / "out.html"
    source.write_text("format: 1\n")
    output.write_text("kept")

    result = CliRunner().invoke(main, ["explain", str(source), "-o", str(output)])

    assert (result.exit_code, output.read_text()) == (2, "kept")
    assert "bad.yaml" in result.stderr


def test_a_solution_fits_a_phone_and_is_accessible_in_the_dark(page):
    page.set_viewport_size({"width": 360, "height": 700})
    page.emulate_media(color_scheme="dark")
    for name in KINDS[1:4]:
        page.set_content(solution_page(variant_of(name)))
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, name
        clipped = (
            "[...document.querySelectorAll('.line')].filter(l => l.scrollWidth > l.clientWidth + 1)"
        )
        assert page.evaluate(f"{clipped}.map(line => line.textContent)") == [], name
    assert_accessible(page)


def test_a_hint_leaves_out_an_equation_that_is_its_own_result():
    shown = [text_of(soup_of(hint)) for hint in hints(parse(LONE_TERM).variant(1))]

    assert "TofindAx,sumtheforceshorizontally." in shown
    assert not any("Ax=0" in hint for hint in shown)


def test_a_hint_for_a_magnitude_reaches_its_components():
    assert text_of(soup_of(hints(variant_of("engine-hoist"))[-1])).endswith("Ax2+Ay2")
