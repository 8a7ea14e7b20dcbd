"""The arrows on a free-body diagram."""

from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from grader.solutions.algebra.expressions import Expr, Symbol
from grader.solutions.algebra.working import Prose
from grader.solutions.mechanics.geometry import Heading, Place
from grader.statics.system import Part

Kind = Literal["load", "support", "bar", "cable", "hinge", "normal", "friction", "internal"]
BodyKind = Literal["whole", "joint", "section", "body", "group"]
COUNTERCLOCKWISE = Heading((1.0,))
_WAYS = [("to the right", "to the left"), ("upward", "downward")]


class Spread(NamedTuple):
    """A stretch of distributed load, with its intensity at the start, middle and end."""

    start: Place
    end: Place
    intensities: tuple[Expr, Expr, Expr]
    heading: Heading
    per_projection: bool


@dataclass(frozen=True)
class Push:
    """A force or couple on one part. Its opposite, if it has one, is on the part `behind`.

    `point` names where it joins the part, which for a rope on a pulley is not quite its `place`.
    """

    part: Part
    kind: Kind
    size: Symbol
    heading: Heading
    place: Place
    point: str
    behind: Part | None = None
    is_couple: bool = False
    member: str = ""  # the bar, cable or contact that it comes from, or the point a load aims at
    spread: Spread | None = None
    is_on_pin: bool = True

    def opposite(self, place: Place | None = None, point: str | None = None) -> "Push":
        assert self.behind
        return replace(
            self,
            part=self.behind,
            behind=self.part,
            heading=self.heading.reversed(),
            place=place or self.place,
            point=point or self.point,
        )


@dataclass(frozen=True)
class Relation:
    """A law that ties forces together, such as that of a belt about to slip."""

    title: str
    reason: Prose
    left: Expr
    right: Expr


@dataclass(eq=False)
class FreeBody:
    """Some parts, and all that acts on them from outside."""

    kind: BodyKind
    parts: frozenset[Part]
    pushes: list[Push] = field(default_factory=list)
    has_moments: bool = True  # not where rounding leaves an inner pair of forces out of line


def senses(heading: Heading, is_couple: bool = False) -> tuple[str, str]:
    """What a positive and a negative amount of a force along a heading mean."""
    axis = heading.axis
    if axis is None:
        return "as drawn", "against the arrow"
    if len(heading.fixed) == 1:
        ways = ("counterclockwise", "clockwise")
    elif len(heading.fixed) == 3:
        word = "about" if is_couple else "along"
        ways = (f"{word} +{'xyz'[axis]}", f"{word} −{'xyz'[axis]}")
    else:
        ways = _WAYS[axis]
    return ways if heading.fixed[axis] > 0 else (ways[1], ways[0])
