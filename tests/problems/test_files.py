"""Reading problem files: however they were saved, and whatever is wrong with them."""

import re
from random import Random

import pytest

import grader
from grader.problems import solution
from tests.support.solving import CASES, file_text, problem, refusal

TRUSS = """\
parameters:
  span: {min: 4, max: 8, step: 1, unit: m}
text: |
  A roof at 30° — on two walls.
  It spans {{ span }}.
points:
  A: [0, 0]
  B: [span / 2, 2]
  C: [span, 0]
bars: [A-B-C-A]
supports: {A: pin, C: roller}
loads:
  - {at: B, force: 10, direction: down}
ask:
  AB: axial(A, B)
"""


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("encoding", "mark"),
    [("utf-8-sig", ""), ("utf-16", ""), ("utf-16-be", "\ufeff"), ("utf-16-le", ""), ("cp1252", "")],
)
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, encoding, mark, line_end):
    path = tmp_path / "roof.yaml"
    path.write_bytes((mark + file_text(TRUSS)).replace("\n", line_end).encode(encoding))
    assert grader.load(path).text_of_file == file_text(TRUSS)


def test_a_file_pasted_from_a_page_reads_the_same():
    pasted = "```yaml\n" + file_text(TRUSS).replace("  ", "\u00a0 ").replace("pin", "Pin") + "```\n"
    assert grader.parse(pasted).variant().answers() == problem(TRUSS).variant().answers()


def test_words_that_old_yaml_takes_for_other_things_stay_as_written():
    found = problem("""
        parameters: {no: 1e3, on: 010}
        ask: {y: {value: no + on, unit: none}}
    """)
    assert found.variant().answers() == {"y": 1010}


@pytest.mark.parametrize(
    ("right", "wrong", "line", "cause"),
    [
        ("supports:", "suports:", 15, "Did you mean 'supports'?"),
        ("direction:", "directon:", 17, "Did you mean 'direction'?"),
        ("step:", "stpe:", 6, "Did you mean 'step'?"),
        ("down", "donw", 17, "Did you mean 'down'?"),
        ("C: roller", "C: roler", 15, "Did you mean 'roller'?"),
        ("topic: frame", "topic: frames", 3, "Did you mean 'frame'?"),
        ("axial", "axail", 19, "Did you mean 'axial'?"),
        ("[span, 0]", "[spam, 0]", 13, "Did you mean 'span'?"),
        ("{{ span }}", "{{ sapn }}", 9, "Did you mean 'span'?"),
        ("{{ span }}", "{{ span * 2 }}", 9, "must name one parameter"),
        ("unit: m}", "unit: metr}", 6, "Did you mean 'met"),
        ("A-B-C-A", "A-B-c-A", 14, "no point 'c'. Did you mean 'C'?"),
        ("A-B-C-A", "A-B-C-A, B-A", 14, "listed twice"),
        ("axial(A, B)", "axial(A)", 19, "Write axial(point, point"),
        ("axial(A, B)", "reaction(B)", 19, "no support at 'B'"),
        ("axial(A, B)", "1 + 1", 19, "unit"),
        ("axial(A, B)", "{value: reaction(A).x, unit: m}", 19, "cannot be shown in 'm'"),
        ("axial(A, B)", "{value: axial(A, B), unit: kN}", 19, "put quotes around"),
        ("force: 10", "force: max(10, 2)", 17, "put quotes around"),
        ("[span, 0]", "[max(span, 1), 0]", 13, "put quotes around"),
        ("force: 10", "force: .nan", 17, "not a finite number"),
        ("force: 10", "force: 1 / 0", 17, "divides by zero"),
        (", direction: down", "", 17, "needs a 'direction'"),
        ("[0, 0]", "[0, 0, 0]", 12, "same number"),
        ("[0, 0]", "A + [1, 0]", 11, "in terms of each other"),
        ("  C: [span, 0]", "  C: [span, 0]\n  span: [1, 1]", 14, "both a parameter and a point"),
        ("  C: [span, 0]", "  C: [span, 0]\n  A: [1, 1]", 14, "appears twice"),
        ("[0, 0]", "&origin [0, 0]", 11, "aliases"),
        ("[0, 0]", "!!python/object/apply:os.getcwd []", 11, "tags"),
        ("  A: [0, 0]", "\tA: [0, 0]", 11, "not tabs"),
        ("[A-B-C-A]", "[A-B-C-A", 14, "Close each bracket"),
        ("min: 4", "min: 9", 6, "more than its max"),
        ("step: 1", "step: 0", 6, "more than zero"),
        ("force: kN", "force: kg", 4, "not a unit of force"),
        ("format: 1", "format: 2", 1, "format '2'"),
        ("title: A test\n", "", 1, "'title' is missing"),
        ("A roof", "A \x07roof", 8, "control character"),
    ],
)
def test_a_mistake_gives_its_file_line_and_cause(right, wrong, line, cause):
    with pytest.raises(grader.ProblemError) as caught:
        grader.parse(file_text(TRUSS).replace(right, wrong, 1), "roof.yaml").variant().answers()
    assert str(caught.value).startswith(f"roof.yaml:{line}: ")
    assert cause in caught.value.cause


def _many(section, count, value):
    return f"{section}:\n" + "".join(f"  n{index}: {value}\n" for index in range(count))


ASK = "ask: {q: {value: 1, unit: none}}\n"


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (ASK + "#" * 256 * 1024, "256 KiB"),
        (ASK + _many("points", 301, "[0, 0]"), "limit is 300"),
        (_many("ask", 501, "resultant()"), "limit is 500"),
        (ASK + _many("parameters", 101, 1), "limit is 100"),
        (ASK + "bars: " + "[" * 100_000, "nested too deeply"),
        (ASK + "bars: [" + "a," * 100_000 + "]", "items"),
    ],
    ids=lambda value: value[:12],
)
def test_a_file_past_a_limit_is_refused(body, cause):
    assert cause in refusal(body).cause


def test_a_file_at_the_limits_is_read():
    body = _many("points", 300, "[0, 0]") + _many("ask", 500, "resultant()")
    body += _many("parameters", 100, 1).replace("  n", "  p")
    assert len(problem(body).variant().answers()) == 500


def test_a_solve_that_runs_out_of_time_is_an_error(monkeypatch):
    monkeypatch.setattr(solution, "SECONDS", -1.0)
    assert "takes more than" in refusal(TRUSS, span=4).cause


def test_bodies_that_touch_and_share_a_point_get_a_warning():
    found = problem("""
        points: {A: [0, 0], B: [1, 0], C: [2, 0]}
        bodies: {one: A-B, two: B-C}
        contacts: {seat: {at: B, body: one, against: two, normal: up}}
        ask: {q: indeterminacy()}
    """)
    assert ["share B" in warning for warning in found.warnings] == [True]


_JUNK = [
    "0",
    "-1",
    "1e300",
    "[]",
    "{}",
    "~",
    "A",
    "[1, 2, 3]",
    "[0, 0]",
    "x-y",
    "{a: b}",
    "up",
    "''",
]


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_a_damaged_file_is_solved_or_refused_with_our_own_error(path):
    text, random = path.read_text(encoding="utf-8").split("examples:")[0], Random(path.name)
    spots = list(re.finditer(r"[\w.]+|\[[^][]*\]|\{[^{}]*\}", text))[8:]
    refused = 0
    for spot in random.sample(spots, 12):
        junk = random.choice([*_JUNK, random.choice(spots)[0]])
        try:
            variant = grader.parse(text[: spot.start()] + junk + text[spot.end() :]).variant()
            assert len(variant.answers()) == len(variant.questions)
        except grader.ProblemError:
            refused += 1
    assert refused
