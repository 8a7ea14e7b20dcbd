"""Short ways to solve a problem written in a test."""

from pathlib import Path
from textwrap import dedent

import pytest

import grader

CASES = sorted((Path(__file__).parent.parent / "cases").glob("*.yaml"))
HEAD = "format: 1\ntitle: A test\ntopic: frame\n"


def file_text(body, units="{length: m, force: kN}"):
    """The body starts on line 5."""
    return f"{HEAD}units: {units}\n{dedent(body).lstrip()}"


def problem(body, **units):
    return grader.parse(file_text(body, **units), "test.yaml")


def answers(body, **values):
    return problem(body).variant(values=values).answers()


def refusal(body, **values):
    with pytest.raises(grader.ProblemError) as caught:
        answers(body, **values)
    return caught.value


def close(expected, rel=1e-6):
    """Like pytest.approx, but for a mapping that may hold vectors."""
    return {name: pytest.approx(value, rel=rel, abs=1e-9) for name, value in expected.items()}
