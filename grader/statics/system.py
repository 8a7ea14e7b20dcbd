"""A structure taken apart: its free bodies, the unknown forces on them, and the limits on those."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from grader.statics.model import Model
from grader.statics.vectors import Vector


class Part(NamedTuple):
    """One free body."""

    kind: Literal["pin", "body"]
    name: str


# A force system with unknowns is balanced as one rigid body.
WHOLE = Part("body", "")


class Action(NamedTuple):
    """A force at a named point and a couple, on one part. Either may be empty."""

    part: Part
    at: str
    force: Vector = ()
    couple: Vector = ()


class Key(NamedTuple):
    """Names an unknown force.

    | kind | name | which |
    | --- | --- | --- |
    | bar | its first end | its second end |
    | cable | the cable | the span |
    | reaction, reaction_moment | the point | the direction in `Support` |
    | hinge | the point | (the body, the axis) |
    | normal | the contact | the point in `Contact` |
    | friction | the contact | (the point, the tangent) |
    | load | the unknown | 0 |
    | extra | what an analysis added | any |
    """

    kind: Literal[
        "bar",
        "cable",
        "reaction",
        "reaction_moment",
        "hinge",
        "normal",
        "friction",
        "load",
        "extra",
    ]
    name: str
    which: int | str | tuple[str | int, int] = 0


Terms = dict[Key, float]
LimitKind = Literal["slack", "lift", "slip", "belt", "tension", "compression"]


class LimitName(NamedTuple):
    """A cable going slack, a contact lifting or slipping, a belt slipping, a capacity reached.

    `name` is the cable, contact, drum or bar (`A-B`). `side` is the span of a cable, the point of
    a contact, or the sign of a friction force along its tangent. A belt's is 1 for forward slip.
    """

    kind: LimitKind
    name: str
    side: int = 0


class Limit(NamedTuple):
    """The sum of `terms` is at most `bound`."""

    name: LimitName
    terms: Terms
    bound: float = 0.0


class Cone(NamedTuple):
    """Friction in space: the size of two components together is at most the sum of `terms`."""

    name: LimitName
    components: tuple[Key, Key]
    terms: Terms


@dataclass
class System:
    """`columns` gives what one of each unknown force does. Each of `ties` sums to zero."""

    model: Model
    parts: list[Part] = field(default_factory=list)
    columns: dict[Key, list[Action]] = field(default_factory=dict)
    known: list[Action] = field(default_factory=list)
    ties: list[Terms] = field(default_factory=list)
    limits: list[Limit] = field(default_factory=list)
    cones: list[Cone] = field(default_factory=list)
