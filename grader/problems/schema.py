"""The keys of a problem file, format 1."""

from typing import Annotated, Any, ClassVar, Literal

from pydantic import BaseModel, ConfigDict, Field, model_validator

from grader.problems.fields import (
    AnyCase,
    Axis,
    Constant,
    Direction,
    Formula,
    Identifier,
    OneOrMore,
    Prose,
    Run,
    UnitName,
    Word,
)
from grader.problems.questions import Sense
from grader.problems.source import line_of

Topic = Literal["truss", "frame", "friction", "vector"]
Wrap = Literal["cw", "ccw"]


class Spec(BaseModel):
    """A mapping with fixed keys. A value that is no mapping stands for its `shorthand` key."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)
    shorthand: ClassVar[str | None] = None
    line: int | None = Field(default=None, alias=" line")

    @model_validator(mode="before")
    @classmethod
    def _expand(cls, written: Any) -> Any:
        line = line_of(written)
        if not isinstance(written, dict):
            if cls.shorthand is None:
                return written
            written = {cls.shorthand: written}
        return {**written, " line": line}


class UnitsSpec(Spec):
    length: UnitName
    force: UnitName


class ParameterSpec(Spec):
    shorthand = "value"
    value: Formula | None = None
    min: Formula | None = None
    max: Formula | None = None
    step: Formula | None = None
    choices: Annotated[list[Formula], Field(min_length=1, max_length=1000)] | None = None
    unit: UnitName | None = None


class UnknownSpec(Spec):
    unit: UnitName | None = None
    min: Formula | None = None
    max: Formula | None = None
    seek: Literal["least", "greatest"] | None = None
    minimize: Formula | None = None


class BodySpec(Spec):
    shorthand = "members"
    members: OneOrMore[Run] = []
    polygon: Run | None = None
    circle: Word | None = None
    radius: Formula | None = None
    carries: OneOrMore[Word] = []


class PulleySpec(Spec):
    radius: Formula
    wrap: Wrap


class DrumSpec(PulleySpec):
    friction: Formula
    turns: Formula | None = None
    body: Word | None = None
    sliding: Literal["forward", "backward"] | None = None


class SpringSpec(Spec):
    along: Run
    stiffness: Formula
    length: Formula


class SupportSpec(Spec):
    shorthand = "kind"
    kind: Annotated[Literal["pin", "fixed", "roller"] | None, AnyCase] = None
    roller: Direction | None = None
    holds: OneOrMore[Axis] = []
    holds_about: OneOrMore[Axis] = []
    body: Word | None = None


class ContactSpec(Spec):
    at: Word | None = None
    along: Run | None = None
    normal: Direction
    body: Word | None = None
    against: Word | None = None
    friction: Formula | None = None
    kinetic: Formula | None = None
    sliding: Direction | None = None


class LoadSpec(Spec):
    at: Word | None = None
    along: Run | None = None
    force: Formula | None = None
    couple: Formula | None = None
    intensity: Annotated[OneOrMore[Formula], Field(max_length=3)] = []
    direction: Direction | None = None
    toward: Word | None = None
    per: Literal["length", "projection"] = "length"
    body: Word | None = None
    label: Annotated[str, Field(max_length=40)] | None = None


class CapacitySpec(Spec):
    tension: Formula | None = None
    compression: Formula | None = None


class ToleranceSpec(Spec):
    relative: Formula | None = None
    absolute: Formula | None = None


class QuestionSpec(Spec):
    shorthand = "value"
    value: Formula | None = None
    choices: Annotated[dict[Word, Formula], Field(min_length=2, max_length=50)] | None = None
    several: bool = False
    unit: UnitName | None = None
    label: Prose | None = None
    kind: Literal["number", "direction", "count", "choice"] | None = None
    sense: Sense | None = None
    convention: str | None = None
    points: Annotated[Constant, Field(gt=0, le=1000)] | None = None
    tolerance: ToleranceSpec | None = None
    scale: Formula | None = None


class PoolSpec(Spec):
    count: Annotated[int, Field(ge=1)]
    among: list[Word] = Field(alias="from")


class OptionalSpec(Spec):
    shorthand = "bars"
    bars: OneOrMore[Run] = []
    supports: OneOrMore[Word] = []
    chance: Annotated[float, Field(gt=0, lt=1)] = 0.5


class VarySpec(Spec):
    points: dict[Word, Annotated[list[Word], Field(min_length=1)]] = {}
    optional: dict[Word, OptionalSpec] = {}
    ask: OneOrMore[PoolSpec] = []
    mirror: bool = False


class ExampleSpec(Spec):
    set: dict[Word, Word | list[Word]] = {}
    answers: Annotated[dict[Word, OneOrMore[Word]], Field(min_length=1)]


class FigureSpec(Spec):
    """Hints for the drawing, none of them needed."""

    hide: OneOrMore[Word] = []
    lines: OneOrMore[Run] = []
    shapes: OneOrMore[Run] = []
    members: OneOrMore[Run] = []
    dimensions: OneOrMore[Run] = []
    angles: OneOrMore[Run] = []
    notes: dict[Word, Annotated[str, Field(max_length=40)]] = {}
    up: Literal["y", "z"] = "y"


class Document(Spec):
    format: Literal["1"]
    title: Annotated[str, Field(min_length=1, max_length=200)]
    topic: Annotated[Topic, AnyCase]
    units: UnitsSpec
    skills: OneOrMore[str] = []
    difficulty: Annotated[int, Field(ge=1, le=3)] | None = None
    parameters: dict[Identifier, ParameterSpec] = {}
    require: OneOrMore[Formula] = []
    vary: VarySpec = VarySpec.model_construct()
    unknowns: dict[Identifier, UnknownSpec] = {}
    text: Prose = ""
    hints: OneOrMore[Prose] = []
    figure: FigureSpec = FigureSpec.model_construct()
    points: dict[Identifier, Formula] = {}
    bars: OneOrMore[Run] = []
    bodies: dict[Identifier, BodySpec] = {}
    cables: dict[Identifier, Run] = {}
    pulleys: dict[Word, PulleySpec] = {}
    drums: dict[Word, DrumSpec] = {}
    springs: dict[Identifier, SpringSpec] = {}
    supports: dict[Word, SupportSpec] = {}
    contacts: dict[Identifier, ContactSpec] = {}
    loads: OneOrMore[LoadSpec] = []
    capacity: CapacitySpec = CapacitySpec.model_construct()
    ask: Annotated[dict[Word, QuestionSpec], Field(min_length=1)]
    examples: OneOrMore[ExampleSpec] = []
