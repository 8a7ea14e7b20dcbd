"""Whatever changes an answer changes what the student is shown, in the figure and in words."""

from pathlib import Path
from typing import get_args
from xml.etree import ElementTree

import pytest

from grader.figures import draw
from grader.problems import ProblemError, load
from grader.problems.schema import Topic
from grader.shipped import shipped_folder

FOLDERS = [Path(__file__).parent / "problems"]
FOLDERS += [shipped_folder("problem_bank") / topic for topic in get_args(Topic)]


def prose(variant):
    return [variant.text, *(question.label for question in variant.questions)]


def labels_and_description(variant):
    root = ElementTree.fromstring(draw(variant, standalone=True))
    labels = ["".join(text.itertext()) for text in root.findall("{*}text")]
    return labels, root.findtext("{*}desc")


def neighbours(problem):
    """Pairs of variants that differ in one number that the text does not state."""
    first, *others = (problem.variant(seed) for seed in range(3))
    for name, value in first.drawn["parameters"].items():
        values = [other.drawn["parameters"][name] for other in others]
        if first.unit_of(name).symbol or name.startswith("mu"):
            for changed in [each for each in values if each != value][:1]:
                parameters = first.drawn["parameters"] | {name: changed}
                yield name, first, problem.restore(first.drawn | {"parameters": parameters})


def differ(first, second):
    try:
        one, other = first.answers(), second.answers()
    except ProblemError:
        return False
    numbers = [name for name in one if isinstance(one[name], float)]
    return any(one[name] != pytest.approx(other[name], rel=1e-4, abs=1e-9) for name in numbers)


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_every_number_that_matters_is_shown(folder):
    missing, compared = [], 0
    for path in sorted(folder.glob("*.yaml")):
        shown = None
        for name, first, second in neighbours(load(path)):
            if prose(first) == prose(second) and differ(first, second):
                compared += 1
                shown = shown or labels_and_description(first)
                for form, one, other in zip(
                    ("figure", "description"), shown, labels_and_description(second), strict=True
                ):
                    missing += [f"{path.name}: {name} is not in the {form}"] * (one == other)
    assert compared
    assert not missing, "\n".join(missing)
