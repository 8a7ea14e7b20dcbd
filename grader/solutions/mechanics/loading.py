"""The applied loads as arrows. A distributed load becomes rectangles, triangles and parabolas."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from grader.problems.expressions.tree import Call, Prefix
from grader.problems.schema import LoadSpec
from grader.problems.units import FORCE, LENGTH, MOMENT
from grader.solutions.algebra.expressions import (
    ZERO,
    Expr,
    Num,
    Symbol,
    call,
    components,
    difference,
    length_of,
    number,
    over,
    signed,
    split_sign,
    times,
    total,
    unknowns_in,
)
from grader.solutions.algebra.formulas import Formulas
from grader.solutions.algebra.numerals import is_round, measure
from grader.solutions.algebra.polynomials import expand, simplified
from grader.solutions.algebra.working import defined
from grader.solutions.mechanics.forces import COUNTERCLOCKWISE, Push, Spread
from grader.solutions.mechanics.geometry import Geometry, Heading, Place, axes
from grader.statics import vectors
from grader.statics.assembly import bodies_loaded, body_turned
from grader.statics.model import Couple, Force, LineLoad, Model
from grader.statics.system import WHOLE, Part


class Stretch(NamedTuple):
    """The share of a distributed load, by its place in the file, that lies on one part."""

    load: int
    part: Part
    start: float
    end: float


class Loading:
    """`part_at` gives the part that a load on a pin goes to."""

    def __init__(
        self, formulas: Formulas, geometry: Geometry, model: Model, part_at: Callable[[str], Part]
    ) -> None:
        self._formulas, self._geometry, self._model = formulas, geometry, model
        self._specs = formulas.variant.document.loads
        self.stretches: dict[Stretch, list[Push]] = {}
        self.pushes: list[Push] = []
        is_cut = model.bodies and formulas.variant.definition.needs_forces
        is_loose = model.is_force_system and not (model.bars or model.cables or is_cut)
        for index, (spec, load) in enumerate(zip(self._specs, model.loads, strict=True)):
            if isinstance(load, LineLoad):
                for stretch in self._stretches(index, load, is_loose):
                    names = (formulas.numbered("F" if is_loose else "R") for _ in count())
                    found = self.resultants(stretch, Num(stretch.start), Num(stretch.end), names)
                    self.stretches[stretch] = found
                    self.pushes += found
                continue
            body = load.body
            if isinstance(load, Couple) and not is_loose:
                body = body_turned(model, load)
            part = WHOLE if is_loose else Part("body", body) if body else part_at(load.at)
            place, is_couple = geometry.place(load.at), isinstance(load, Couple)
            push = Push(part, "load", Symbol(""), COUNTERCLOCKWISE, place, load.at, None, is_couple)
            self.pushes += [
                replace(
                    push, size=size, heading=heading, member=spec.toward or "", is_on_pin=not body
                )
                for size, heading in self._arrows(spec, load)
                if size.amount != 0
            ]

    def _stretches(self, index: int, load: LineLoad, is_loose: bool) -> list[Stretch]:
        if is_loose:
            return [Stretch(index, WHOLE, 0.0, 1.0)]
        length = vectors.distance(*(self._model.points[end] for end in load.ends))
        return [
            Stretch(index, Part("body", cover.body), cover.start / length, cover.end / length)
            for cover in bodies_loaded(self._model, load)
        ]

    def _arrows(self, spec: LoadSpec, load: Force | Couple) -> Iterator[tuple[Symbol, Heading]]:
        formula = spec.force or spec.couple
        assert formula
        node, sign = formula.tree, 1
        while isinstance(node, Prefix) and node.label == "negate":
            node, sign = node.parts[0], -sign
        unit = self._formulas.unit(FORCE if spec.force else MOMENT)
        is_weight = any(isinstance(part, Call) and part.label == "weight" for part in node.walk())
        stem = "M" if spec.couple else "W" if is_weight else "P"
        names = [spec.label] if spec.label else [f"{stem}_{load.at}"]
        if is_weight and not spec.label and sum("weight" in str(s.force) for s in self._specs) < 2:
            names.insert(0, stem)
        expr = self._formulas.expr(node)
        if components(expr):
            yield from self._by_components(expr, sign, names[-1], unit)
            return
        heading = self._heading(spec, load)
        if not unknowns_in(expr) and number(expr) < 0:
            expr, sign = Num(-number(expr)), -sign
        if isinstance(expr, Symbol) and not expr.shown and spec.label in (None, expr.name):
            size = expr
        elif isinstance(expr, Symbol) and expr.amount is not None and not expr.working:
            size = Symbol(self._formulas.fresh(*names), unit, expr.amount)
        else:
            size = self._formulas.quantity(expr, self._formulas.fresh(*names), unit)
        yield size, heading if sign > 0 else heading.reversed()

    def _heading(self, spec: LoadSpec, load: Force | Couple) -> Heading:
        if spec.toward:
            return self._geometry.between(load.at, spec.toward)
        return self._direction(spec) if spec.direction else COUNTERCLOCKWISE

    def _direction(self, spec: LoadSpec) -> Heading:
        direction, size = spec.direction, self._model.dimensions
        assert direction
        if direction.word:
            return Heading(direction.words[direction.word][:size])
        given = self._formulas.variant.evaluate(direction, self._formulas.searched)
        if not isinstance(given, tuple):
            given = (number(call("cos", Num(given))), number(call("sin", Num(given))), 0.0)[:size]
        return self._geometry.aimed(direction, vectors.unit(given))

    def _by_components(
        self, expr: Expr, sign: int, name: str, unit: str
    ) -> Iterator[tuple[Symbol, Heading]]:
        formulas, parts = self._formulas, components(expr)
        amounts = tuple(sign * number(part) for part in parts)
        is_known = not unknowns_in(expr)
        if is_known and not all(map(is_round, amounts)) and is_round(size := vectors.norm(amounts)):
            yield Symbol(formulas.fresh(name), unit, size), Heading.along(amounts)
            return
        is_single = sum(part != ZERO for part in parts) == 1
        for letter, part, amount, axis in zip(
            "xyz", parts, amounts, axes(len(parts)), strict=False
        ):
            way, size_of = split_sign(signed(sign, part))
            if not unknowns_in(part) and not (isinstance(size_of, Symbol) and way * amount > 0):
                way, size_of = (1 if amount > 0 else -1), Num(abs(amount))
            if size_of == ZERO:
                continue
            if not isinstance(size_of, Symbol) or size_of.shown:
                own = name if is_single else f"{name}{'' if '_' in name else '_'}{letter}"
                size_of = formulas.quantity(size_of, formulas.fresh(own), unit)
            yield size_of, axis if way > 0 else axis.reversed()

    def resultants(
        self,
        stretch: Stretch,
        start: Expr,
        end: Expr,
        names: Iterator[str],
        places: Sequence[Place] = (),
    ) -> list[Push]:
        """Of a load between two shares of its length, which lie at `places` if those are given.

        A whole stretch keeps its own names.
        """
        is_whole = all(
            isinstance(share, Num) and math.isclose(share.amount, own, abs_tol=1e-9)
            for share, own in ((start, stretch.start), (end, stretch.end))
        )
        if is_whole and stretch in self.stretches:
            return self.stretches[stretch]
        return list(self._resultants(stretch, start, end, names, places))

    def _resultants(
        self,
        stretch: Stretch,
        start: Expr,
        end: Expr,
        names: Iterator[str],
        places: Sequence[Place],
    ) -> Iterator[Push]:
        formulas, spec, load = (
            self._formulas,
            self._specs[stretch.load],
            self._model.loads[stretch.load],
        )
        assert isinstance(load, LineLoad)
        first, last = map(self._geometry.place, load.ends)
        ends = places or [first.moved(first.to(last), share) for share in (start, end)]
        given = [formulas.expr(formula.tree) for formula in spec.intensity]
        middle = times(Num(0.5), total([start, end]))
        low, mid, high = (_intensity(given, share) for share in (start, middle, end))
        heading = self._direction(spec)
        spread = Spread(ends[0], ends[1], (low, mid, high), heading, load.per_projection)
        line = self._geometry.between(*load.ends)
        along = line
        if load.per_projection:
            along = Heading(vectors.unit(vectors.across(line.fixed, heading.fixed)))
        length = self._extent(ends[0], ends[1], along)
        for shape, height, share in _shapes(low, mid, high):
            sign = 1 if number(height) >= 0 else -1
            form = call("product", *_AREAS[shape], _positive(sign, height), length)
            centre = ends[0].toward(ends[1], share)
            note = shape + self._whereabouts(first, centre, along)
            size = defined(Symbol(next(names), formulas.unit(FORCE)), form, note=note)
            way = heading if sign > 0 else heading.reversed()
            yield Push(
                stretch.part,
                "load",
                size,
                way,
                centre,
                load.ends[0],
                spread=spread,
                is_on_pin=False,
            )

    def _extent(self, start: Place, end: Place, along: Heading) -> Expr:
        step = start.to(end)
        if along.exact:
            return simplified(length_of(step), keep_names=True)
        extent = total(times(a, b) for a, b in zip(step, along.parts, strict=True))
        return simplified(signed(number(extent), extent), keep_names=True)

    def _whereabouts(self, origin: Place, centre: Place, along: Heading) -> str:
        if origin.exact or centre.exact:
            return ""
        distance = abs(vectors.dot(vectors.subtract(centre.fixed, origin.fixed), along.fixed))
        is_across = abs(distance - vectors.distance(centre.fixed, origin.fixed)) > 1e-9 * distance
        way = (" horizontally", " vertically")[along.axis or 0] if is_across else ""
        return f", {measure(distance, self._formulas.unit(LENGTH))}{way} from {origin.name}"


def _positive(sign: int, height: Expr) -> Expr:
    return height if sign > 0 else simplified(signed(sign, height))


def _intensity(given: list[Expr], share: Expr) -> Expr:
    if len(given) == 1 or share == ZERO:
        return given[0]
    amount = expand(share).amount
    if amount == 1 or (amount == 0.5 and len(given) == 3):
        return given[-1 if amount == 1 else 1]
    rest = difference(Num(1.0), share)
    if len(given) == 2:
        return simplified(total([times(given[0], rest), times(given[1], share)]))
    lean = difference(share, rest)
    weights = [times(Num(-1.0), rest, lean), times(Num(4.0), share, rest), times(share, lean)]
    return simplified(total(times(a, b) for a, b in zip(given, weights, strict=True)))


def _fraction(above: int, below: int) -> tuple[Expr, ...]:
    return (over(Num(float(above)), Num(float(below))),)


_AREAS: dict[str, tuple[Expr, ...]] = {
    "rectangle": (),
    "triangle": _fraction(1, 2),
    "parabolic spandrel": _fraction(1, 3),
    "half parabola": _fraction(2, 3),
    "parabolic segment": _fraction(2, 3),
}


def _shapes(first: Expr, middle: Expr, last: Expr) -> Iterator[tuple[str, Expr, float]]:
    """Each with its height, and how far along its centroid is."""
    if abs(number(first)) > abs(number(last)):
        yield from ((name, height, 1 - at) for name, height, at in _shapes(last, middle, first))
        return
    if expand(first).terms:
        yield "rectangle", first, 0.5
    rise = difference(last, first)
    bulge = simplified(difference(middle, times(Num(0.5), total([first, last]))))
    has_rise = bool(expand(rise).terms)
    curve = number(bulge) / number(rise) if number(rise) else 0.0
    if math.isclose(abs(curve), 0.25):
        yield ("half parabola", rise, 5 / 8) if curve > 0 else ("parabolic spandrel", rise, 3 / 4)
        return
    if has_rise:
        yield "triangle", rise, 2 / 3
    if bulge != ZERO:
        is_whole = not has_rise and first == ZERO
        yield "parabolic segment", middle if is_whole else bulge, 0.5
