from pathlib import Path
from xml.etree import ElementTree

import pytest

from grader.figures import draw
from grader.problems import load, parse

TESTS = Path(__file__).parent.parent
HEADER = "format: 1\ntitle: A test\ntopic: frame\nunits: {length: m, force: kN}\n"


@pytest.fixture
def variant_of():
    """A variant of a case or a sample by its name, or of a problem's text less its header."""

    def make(source, **settings):
        if "\n" in source:
            problem = parse(HEADER + source, source="test.yaml")
        else:
            problem = load(next(TESTS.glob(f"**/{source}.yaml")))
        return problem.variant(1, {name: str(value) for name, value in settings.items()})

    return make


@pytest.fixture
def labels_of(variant_of):
    def read(source, **settings):
        root = ElementTree.fromstring(draw(variant_of(source, **settings)))
        return ["".join(text.itertext()) for text in root.findall("{*}text")]

    return read
