"""The values that expressions have, and the operators on them."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from grader.statics import vectors
from grader.statics.vectors import Vector

if TYPE_CHECKING:
    from grader.problems.expressions.tree import Call

Value = float | bool | Vector


class ExpressionError(ValueError):
    """An expression cannot be read, or has no value."""


@dataclass(slots=True)
class Scope:
    """What an expression sees. Diagnosis alters `gravity` and `degree` to replay a mistake."""

    values: Mapping[str, Value] = field(default_factory=dict)
    gravity: float = 9.81
    degree: float = math.pi / 180
    query: Callable[["Call", "Scope"], Value] | None = None
    # Told of both sides of each ordering, so that fairness can see a near tie.
    on_compare: Callable[[float, float], None] | None = None


def as_number(value: Value) -> float:
    if isinstance(value, tuple):
        raise ExpressionError("A number is needed here, not a vector.")
    return float(value)


def as_vector(value: Value) -> Vector:
    if not isinstance(value, tuple):
        raise ExpressionError("A vector such as [3, 4] is needed here, not a number.")
    return value


def as_vectors(first: Value, second: Value) -> tuple[Vector, Vector]:
    u, v = as_vector(first), as_vector(second)
    if len(u) != len(v):
        raise ExpressionError(f"One vector has {len(u)} components and the other has {len(v)}.")
    return u, v


def magnitude(value: Value) -> float:
    return vectors.norm(value) if isinstance(value, tuple) else abs(value)


def _add(left: Value, right: Value) -> Value:
    if isinstance(left, tuple) or isinstance(right, tuple):
        return vectors.add(*as_vectors(left, right))
    return left + right


def _subtract(left: Value, right: Value) -> Value:
    if isinstance(left, tuple) or isinstance(right, tuple):
        return vectors.subtract(*as_vectors(left, right))
    return left - right


def multiply(left: Value, right: Value) -> Value:
    if isinstance(left, tuple):
        if isinstance(right, tuple):
            raise ExpressionError("Multiply two vectors with dot(u, v) or cross(u, v).")
        return vectors.scale(left, right)
    return vectors.scale(right, left) if isinstance(right, tuple) else left * right


def _divide(left: Value, right: Value) -> Value:
    divisor = as_number(right)
    if divisor == 0:
        raise ExpressionError("This divides by zero.")
    return tuple(part / divisor for part in left) if isinstance(left, tuple) else left / divisor


def _power(left: Value, right: Value) -> Value:
    base, exponent = as_number(left), as_number(right)
    try:
        return math.pow(base, exponent)
    except OverflowError:
        raise ExpressionError("This power is too large.") from None
    except ValueError:
        raise ExpressionError(f"{base:g} to the power {exponent:g} has no real value.") from None


def is_equal(left: Value, right: Value) -> bool:
    """Equal but for rounding, so that 0.1 + 0.2 == 0.3."""
    if isinstance(left, tuple) or isinstance(right, tuple):
        return all(map(is_equal, *as_vectors(left, right)))
    return math.isclose(left, right, rel_tol=1e-9, abs_tol=1e-12)


ARITHMETIC: dict[str, Callable[[Value, Value], Value]] = {
    "+": _add,
    "-": _subtract,
    "*": multiply,
    "/": _divide,
    "**": _power,
}

COMPARISONS: dict[str, Callable[[Value, Value], bool]] = {
    "==": is_equal,
    "!=": lambda left, right: not is_equal(left, right),
    "<": lambda left, right: as_number(left) < as_number(right) and not is_equal(left, right),
    ">": lambda left, right: as_number(left) > as_number(right) and not is_equal(left, right),
    "<=": lambda left, right: as_number(left) < as_number(right) or is_equal(left, right),
    ">=": lambda left, right: as_number(left) > as_number(right) or is_equal(left, right),
}
