"""What can be told of an expression without its value: shape, dimension, and linearity."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from grader.problems.expressions.functions import FUNCTIONS
from grader.problems.expressions.tree import (
    Call,
    Component,
    Conditional,
    Name,
    Node,
    Number,
    VectorOf,
)
from grader.problems.expressions.values import COMPARISONS
from grader.problems.units import ANGLE, FORCE, MASS, NUMBER, Dimension


class Kind(NamedTuple):
    """`dimension` is None for a plain number, which takes on that of whatever it is added to."""

    dimension: Dimension | None = None
    size: int = 0
    is_truth: bool = False


TRUTH = Kind(NUMBER, 0, True)
_GRAVITY = {"9.8", "9.81", "32.2"}
_OF_FUNCTION = {
    **dict.fromkeys(("sin", "cos", "tan", "exp", "log"), NUMBER),
    **dict.fromkeys(("asin", "acos", "atan", "atan2", "angle"), ANGLE),
    "unit": NUMBER,
    "weight": FORCE,
}
NONLINEAR = 2


def kind_of(node: Node, names: Mapping[str, Kind], of_query: Callable[[Call], Kind]) -> Kind:
    if isinstance(node, Number):
        return Kind()
    if isinstance(node, Name):
        return names.get(node.label, TRUTH if node.label in ("true", "false") else Kind())
    if isinstance(node, Call) and node.label not in FUNCTIONS:
        return of_query(node)
    parts = [kind_of(part, names, of_query) for part in node.parts]
    shared = next((part.dimension for part in parts if part.dimension is not None), None)
    size = max(part.size for part in parts)
    if isinstance(node, VectorOf):
        return Kind(shared, len(parts))
    if isinstance(node, Component):
        return Kind(shared)
    if isinstance(node, Conditional):
        return parts[0] if parts[0].dimension is not None else parts[2]
    if isinstance(node, Call):
        return _of_call(node.label, parts, size, shared)
    if node.label in COMPARISONS or node.label in ("and", "or", "not"):
        return TRUTH
    if node.label == "*" and shared == MASS and _GRAVITY & {part.label for part in node.parts}:
        return Kind(FORCE, size)
    if node.label in ("*", "/"):
        return Kind(_product(parts, 1 if node.label == "*" else -1), size)
    if node.label == "**":
        power = float(node.parts[1].label) if isinstance(node.parts[1], Number) else None
        return Kind(_raised(parts[0].dimension, power))
    return Kind(shared, size)


def _of_call(name: str, parts: list[Kind], size: int, shared: Dimension | None) -> Kind:
    if name in _OF_FUNCTION:
        return Kind(_OF_FUNCTION[name], size if name in ("unit", "weight") else 0)
    if name in ("dot", "cross"):
        return Kind(_product(parts, 1), 3 if name == "cross" and size == 3 else 0)
    if name == "sqrt":
        return Kind(_raised(shared, 0.5))
    if name in ("polar", "round"):
        return Kind(parts[0].dimension, 2 if name == "polar" else 0)
    return Kind(shared)


def _product(parts: list[Kind], power: int) -> Dimension | None:
    left, right = parts[0].dimension, parts[1].dimension
    if left is None and right is None:
        return None
    return (left or NUMBER).times(right or NUMBER, power)


def _raised(dimension: Dimension | None, power: float | None) -> Dimension | None:
    if dimension is None or power is None or power > 8:
        return None
    return NUMBER.times(dimension, power)


def degree_of(node: Node, degrees: Mapping[str, int]) -> int:
    """0, 1 or NONLINEAR in some unknowns, given that for each name."""
    if isinstance(node, Name):
        return degrees.get(node.label, 0)
    parts = [degree_of(part, degrees) for part in node.parts]
    if not any(parts):
        return 0
    if isinstance(node, VectorOf | Component) or node.label in ("+", "-", "negate", "weight"):
        return max(parts)
    if node.label in ("*", "dot", "cross"):
        return min(sum(parts), NONLINEAR)
    if node.label in ("/", "polar", "if") and parts[1] == 0:
        return max(parts)
    return NONLINEAR
