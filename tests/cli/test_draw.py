from pathlib import Path
from xml.etree import ElementTree

from click.testing import CliRunner

from grader.cli import main

CRATE = str(Path(__file__).parent.parent / "cases" / "friction-crate-slides-or-tips.yaml")


def run(*arguments):
    return CliRunner().invoke(main, ["draw", *map(str, arguments)])


def test_the_file_is_self_contained_and_shows_what_was_set(tmp_path):
    result = run(CRATE, "--seed", 3, "--set", "W=650", "-o", tmp_path / "crate.svg")
    root = ElementTree.parse(tmp_path / "crate.svg").getroot()
    assert result.exit_code == 0
    assert "prefers-color-scheme" in root.findtext("{*}style")
    assert "650 N" in [text.text for text in root.findall("{*}text")]


def test_the_text_alternative_can_be_printed():
    assert "a force of 650 N, downward" in run(CRATE, "--set", "W=650", "--describe").output


def test_a_bad_problem_leaves_an_earlier_figure_alone(tmp_path):
    (tmp_path / "kept.svg").write_text("earlier")
    result = run(CRATE, "--set", "width=1", "-o", tmp_path / "kept.svg")
    assert result.exit_code == 2
    assert (tmp_path / "kept.svg").read_text() == "earlier"


def test_a_file_that_cannot_be_written_is_an_error_that_names_it(tmp_path):
    result = run(CRATE, "-o", tmp_path / "missing" / "crate.svg")
    assert result.exit_code == 2
    assert "crate.svg" in result.stderr
