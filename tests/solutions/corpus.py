"""The problems that solutions are tested on, and a reader of what a solution prints."""

import math
import re
import unicodedata
from functools import cache
from pathlib import Path

from bs4 import BeautifulSoup

from grader.problems import load
from grader.solutions import solution_html
from grader.solutions.deriving import derive

ROOT = Path(__file__).parents[2]
PUBLISHED = sorted([*ROOT.glob("tests/cases/*.yaml"), *ROOT.glob("problem_bank/*/*.yaml")])
UNUSUAL = sorted(ROOT.glob("tests/solutions/problems/*.yaml"))


@cache
def variant_of(name, **settings):
    """By a file's stem. A case comes before a bank problem of the same name."""
    path = next(path for path in (*UNUSUAL, *reversed(PUBLISHED)) if path.stem == name)
    return load(path).variant(1, {key: str(value) for key, value in settings.items()})


def titles(name, **settings):
    return [step.title for step in derive(variant_of(name, **settings)).steps]


def soup_of(html):
    return BeautifulSoup(html, "html.parser")


@cache
def solution_of(name, **settings):
    return soup_of(solution_html(variant_of(name, **settings)))


def text_of(element):
    """Without spaces, and with bold letters as plain ones."""
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", element.get_text()))


def lines_of(name, **settings):
    return [text_of(line) for line in solution_of(name, **settings).select(".line")]


class Unreadable(Exception):
    """A side holds a symbol with no value, or a vector product."""


_FUNCTIONS = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "sin−1": lambda x: math.degrees(math.asin(x)),
    "cos−1": lambda x: math.degrees(math.acos(x)),
    "tan−1": lambda x: math.degrees(math.atan(x)),
    "sin2": lambda x: math.sin(math.radians(x)) ** 2,
    "cos2": lambda x: math.cos(math.radians(x)) ** 2,
    "ln": math.log,
}
RELATIONS = "=≠<>≤≥"


def printed_sides(line):
    """Each side as a list of MathML elements, and the relations between them."""
    sides, relations = [[]], []
    for element in (child for maths in line.select(".side > math") for child in maths.children):
        if element.name == "mo" and element.text in RELATIONS:
            relations.append(element.text)
            sides.append([])
        else:
            sides[-1].append(element)
    return sides, relations


def printed_terms(elements, known):
    """The terms of a scalar sum, from its printed digits alone. `known` has symbols' values."""
    terms, product, function = [], None, None
    elements = (each for each in elements if each.name not in ("mspace", "mtext"))
    for element in elements:
        if element.name == "mo" and element.text == "(":
            product = _broken_bracket(elements, known) * (1.0 if product is None else product)
        elif element.name == "mo":
            if element.text not in "+−":
                raise Unreadable
            terms += [] if product is None else [product]
            product = -1.0 if element.text == "−" else 1.0
        elif element.text in _FUNCTIONS:
            function = _FUNCTIONS[element.text]
        else:
            factor = _printed_value(element, known)
            factor, function = function(factor) if function else factor, None
            product = factor * (1.0 if product is None else product)
    if product is None:
        raise Unreadable
    return [*terms, product]


def _broken_bracket(elements, known):
    """The value of a bracket that was opened to let the line wrap, read up to its end."""
    inside, depth = [], 1
    for element in elements:
        mark = next(element.children) if element.name == "msup" else element
        depth += {"(": 1, ")": -1}.get(mark.text, 0) if mark.name == "mo" else 0
        if not depth:
            power = 1.0 if mark is element else float(element.contents[1].text)
            return sum(printed_terms(inside, known)) ** power
        inside.append(element)
    raise Unreadable


def _printed_value(element, known):
    parts = list(element.children)
    if element.name == "mn":
        return float(element.text.removesuffix("°"))
    if element.name in ("mi", "msub"):
        if element.get("mathvariant") == "normal" and element.text == "e":
            return math.e
        if element.text not in (values := {"π": math.pi, **known}):
            raise Unreadable
        return values[element.text]
    if element.name in ("mfrac", "msup"):
        first, second = (_printed_value(part, known) for part in parts)
        return first / second if element.name == "mfrac" else first**second
    if element.name == "mtable":
        raise Unreadable
    fence = parts[0].text if parts[0].name == "mo" and parts[0].text in "(|" else ""
    total = sum(printed_terms(parts[1:-1] if fence else parts, known))
    return math.sqrt(total) if element.name == "msqrt" else abs(total) if fence == "|" else total
