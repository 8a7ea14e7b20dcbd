"""Places and directions, and the cosines and lever arms that follow from them.

Where the problem asks for a dimension or an angle, they are expressions in it.
"""

import math
from dataclasses import dataclass, replace
from fractions import Fraction

from grader.problems.fields import Direction
from grader.problems.units import LENGTH
from grader.solutions.algebra.expressions import (
    DEGREES,
    ONE,
    ZERO,
    Expr,
    Num,
    Symbol,
    call,
    components,
    difference,
    leaves,
    length_of,
    minus,
    number,
    numbers,
    over,
    signed,
    split_sign,
    times,
    total,
)
from grader.solutions.algebra.formulas import Formulas
from grader.solutions.algebra.numerals import is_round
from grader.solutions.algebra.polynomials import simplified
from grader.solutions.algebra.working import defined, settle
from grader.statics import vectors
from grader.statics.model import Model
from grader.statics.vectors import Vector

NEGLIGIBLE = 1e-9


def _tidy(expr: Expr) -> Expr:
    return simplified(expr, keep_names=True)


def _varies(exprs: tuple[Expr, ...]) -> bool:
    return any(isinstance(leaf, Symbol) for expr in exprs for leaf in leaves(expr))


@dataclass(frozen=True)
class Place:
    """`exact` gives the coordinates where they depend on an unknown."""

    fixed: Vector
    name: str = ""
    exact: tuple[Expr, ...] = ()

    @classmethod
    def of(cls, coordinates: tuple[Expr, ...], name: str = "") -> "Place":
        return cls(tuple(map(number, coordinates)), name, coordinates * _varies(coordinates))

    @property
    def at(self) -> Vector:
        return tuple(map(number, self.exact)) if self.exact else self.fixed

    @property
    def coordinates(self) -> tuple[Expr, ...]:
        return self.exact or numbers(self.fixed)

    def to(self, other: "Place") -> tuple[Expr, ...]:
        pairs = zip(other.coordinates, self.coordinates, strict=True)
        return tuple(_tidy(difference(there, here)) for there, here in pairs)

    def moved(self, step: tuple[Expr, ...], by: Expr) -> "Place":
        pairs = zip(self.coordinates, step, strict=True)
        return Place.of(tuple(_tidy(total([here, times(by, part)])) for here, part in pairs))

    def toward(self, other: "Place", share: float) -> "Place":
        if self.exact or other.exact:
            return self.moved(self.to(other), Num(share))
        step = vectors.scale(vectors.subtract(other.fixed, self.fixed), share)
        return Place(vectors.add(self.fixed, step))


@dataclass(frozen=True)
class Heading:
    """A unit vector. `span` is the run and rise that give it, and `length` their length.

    Its angle is told from the horizontal, unless it `is_from_upright`.
    """

    fixed: Vector
    span: Vector = ()
    length: Symbol | None = None
    exact: tuple[Expr, ...] = ()
    is_from_upright: bool = False

    @classmethod
    def along(cls, span: Vector) -> "Heading":
        unit = vectors.unit(span)
        return cls(unit, span if all(map(is_round, span)) else _slope(unit))

    @classmethod
    def of(cls, parts: tuple[Expr, ...]) -> "Heading":
        """From the components of a unit vector."""
        unit = tuple(map(number, parts))
        return cls(unit, exact=parts) if _varies(parts) else cls(unit, _slope(unit))

    @property
    def unit(self) -> Vector:
        return tuple(map(number, self.exact)) if self.exact else self.fixed

    @property
    def parts(self) -> tuple[Expr, ...]:
        return self.exact or numbers(self.fixed)

    @property
    def axis(self) -> int | None:
        """The coordinate axis that it lies along."""
        large = [index for index, part in enumerate(self.fixed) if abs(part) > NEGLIGIBLE]
        return large[0] if len(large) == 1 and not self.exact else None

    @property
    def tilt(self) -> float:
        """In the plane, its acute angle with the horizontal."""
        return math.degrees(math.atan2(abs(self.fixed[1]), abs(self.fixed[0])))

    @property
    def is_told_by_angle(self) -> bool:
        return len(self.fixed) == 2 and (is_whole(self.tilt) or not self.span)

    def reversed(self) -> "Heading":
        back = vectors.scale(self.fixed, -1), vectors.scale(self.span, -1)
        return Heading(*back, self.length, tuple(map(minus, self.exact)), self.is_from_upright)

    def turned(self) -> "Heading":
        """A quarter turn counterclockwise."""
        exact = (minus(self.exact[1]), self.exact[0]) if self.exact else ()
        span = vectors.quarter_turn(self.span) if self.span else ()
        fixed = vectors.quarter_turn(self.fixed)
        return Heading(fixed, span, self.length, exact, not self.is_from_upright)

    def facing(self, way: Vector) -> "Heading":
        return self if vectors.dot(self.fixed, way) >= 0 else self.reversed()


def is_whole(degrees: float) -> bool:
    """To half a degree."""
    return abs(2 * degrees - round(2 * degrees)) < 1e-7


def _slope(unit: Vector) -> Vector:
    """Small whole numbers in proportion, if there are any."""
    largest = max(map(abs, unit))
    shares = [Fraction(part / largest).limit_denominator(24) for part in unit]
    if any(abs(share - part / largest) > 1e-10 for share, part in zip(shares, unit, strict=True)):
        return ()
    common = math.lcm(*(share.denominator for share in shares))
    return tuple(float(share * common) for share in shares)


def axes(size: int) -> list[Heading]:
    return [Heading(axis) for axis in vectors.axes(size)]


def cosine(heading: Heading, axis: Heading, surface: Heading | None = None) -> Expr:
    """The share of a force that acts along an axis. Angles are measured from a `surface`."""
    if heading.exact or axis.exact:
        if axis.axis is not None:
            return signed(axis.fixed[axis.axis], heading.exact[axis.axis])
        return _tidy(total(times(a, b) for a, b in zip(heading.parts, axis.parts, strict=True)))
    share = vectors.dot(heading.fixed, axis.fixed)
    if abs(share) < NEGLIGIBLE or abs(share) > 1 - 1e-14:
        return signed(share, ONE if abs(share) > 0.5 else ZERO)
    for slanted, straight in ((heading, axis), (axis, heading)):
        if straight.axis is not None:
            return signed(share, _on_axis(slanted, straight.axis))
    if len(axis.fixed) == 3:
        return signed(share, _in_space(abs(share)))
    line = surface or axis
    reference = line.fixed
    along = min(1.0, abs(vectors.dot(heading.fixed, reference)))
    kind = "cos" if abs(vectors.dot(reference, axis.fixed)) > 0.5 else "sin"
    angle = math.degrees(math.acos(along))
    source = None if is_whole(angle) else _angle_between(heading, line)
    return signed(share, call(kind, Num(angle, DEGREES, source)))


def _angle_between(first: Heading, second: Heading) -> Symbol:
    """The acute angle between two sloping lines, from the slope of each."""
    steep, shallow = (
        Num(each.tilt, DEGREES)
        if each.is_told_by_angle
        else call("atan", over(*numbers(map(abs, each.span[::-1]))))
        for each in sorted((first, second), key=lambda each: -each.tilt)
    )
    form = total([steep, shallow])
    if math.prod(first.fixed + second.fixed) > 0:
        form = difference(steep, shallow)
    elif number(form) > 90:
        form = total([Num(180.0, DEGREES), minus(steep), minus(shallow)])
    return defined(Symbol("phi", DEGREES), form, lead=("Between the two sloping lines:",))


def _on_axis(heading: Heading, axis: int) -> Expr:
    if heading.is_told_by_angle:
        angle = 90 - heading.tilt if heading.is_from_upright else heading.tilt
        return call("sin" if axis != heading.is_from_upright else "cos", Num(angle, DEGREES))
    if not heading.span:
        return _in_space(abs(heading.fixed[axis]))
    length = Num(vectors.norm(heading.span), source=heading.length)
    return over(Num(abs(heading.span[axis])), length)


def _in_space(share: float) -> Expr:
    angle = math.degrees(math.acos(share))
    if not is_whole(angle):
        return Num(share)
    return call("cos" if angle <= 45 else "sin", Num(min(angle, 90 - angle), DEGREES))


def offsets(centre: Place, place: Place, scale: float) -> tuple[Expr, ...]:
    """From a centre to a place, along each axis."""
    if centre.exact or place.exact:
        return centre.to(place)
    step = vectors.subtract(place.fixed, centre.fixed)
    parts = [0.0 if abs(part) < NEGLIGIBLE * scale else part for part in step]
    if len(step) == 2 and all(parts) and not all(map(is_round, parts)):
        length, heading = vectors.norm(step), Heading(vectors.unit(step))
        if is_round(length) and is_whole(heading.tilt):
            return tuple(times(Num(length), cosine(heading, axis)) for axis in axes(2))
    return numbers(parts)


class Geometry:
    def __init__(self, formulas: Formulas, model: Model) -> None:
        self._formulas, self._model = formulas, model
        self._places: dict[str, Place] = {}
        self._lengths: dict[frozenset[str], Symbol] = {}
        variant = formulas.variant
        angles = [name for name in variant.exact if variant.unit_of(name).symbol == DEGREES]
        given = [variant.scope.values[name] for name in angles]
        self._angles = {round(abs(each), 6) for each in given if not isinstance(each, tuple)}

    def place(self, name: str) -> Place:
        if name not in self._places:
            self._places[name] = Place(self._model.points[name], name)
            if self._formulas.moves(name):
                self._places[name] = Place.of(self._formulas.position(name).components, name)
        return self._places[name]

    def length(self, start: str, end: str) -> Symbol:
        ends = frozenset((start, end))
        if ends not in self._lengths:
            symbol = Symbol(f"L_{''.join(sorted(ends))}", self._formulas.unit(LENGTH))
            in_space = self._model.dimensions == 3
            named = [call("norm", self._formulas.between(start, end))] if in_space else []
            self._lengths[ends] = defined(symbol, *named, length_of(self._step(start, end)))
        return self._lengths[ends]

    def _step(self, start: str, end: str) -> tuple[Expr, ...]:
        first, second = self.place(start), self.place(end)
        if first.exact or second.exact:
            return first.to(second)
        near = NEGLIGIBLE * self._model.length_scale
        step = vectors.subtract(second.fixed, first.fixed)
        return numbers(part if abs(part) > near else 0.0 for part in step)

    def between(self, start: str, end: str) -> Heading:
        step = self._step(start, end)
        if _varies(step):
            return _direction(step)
        span = tuple(map(number, step))
        heading = Heading.along(span)
        if len(span) == 3:
            heading = replace(heading, span=span)
        if heading.span != span or heading.axis is not None or heading.is_told_by_angle:
            return self.as_given(heading)
        is_new = frozenset((start, end)) not in self._lengths
        length = self.length(start, end)
        if is_new and len(span) == 3:
            line = self._formulas.between(start, end)
            length.working.append(settle(Symbol(f"u_{start}{end}"), over(line, length)))
        return replace(heading, length=length)

    def as_given(self, heading: Heading, is_normal: bool = False) -> Heading:
        """Told by the angle that the problem gives. A normal is told by its surface's slope."""
        if heading.exact or len(heading.fixed) == 3:
            return heading
        level, upright = (round(a, 6) in self._angles for a in (heading.tilt, 90 - heading.tilt))
        return replace(heading, is_from_upright=upright if level != upright else is_normal)

    def aimed(self, formula: Direction | None, unit: Vector, is_normal: bool = False) -> Heading:
        """A direction from the file, which in the solver's model is `unit`."""
        if formula is None or formula.word:
            return Heading(unit)
        if not self._formulas.moves(formula):
            given = self._formulas.variant.evaluate(formula, self._formulas.searched)
            if isinstance(given, tuple) and vectors.dot(vectors.unit(given), unit) > 1 - 1e-12:
                return self.as_given(Heading.along(given), is_normal)
            return self.as_given(Heading(unit, _slope(unit)), is_normal)
        expr = self._formulas.expr(formula.tree)
        if parts := components(expr):
            return _direction(tuple(map(simplified, parts)))
        angle = simplified(expr)
        if isinstance(angle, Symbol) or len(unit) == 3 or _is_quarter_turns(angle):
            turning = [simplified(call(kind, angle)) for kind in ("cos", "sin")]
        else:
            turning = [call(kind, angle) for kind in ("cos", "sin")]
        return Heading.of((*turning, ZERO)[: len(unit)])


def _is_quarter_turns(angle: Expr) -> bool:
    if any(isinstance(leaf, Symbol) and leaf.shift for leaf in leaves(angle)):
        return True
    return all(leaf.amount % 90 == 0 for leaf in leaves(angle) if isinstance(leaf, Num))


def _direction(step: tuple[Expr, ...]) -> Heading:
    moving = [part for part in step if part != ZERO]
    if len(moving) == 1:
        return Heading(vectors.unit(tuple(map(number, step))))
    length = _tidy(length_of(step))
    if isinstance(length, Num):
        return Heading.of(tuple(_tidy(over(part, length)) for part in step))
    return Heading.of(tuple(_quotient(part, length) for part in step))


def _quotient(part: Expr, length: Expr) -> Expr:
    sign, size = split_sign(part)
    return signed(sign, over(size, length))
