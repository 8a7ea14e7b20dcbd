"""The mathematical functions of the expression language. Angles are in degrees."""

import math
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

from grader.problems.expressions.values import (
    ExpressionError,
    Scope,
    Value,
    as_number,
    as_vector,
    as_vectors,
    magnitude,
    multiply,
)
from grader.statics import vectors
from grader.statics.vectors import Vector


class Function(NamedTuple):
    apply: Callable[..., Value]
    fewest: int = 1
    most: int = 1


def polar(scope: Scope, radius: Value, angle: Value) -> Vector:
    turn, size = as_number(angle) * scope.degree, as_number(radius)
    # Rounding π leaves cos 90° at 6e-17, and a vertical force must have no sideways part.
    cosine, sine = (0.0 if abs(part) < 1e-14 else part for part in (math.cos(turn), math.sin(turn)))
    return (size * cosine, size * sine)


def _tan(scope: Scope, angle: Value) -> float:
    cosine, sine = polar(scope, 1.0, angle)
    return sine / cosine


def _inverse(function: Callable[[float], float]) -> Callable[[Scope, Value], float]:
    def apply(scope: Scope, value: Value) -> float:
        ratio = as_number(value)
        if 1 < abs(ratio) < 1 + 1e-12:
            ratio = math.copysign(1, ratio)
        return function(ratio) / scope.degree

    return apply


def _plain(function: Callable[..., float]) -> Callable[..., float]:
    return lambda scope, *values: function(*map(as_number, values))


def _extreme(pick: Callable[..., float]) -> Callable[..., float]:
    return lambda scope, *values: pick(map(as_number, values))


def _round(value: float, places: float = 0) -> float:
    """Halves go away from zero, as on paper."""
    quantum = Decimal(1).scaleb(-int(places))
    return float(Decimal(f"{value:.14g}").quantize(quantum, ROUND_HALF_UP, Context(prec=400)))


def _size(scope: Scope, value: Value) -> float:
    return magnitude(value)


def _unit(scope: Scope, value: Value) -> Vector:
    if vectors.norm(as_vector(value)) == 0:
        raise ExpressionError("A vector of no length has no direction.")
    return vectors.unit(as_vector(value))


def _cross(scope: Scope, first: Value, second: Value) -> Value:
    product = vectors.cross(*as_vectors(first, second))
    return product if len(product) == 3 else product[0]


def _angle(scope: Scope, first: Value, second: Value) -> float:
    u, v = as_vectors(_unit(scope, first), _unit(scope, second))
    return math.atan2(vectors.norm(vectors.cross(u, v)), vectors.dot(u, v)) / scope.degree


FUNCTIONS: dict[str, Function] = {
    "sin": Function(lambda scope, angle: polar(scope, 1.0, angle)[1]),
    "cos": Function(lambda scope, angle: polar(scope, 1.0, angle)[0]),
    "tan": Function(_tan),
    "asin": Function(_inverse(math.asin)),
    "acos": Function(_inverse(math.acos)),
    "atan": Function(_inverse(math.atan)),
    "atan2": Function(
        lambda scope, y, x: math.atan2(as_number(y) + 0.0, as_number(x)) / scope.degree, 2, 2
    ),
    "sqrt": Function(_plain(math.sqrt)),
    "abs": Function(_size),
    "min": Function(_extreme(min), 2, 250),
    "max": Function(_extreme(max), 2, 250),
    "round": Function(_plain(_round), 1, 2),
    "exp": Function(_plain(math.exp)),
    "log": Function(_plain(math.log)),
    "norm": Function(_size),
    "unit": Function(_unit),
    "dot": Function(lambda scope, u, v: vectors.dot(*as_vectors(u, v)), 2, 2),
    "cross": Function(_cross, 2, 2),
    "angle": Function(_angle, 2, 2),
    "polar": Function(polar, 2, 2),
    "weight": Function(lambda scope, mass: multiply(mass, scope.gravity)),
}

CONSTANTS: dict[str, Value] = {"pi": math.pi, "true": True, "false": False}
