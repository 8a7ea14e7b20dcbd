import math

import pytest
import yaml

import grader
from grader.problems.writing import variant_file
from tests.support.solving import CASES


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_published_answers_are_met_within_half_a_percent(path):
    problem = grader.load(path)
    for example in yaml.safe_load(path.read_text(encoding="utf-8"))["examples"]:
        found = problem.variant(values=example.get("set")).answers()
        for name, published in example["answers"].items():
            size = math.hypot(*published) if isinstance(published, list) else abs(published)
            assert found[name] == pytest.approx(published, abs=0.005 * size), name


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_a_written_variant_gives_the_same_questions_and_answers(path):
    variant = grader.load(path).variant(seed=5)
    again = grader.parse(variant_file(variant)).variant(seed=99)
    assert again.answers() == variant.answers()
    assert again.questions == variant.questions
