import json
import subprocess
import sys

import pytest
from click.testing import CliRunner

import grader
from grader.cli import main
from tests.support.solving import file_text

ROOF = """
    parameters:
      a: {min: 3, max: 6, step: 0.5, unit: m}
      P: {choices: [6000, 12000], unit: N}
      span: 2 * a
    require: [a > 3]
    points: {A: [0, 0], B: [a, 3], C: [span, 0]}
    bars: [A-B-C-A]
    supports: {A: pin, C: roller}
    loads: [{at: B, force: P, direction: down}]
    ask: {AB: "axial(A, B)", R_A: reaction(A)}
    examples:
      - {set: {a: 4, P: 12000}, answers: {AB: -10, R_A: [0, 6]}}
"""


@pytest.fixture
def roof(tmp_path):
    path = tmp_path / "roof.yaml"
    path.write_text(file_text(ROOF))
    return path


def run(*arguments):
    return CliRunner().invoke(main, [str(argument) for argument in arguments])


def test_solve_prints_parameters_and_answers_in_their_own_units(roof):
    printed = json.loads(run("solve", roof, "--set", "a=4", "--set", "P=12000", "--json").stdout)
    assert printed["parameters"] == {"a": 4, "P": 12000, "span": 8}
    assert printed["answers"] == {"AB": pytest.approx(-10), "R_A": pytest.approx([0, 6])}
    assert "AB = -10 kN" in run("solve", roof, "--set", "a=4", "--set", "P=12000").stdout


def test_solve_variant_and_python_agree_for_a_seed(roof, tmp_path):
    solved = json.loads(run("solve", roof, "--seed", 4, "--json").stdout)
    written = tmp_path / "variant.yaml"
    written.write_bytes(run("variant", roof, "--seed", 4).stdout_bytes)
    assert json.loads(run("solve", written, "--json").stdout) == solved
    assert grader.load(roof).variant(seed=4).answers() == solved["answers"]


@pytest.mark.parametrize("command", ["solve", "variant"])
def test_an_error_goes_to_standard_error_with_status_two(roof, command):
    roof.write_text(file_text(ROOF).replace("at: B", "at: Z"))
    result = run(command, roof)
    assert (result.exit_code, result.stdout) == (2, "")
    assert f"{roof}:13: There is no point 'Z'" in result.stderr


def test_a_missing_file_and_a_bad_setting_are_errors(roof):
    assert "cannot be read" in run("solve", roof.with_name("none.yaml")).stderr
    assert run("solve", roof, "--set", "a").exit_code == 2


def test_check_reports_refused_draws_and_distinct_variants(roof):
    result = run("check", roof.parent, "--variants", 60, "--reasons")
    assert result.exit_code == 0
    assert "12 distinct variants in 60" in result.stdout
    assert "refused: 'require: a > 3' is not met" in result.stdout


def test_check_fails_on_a_wrong_example_and_goes_on_to_the_next_file(roof):
    roof.with_name("bad.yaml").write_text(file_text(ROOF).replace("AB: -10", "AB: -10.1"))
    result = run("check", roof.parent, "--variants", 2)
    assert result.exit_code == 1
    assert "bad.yaml:16: Example: AB is given as -10.1, but comes out as -10." in result.stderr
    assert "1 of 2 problems pass" in result.stdout


def test_solve_imports_neither_the_web_nor_the_database(roof):
    command = [sys.executable, "-X", "importtime", "-m", "grader", "solve", str(roof)]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    loaded = {line.split("|")[-1].strip() for line in imports.splitlines()}
    assert "numpy" in loaded
    assert not loaded & {"flask", "sqlalchemy", "celery", "scipy"}
