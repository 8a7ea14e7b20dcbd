"""The kinds of value in a problem file. Each keeps its line, for the errors that come later."""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Annotated, Any, ClassVar, TypeVar

from pydantic import BeforeValidator, GetCoreSchemaHandler, PlainValidator
from pydantic_core import CoreSchema, core_schema

from grader.problems.errors import ProblemError
from grader.problems.expressions import ExpressionError, Node, Scope, Value, parse_expression
from grader.problems.expressions.parser import KEYWORDS, NAME, vector_of
from grader.problems.expressions.tree import Call, Name
from grader.problems.expressions.values import as_number
from grader.problems.source import Text, line_of
from grader.problems.units import Unit, parse_unit

_LONGEST_RUN = 4000
COMMA_HINT = " Inside {…} or […], put quotes around an expression that has a comma."


@dataclass(frozen=True)
class Formula:
    """An expression, and the line that it stands on."""

    tree: Node
    line: int | None = None

    @classmethod
    def read(cls, written: object) -> "Formula":
        return cls(_tree(written), line_of(written))

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(cls.read)

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(node.label for node in self.tree.walk() if isinstance(node, Name))

    @property
    def is_plain(self) -> bool:
        """Whether it is only numbers and arithmetic."""
        return not any(isinstance(node, Name | Call) for node in self.tree.walk())

    def value(self, scope: Scope) -> Value:
        try:
            return self.tree.value(scope)
        except ExpressionError as error:
            raise self.error(str(error)) from None

    def number(self, scope: Scope) -> float:
        try:
            return as_number(self.tree.value(scope))
        except ExpressionError as error:
            raise self.error(str(error)) from None

    def error(self, cause: str) -> ProblemError:
        return ProblemError(f"In '{self.tree}': {cause}", self.line)


class Direction(Formula):
    """An angle, a vector, or one of `words`."""

    words: ClassVar[dict[str, tuple[float, float, float]]] = {
        "right": (1.0, 0.0, 0.0),
        "left": (-1.0, 0.0, 0.0),
        "up": (0.0, 1.0, 0.0),
        "down": (0.0, -1.0, 0.0),
    }

    @cached_property
    def word(self) -> str | None:
        is_word = isinstance(self.tree, Name) and self.tree.label in self.words
        return self.tree.label if is_word else None

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset() if self.word else super().names


class Axis(Direction):
    """A direction that may also be x, y or z."""

    words: ClassVar[dict[str, tuple[float, float, float]]] = {
        **Direction.words,
        "x": (1.0, 0.0, 0.0),
        "y": (0.0, 1.0, 0.0),
        "z": (0.0, 0.0, 1.0),
    }


def _tree(written: object) -> Node:
    if isinstance(written, list):
        if not all(isinstance(item, str) for item in written):
            raise ValueError("Each component of a vector is one number or expression.")
        return vector_of(tuple(map(_tree, written)))
    if not isinstance(written, str):
        raise ValueError("A number or an expression is needed here.")
    if re.fullmatch(r"[+-]?\.(nan|inf)", written, re.IGNORECASE):
        raise ValueError(f"'{written}' is not a finite number.")
    try:
        return parse_expression(written)
    except ExpressionError as error:
        shown = written if len(written) <= 60 else written[:60] + "…"
        hint = COMMA_HINT if written.count("(") != written.count(")") else ""
        raise ValueError(f"In '{shown}': {error}{hint}") from None


def _word(written: object) -> str:
    if not isinstance(written, str) or not written.strip():
        raise ValueError("One name or value is needed here.")
    return written


def _prose(written: object) -> str:
    if not isinstance(written, str):
        raise ValueError("Text is needed here. Put quotes around it if it starts with a bracket.")
    return written


def _identifier(written: object) -> str:
    name = _word(written)
    if not NAME.fullmatch(name) or len(name) > 40:
        raise ValueError(
            f"'{name[:50]}' cannot be a name: use up to 40 letters, digits and _, letter first."
        )
    if name in KEYWORDS:
        raise ValueError(f"'{name}' cannot be a name, since expressions use that word.")
    return name


def _constant(written: object) -> Decimal:
    formula = Formula.read(written)
    if not formula.is_plain:
        raise ValueError("This must be the same in every variant, so it takes only numbers.")
    try:
        return Decimal(f"{formula.number(Scope()):.12g}")
    except ProblemError as error:
        raise ValueError(error.cause) from None


def split_run(written: str) -> tuple[str, ...]:
    return tuple(Text(name.strip(), line_of(written)) for name in re.split("[-–−]", written))


def _run(written: object) -> tuple[str, ...]:
    if isinstance(written, str) and len(written) > _LONGEST_RUN:
        raise ValueError(f"A run may be at most {_LONGEST_RUN:,} characters long.")
    names = split_run(_word(written)) if isinstance(written, str) else ()
    if len(names) < 2 or not all(names):
        raise ValueError("A run of points joined by hyphens, such as A-B-C, is needed here.")
    return names


AnyCase = BeforeValidator(lambda given: given.lower() if isinstance(given, str) else given)
_Item = TypeVar("_Item")
OneOrMore = Annotated[
    list[_Item], BeforeValidator(lambda given: given if isinstance(given, list) else [given])
]
Prose = Annotated[str, PlainValidator(_prose)]
Word = Annotated[str, PlainValidator(_word)]
Identifier = Annotated[str, PlainValidator(_identifier)]
Run = Annotated[tuple[str, ...], PlainValidator(_run)]
UnitName = Annotated[Unit, PlainValidator(lambda written: parse_unit(_word(written)[:60]))]
Constant = Annotated[Decimal, BeforeValidator(_constant)]
