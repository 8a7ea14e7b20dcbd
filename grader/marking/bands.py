"""How far from a value an answer may lie and still be that value."""

import math
from dataclasses import dataclass

from grader.problems.questions import Question, Reference
from grader.problems.units import ANGLE
from grader.statics import vectors
from grader.statics.vectors import Vector

RELATIVE = 0.01
_OF_SCALE = 0.005
_WIDEST = 0.03
_DEGREES = 0.5
_AROUND_ZERO = 0.001


def is_measured(question: Question) -> bool:
    """Whether its answer can be nearly right, as a choice or a count cannot."""
    return question.kind in ("number", "direction")


def components(value: object) -> Vector:
    """A number as a vector of one component, so that numbers and vectors are judged alike."""
    if isinstance(value, list | tuple):
        return tuple(map(float, value))
    if isinstance(value, int | float):
        return (float(value),)
    raise TypeError(f"{value!r} is neither a number nor a vector.")


@dataclass(frozen=True)
class Band:
    """All answers within `width` of `centre`. With a `period`, whole turns make no difference."""

    centre: Vector
    width: float
    period: float | None = None

    def distance(self, answer: Vector) -> float:
        if self.period is None:
            return vectors.distance(answer, self.centre)
        # Reduced first, or a huge answer would swallow the centre in the subtraction.
        gaps = vectors.subtract(self._reduced(answer, self.period), self.centre)
        return vectors.norm(self._reduced(gaps, self.period))

    def holds(self, answer: Vector, widths: float = 1) -> bool:
        # The edge belongs to the band, whichever way binary fractions happened to round.
        slack = 1e-9 * self.width + 1e-12 * vectors.norm(self.centre)
        return self.distance(answer) <= widths * self.width + slack

    @staticmethod
    def _reduced(angles: Vector, period: float) -> Vector:
        return tuple(math.remainder(angle, period) for angle in angles)


def band_of(question: Question, reference: Reference, relative: float | None = None) -> Band:
    """`relative` stands in for the usual 1%. A question's own tolerance overrides both."""
    centre = components(reference.value)
    width = _width(question, vectors.norm(centre), reference.scale, relative)
    return Band(centre, width, 360 / question.unit.size if question.kind == "direction" else None)


def _width(question: Question, size: float, scale: float | None, relative: float | None) -> float:
    own = question.tolerance
    # A share of zero is no band at all, so there the usual rule stays.
    if own and (own.absolute is not None or (own.relative is not None and size)):
        return max(own.absolute or 0, (own.relative or 0) * size)
    if question.kind == "count":
        return 0
    if question.unit.dimension == ANGLE or question.kind == "direction":
        return _DEGREES / question.unit.size
    if size == 0:
        return _OF_SCALE * scale if scale else _AROUND_ZERO
    share = RELATIVE if relative is None else relative
    # A stricter course narrows the allowance for small values in step; a looser one needs no more.
    allowance = min(_OF_SCALE * (scale or 0), _WIDEST * size) * min(1, share / RELATIVE)
    return max(share * size, allowance)
