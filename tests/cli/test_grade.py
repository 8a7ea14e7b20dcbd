import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from grader.cli import main

ANSWERS = Path(__file__).parents[1] / "marking" / "answers"
ROWS = [json.loads(row) for row in (ANSWERS / "typed.jsonl").read_text("utf-8").splitlines()]


def grade(*arguments):
    return CliRunner().invoke(main, ["grade", str(ANSWERS / "problem.yaml"), *arguments])


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row['question']}={row['typed']}")
def test_each_sample_of_what_students_type_gets_an_allowed_verdict(row):
    result = grade("--answer", f"{row['question']}={row['typed']}", "--json")
    assert result.exit_code == 0
    assert json.loads(result.stdout)[row["question"]]["verdict"] in row["verdict"]


def test_json_holds_a_verdict_a_message_and_a_diagnosis_for_each_answer_given():
    result = grade("--answer", "strut=F = 12.5 C", "--answer", "A_y=-7.5", "--json")
    found = json.loads(result.stdout)
    assert list(found) == ["strut", "A_y"]
    assert found["strut"] == {"verdict": "correct", "message": "Correct.", "diagnosis": None}
    assert found["A_y"]["diagnosis"] == "sign"
    assert found["A_y"]["message"].startswith("Incorrect. Check the sign")


def test_plain_output_has_a_line_for_each_answer():
    result = grade("--answer", "big=1,250", "--answer", "ratio=-1", "--decimal-mark", ".")
    first, second = result.stdout.splitlines()
    assert first == "big: correct."
    assert second.startswith("ratio: incorrect (sign). Check")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--answer", "nope=1"], "no question 'nope'"),
        (["--answer", "strut"], "NAME=VALUE"),
        (["--answer", "big=1", "--answer", "big=2"], "twice"),
        ([], "--answer"),
    ],
)
def test_a_misuse_is_explained_with_exit_status_2(arguments, cause):
    result = grade(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr
