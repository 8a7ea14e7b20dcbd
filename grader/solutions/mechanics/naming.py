"""What each body is made of, and what to call it."""

import math
import re

from grader.problems.labels import joined
from grader.statics.members import Line
from grader.statics.model import Body, Ends, Model

# An author's names that are no nouns, though the statement may well use them.
_NOT_NOUNS = re.compile(
    "left|right|upper|lower|top|bottom|low|middle|first|second|front|back|near|far"
)
_MOST_LETTERS = 6


def true_members(model: Model, body: Body) -> list[Ends]:
    """Without those whose ends coincide, as they do where a drawn distance is zero."""
    near = 1e-7 * model.length_scale
    return [ends for ends in body.members if math.dist(*(model.points[end] for end in ends)) > near]


def body_words(model: Model, statement: str) -> dict[str, str]:
    """By each body's name: `the crate`, `the boom AB` or `member ABC`."""
    slender = sum(bool(body.members) for body in model.bodies)
    return {body.name: _words(model, body, statement, slender == 1) for body in model.bodies}


def _words(model: Model, body: Body, statement: str, is_alone: bool) -> str:
    noun = body.name.replace("_", " ")
    is_noun = len(noun) > 2 and not _NOT_NOUNS.fullmatch(noun)
    if not body.members:
        shape = "cylinder" if body.centre and model.dimensions == 2 else "body"
        return (
            f"the {noun}" if is_noun else f"the {noun} {shape}" if noun[2:] else f"{shape} {noun}"
        )
    ends = list(dict.fromkeys(point for member in body.members for point in member))
    letters = joined(ends if len(ends) <= _MOST_LETTERS else [ends[0], ends[-1]])
    if is_noun and re.search(rf"\b{re.escape(noun)}\b", statement, re.IGNORECASE):
        return f"the {noun}" if is_alone else f"the {noun} {letters}"
    if len(model.bodies) > 1 or model.bars:
        return f"member {letters}"
    line = Line.between(model, true_members(model, body)[0])
    is_straight = all(line.distance_along(model.points[end]) is not None for end in ends)
    return f"member {letters}" if is_straight else "the whole frame"
