"""What a variant asks, and what the answers are measured against."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from grader.problems.units import NO_UNIT, Unit

QuestionKind = Literal["number", "direction", "count", "choice"]
Sense = Literal[
    "tension", "compression", "right", "left", "up", "down", "ccw", "cw", "sagging", "hogging"
]
Answer = float | bool | list[float] | str | list[str]

_PAIRS: list[tuple[Sense, Sense]] = [
    ("tension", "compression"),
    ("right", "left"),
    ("up", "down"),
    ("ccw", "cw"),
    ("sagging", "hogging"),
]
OPPOSITE_SENSE = dict(_PAIRS) | {second: first for first, second in _PAIRS}
YES_OR_NO = ("yes", "no")


@dataclass(frozen=True)
class Tolerance:
    """An author's own band. `absolute` is in the question's unit."""

    relative: float | None = None
    absolute: float | None = None


@dataclass(frozen=True)
class Question:
    """All that a student is told of one question. It holds nothing of the answer."""

    name: str
    label: str  # Markdown
    unit: Unit = NO_UNIT
    kind: QuestionKind = "number"
    size: int = 0  # a vector's number of components, or 0
    choices: tuple[str, ...] = ()
    several: bool = False  # whether more than one choice may be right
    sense: Sense | None = None  # what positive means
    convention: str = ""  # the same, in words for the page
    points: Fraction = Fraction(1)
    tolerance: Tolerance | None = None


@dataclass(frozen=True, slots=True)
class Reference:
    """The right answer in its question's unit, or the right choices.

    A value that is zero but for rounding is exactly 0. `scale` is in the same unit; only a force,
    a moment, a length, or a question that sets its own has one.
    """

    value: float | tuple[float, ...] | frozenset[str]
    scale: float | None = None
