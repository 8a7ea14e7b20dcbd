"""Expressions as a teacher writes them. Angles are in degrees."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import reduce
from typing import TYPE_CHECKING

from grader.problems.expressions import Scope
from grader.problems.expressions.functions import FUNCTIONS
from grader.problems.expressions.values import ARITHMETIC, as_number, as_vector, multiply
from grader.statics import vectors
from grader.statics.vectors import Vector

if TYPE_CHECKING:
    from grader.solutions.algebra.working import Item

Value = float | Vector
DEGREES = "°"
# A sum smaller than this share of its largest term is rounding.
CANCELLED = 1e-9


@dataclass(eq=False)
class Symbol:
    """A named quantity. Until it has an `amount`, or a `stand_in` in other symbols, it is unknown.

    An unknown evaluates to its `guess`. `working` is printed before the symbol is first used.
    A symbol with no name of its own is `shown` as an expression, and a vector has `components`.
    """

    name: str
    unit: str = ""
    amount: float | None = None
    stand_in: "Expr | None" = None
    guess: float = 1.0
    senses: tuple[str, str] | None = None  # what a positive and a negative amount mean
    shown: "Expr | None" = None
    components: tuple["Expr", ...] = ()
    working: list["Item"] = field(default_factory=list)
    is_searched: bool = False  # a dimension, angle or coefficient, and so perhaps not linear
    shift: float = 0.0  # an angle's sine and cosine are kept as those of itself plus this


@dataclass(frozen=True)
class Num:
    """`source` is the symbol whose working explains the number."""

    amount: float
    unit: str = ""
    source: Symbol | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Op:
    kind: str
    parts: tuple["Expr", ...]


Expr = Symbol | Num | Op
ZERO, ONE = Num(0.0), Num(1.0)
PI = Symbol("π", amount=math.pi)
_SCOPE = Scope()


def call(kind: str, *parts: Expr) -> Op:
    return Op(kind, parts)


def split_sign(expr: Expr) -> tuple[int, Expr]:
    if isinstance(expr, Num) and expr.amount < 0:
        return -1, Num(-expr.amount, expr.unit, expr.source)
    if isinstance(expr, Op) and expr.kind == "minus":
        return -1, expr.parts[0]
    return 1, expr


def minus(expr: Expr) -> Expr:
    sign, size = split_sign(expr)
    if sign < 0 or expr == ZERO:
        return size
    return Num(-expr.amount, expr.unit) if isinstance(expr, Num) else call("minus", expr)


def signed(sign: float, expr: Expr) -> Expr:
    return expr if sign >= 0 else minus(expr)


def total(terms: Iterable[Expr]) -> Expr:
    kept = tuple(term for term in terms if term != ZERO)
    return Op("sum", kept) if len(kept) > 1 else kept[0] if kept else ZERO


def difference(first: Expr, second: Expr) -> Expr:
    return total([first, minus(second)])


def times(*factors: Expr) -> Expr:
    """With the sign in front, and without factors of one."""
    signs, sizes = zip(*map(split_sign, factors), strict=True)
    if ZERO in sizes:
        return ZERO
    kept = tuple(size for size in sizes if size != ONE)
    product = Op("product", kept) if len(kept) > 1 else kept[0] if kept else ONE
    return signed(math.prod(signs), product)


def over(above: Expr, below: Expr) -> Expr:
    return above if below == ONE or above == ZERO else call("quotient", above, below)


def shifted(angle: Symbol) -> Expr:
    return total([angle, Num(angle.shift, DEGREES)]) if angle.shift else angle


def squared(expr: Expr) -> Expr:
    return ZERO if expr == ZERO else call("power", expr, Num(2.0))


def vector(parts: Iterable[Expr]) -> Op:
    return Op("vector", tuple(parts))


def numbers(values: Iterable[float]) -> tuple[Expr, ...]:
    return tuple(Num(each + 0.0) for each in values)


def length_of(parts: Iterable[Expr]) -> Expr:
    sizes = [split_sign(part)[1] for part in parts if part != ZERO]
    if len(sizes) == 1:
        return sizes[0] if isinstance(sizes[0], Num) else call("abs", sizes[0])
    return call("sqrt", total(map(squared, sizes)))


_BY_COMPONENT: dict[str, Callable[..., Expr]] = {
    "sum": lambda *terms: total(terms),
    "minus": minus,
    "product": times,
    "quotient": over,
}


def components(expr: Expr) -> tuple[Expr, ...]:
    """Empty for a scalar."""
    if not isinstance(expr, Op):
        return expr.components if isinstance(expr, Symbol) else ()
    if expr.kind == "vector":
        return expr.parts
    if expr.kind not in _BY_COMPONENT:
        return ()
    split = [components(part) for part in expr.parts]
    build = _BY_COMPONENT[expr.kind]
    return tuple(
        build(*(own[axis] if own else part for part, own in zip(expr.parts, split, strict=True)))
        for axis in range(max(map(len, split)))
    )


def _sum(terms: list[float]) -> float:
    result = math.fsum(terms)
    return 0.0 if abs(result) <= CANCELLED * max(map(abs, terms)) else result


def value(expr: Expr) -> Value:
    if isinstance(expr, Num):
        return expr.amount
    if isinstance(expr, Symbol):
        if expr.components:
            return tuple(map(number, expr.components))
        if expr.amount is not None:
            return expr.amount
        return expr.guess if expr.stand_in is None else value(expr.stand_in)
    parts = [value(part) for part in expr.parts]
    match expr.kind:
        case "sum" if any(isinstance(part, tuple) for part in parts):
            return tuple(_sum(list(axis)) for axis in zip(*map(as_vector, parts), strict=True))
        case "sum":
            return _sum(list(map(as_number, parts)))
        case "minus":
            return multiply(parts[0], -1.0)
        case "product":
            return reduce(multiply, parts)
        case "quotient" | "power":
            return ARITHMETIC["/" if expr.kind == "quotient" else "**"](*parts)
        case "vector":
            return tuple(map(as_number, parts))
        case "determinant":
            return vectors.cross(as_vector(parts[0]), as_vector(parts[1]))
        case "bracket":
            return parts[0]
    return FUNCTIONS[expr.kind].apply(_SCOPE, *parts)


def number(expr: Expr) -> float:
    return as_number(value(expr))


def leaves(expr: Expr) -> Iterator[Symbol | Num]:
    """As printed: stand-ins and components are not looked into."""
    if isinstance(expr, Op):
        for part in expr.parts:
            yield from leaves(part)
    else:
        yield expr


def unknowns_in(*exprs: Expr) -> list[Symbol]:
    found: dict[Symbol, None] = {}
    for leaf in (leaf for expr in exprs for leaf in leaves(expr)):
        if isinstance(leaf, Symbol) and leaf.amount is None:
            behind = leaf.components or ((leaf.stand_in,) if leaf.stand_in else ())
            found.update(dict.fromkeys(unknowns_in(*behind) if behind else [leaf]))
    return list(found)


def is_waiting(expr: Expr) -> bool:
    """Whether it is a symbol that was found in terms of others, all of which are now known."""
    has_stand_in = isinstance(expr, Symbol) and expr.amount is None and expr.stand_in is not None
    return has_stand_in and not unknowns_in(expr)


def quantity(amount: float, unit: str) -> Num:
    """Within an equation only an angle keeps its unit."""
    return Num(amount + 0.0, DEGREES if unit == DEGREES else "")


def in_numbers(expr: Expr) -> Expr:
    """With all that is known so far put in."""
    if isinstance(expr, Op):
        return Op(expr.kind, tuple(map(in_numbers, expr.parts)))
    if isinstance(expr, Num) or expr is PI:
        return expr
    if expr.components:
        return vector(map(in_numbers, expr.components))
    if expr.amount is not None:
        return quantity(expr.amount, expr.unit)
    return in_numbers(expr.stand_in) if expr.stand_in else expr


def replaced(expr: Expr, old: Symbol, new: Expr) -> Expr:
    if isinstance(expr, Op):
        return Op(expr.kind, tuple(replaced(part, old, new) for part in expr.parts))
    return new if expr is old else expr
