"""The equations that each free body offers, with the unknowns in each and how hard it is."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import combinations
from operator import mul

from grader.solutions.algebra.expressions import (
    ZERO,
    Expr,
    Num,
    Op,
    Symbol,
    call,
    difference,
    minus,
    number,
    signed,
    split_sign,
    times,
    total,
    unknowns_in,
)
from grader.solutions.algebra.numerals import is_round
from grader.solutions.algebra.polynomials import expand, simplified
from grader.solutions.mechanics.forces import COUNTERCLOCKWISE, FreeBody, Push, Relation
from grader.solutions.mechanics.geometry import (
    NEGLIGIBLE,
    Heading,
    Place,
    axes,
    cosine,
    is_whole,
    offsets,
)
from grader.statics import vectors
from grader.statics.model import Model
from grader.statics.vectors import Vector

_ABSENT = 1e-8
_MOST_CENTRES = 8


@dataclass(eq=False)
class Balance:
    """Forces along `axis`, or moments about it through `centre`; or else a `relation`.

    `row` has the rate at which the sum changes with each unknown.
    """

    body: FreeBody | None
    axis: Heading = COUNTERCLOCKWISE
    centre: Place | None = None
    surface: Heading | None = None  # the line from which a slanting axis is set out
    through: Place | None = None  # a second point of a slanting axis of moments
    relation: Relation | None = None
    effort: float = 1.0
    row: dict[Symbol, float] = field(default_factory=dict)
    after: list[Symbol] = field(default_factory=list)  # to be found before it is used
    is_loaded: bool = False  # whether a known force comes into it

    def terms(self, scale: float) -> list[Expr]:
        assert self.body
        return [
            term
            for push in self.body.pushes
            if push.size.amount != 0
            for term in terms_of(push, self, scale)
        ]

    def equation(self, scale: float) -> Expr:
        """What is equal to zero."""
        if self.relation:
            return difference(self.relation.left, self.relation.right)
        terms = self.terms(scale)
        first = next((index for index, term in enumerate(terms) if split_sign(term)[0] > 0), 0)
        return total([*terms[first : first + 1], *terms[:first], *terms[first + 1 :]])


def terms_of(push: Push, balance: Balance, scale: float) -> list[Expr]:
    axis, centre, size = balance.axis, balance.centre, push.size
    if push.is_couple != (centre is not None):
        return [] if centre is None else _moments(push, axis, centre, scale)
    share = Num(push.heading.fixed[0]) if len(axis.fixed) == 1 else None
    term = times(size, share or cosine(push.heading, axis, balance.surface))
    return [term] if term != ZERO else []


def _moments(push: Push, axis: Heading, centre: Place, scale: float) -> list[Expr]:
    """Of each component, or of the whole force where its lever arm is a round number."""
    step, heading, size = offsets(centre, push.place, scale), push.heading, push.size
    about = 2 if len(step) == 2 else axis.axis
    arm = vectors.dot(vectors.cross(tuple(map(number, step)), heading.unit), axis.fixed)
    if abs(arm) < NEGLIGIBLE * scale:
        return []
    if about is None:
        return [signed(arm, times(size, Num(abs(arm))))]
    i, j = (about + 1) % 3, (about + 2) % 3
    across = axes(len(step))
    pairs = [(cosine(heading, across[j]), step[i]), (cosine(heading, across[i]), minus(step[j]))]
    terms = [_levered(times(size, share), lever) for share, lever in pairs]
    terms = [term for term in terms if term != ZERO]
    is_fixed = not (centre.exact or push.place.exact or heading.exact)
    if len(terms) == 2 and len(step) == 2 and is_fixed:
        reach = vectors.distance(centre.fixed, push.place.fixed)
        if is_round(arm) or abs(abs(arm) - reach) < NEGLIGIBLE * scale:
            return [signed(arm, _levered(size, Num(abs(arm))))]
    if len(terms) == 2 and not is_fixed:
        whole = simplified(total(times(*pair) for pair in pairs), keep_names=True)
        if not (isinstance(whole, Op) and whole.kind == "sum") or push.kind == "normal":
            return [_levered(size, whole)]
    return terms


def _levered(force: Expr, lever: Expr) -> Expr:
    """A lever arm is written even where it is one."""
    if force == ZERO or lever == ZERO:
        return ZERO
    (first, force), (second, lever) = split_sign(force), split_sign(lever)
    if number(lever) < 0:
        second, lever = -second, simplified(minus(lever), keep_names=True)
    return signed(first * second, call("product", force, lever))


class Survey:
    """Lists balances. A wrench is a force and its moment, which is scaled by the model's size."""

    def __init__(self, model: Model) -> None:
        self._model, self._scale = model, model.length_scale
        self._origin = next(iter(model.points.values()))
        self._rates: dict[int, dict[Symbol, Vector]] = {}
        self._wrenches: dict[int, Vector] = {}

    def of_relation(self, relation: Relation) -> Balance:
        balance = Balance(None, relation=relation)
        equation = balance.equation(self._scale)
        for unknown in unknowns_in(equation):
            rate = _rate(unknown, lambda: (number(equation),))
            balance.row[unknown] = rate[0] or 1.0
        return balance

    def of_body(self, body: FreeBody) -> Iterator[Balance]:
        pushes = [push for push in body.pushes if push.size.amount != 0]
        for push in pushes:
            if id(push) not in self._rates:
                self._wrenches[id(push)] = self._unit_wrench(push)
                self._rates[id(push)] = self._rates_of(push)
        unknown = [push for push in pushes if unknowns_in(push.size) and not push.is_couple]
        for balance in (*self._forces(body, unknown), *self._moments(body, unknown)):
            self._fill(balance, pushes)
            if balance.row:
                yield balance

    def _unit_wrench(self, push: Push) -> Vector:
        unit = push.heading.unit
        if push.is_couple:
            return (0.0,) * self._model.dimensions + vectors.scale(unit, 1 / self._scale)
        turning = vectors.cross(vectors.subtract(push.place.at, self._origin), unit)
        return unit + vectors.scale(turning, 1 / self._scale)

    def _rates_of(self, push: Push) -> dict[Symbol, Vector]:
        unknowns = unknowns_in(push.size, *push.place.exact, *push.heading.exact)
        if unknowns == [push.size]:
            return {push.size: self._wrenches[id(push)]}
        return {
            unknown: _rate(
                unknown, lambda: vectors.scale(self._unit_wrench(push), number(push.size))
            )
            for unknown in unknowns
        }

    def _fill(self, balance: Balance, pushes: list[Push]) -> None:
        axis = balance.axis.unit
        if balance.centre is None:
            screw = axis
        else:
            back = vectors.scale(vectors.subtract(balance.centre.at, self._origin), 1 / self._scale)
            shift = vectors.cross(back, axis) if len(axis) == 3 else (back[1], -back[0])
            screw = shift + axis
        row: dict[Symbol, float] = {}
        for push in pushes:
            rates = self._rates[id(push)]
            if abs(sum(map(mul, screw, self._wrenches[id(push)]))) > 1e-10:
                is_slanting = balance.centre is not None and push.heading.axis is None
                balance.effort += 0.3 if is_slanting else 0.15
                balance.is_loaded |= push.kind != "bar"
            for unknown, wrench in rates.items():
                rate = sum(map(mul, screw, wrench))
                if abs(rate) > _ABSENT * max(map(abs, wrench)):
                    before = row.get(unknown, 0.0)
                    row[unknown] = (
                        0.0 if abs(before + rate) < _ABSENT * abs(rate) else before + rate
                    )
        balance.row = {unknown: rate for unknown, rate in row.items() if rate}
        if balance.body and balance.body.kind == "section":
            # An equation that stands alone does not pass an earlier slip on, and a reaction is
            # found from the whole truss if it can be.
            bars = sum(push.kind == "bar" and push.size in balance.row for push in pushes)
            balance.effort += 0.4 * (bars - 1) if bars else 3.0
        moving = (*balance.axis.exact, *(balance.centre.exact if balance.centre else ()))
        if moving:
            # The sum is taken in a frame that itself moves with the unknown.
            equation = balance.equation(self._scale)
            present = unknowns_in(expand(equation).cleared().expr())
            rates_of = {each: _rate(each, lambda: (number(equation),))[0] for each in present}
            balance.row = {each: balance.row.get(each) or rates_of[each] or 1.0 for each in present}

    def _forces(self, body: FreeBody, unknown: list[Push]) -> Iterator[Balance]:
        size = self._model.dimensions
        slopes = [push.heading for push in body.pushes if push.kind == "normal"]
        is_on_slope = size == 2 and len(slopes) == 1 and slopes[0].axis is None
        for axis in axes(size):
            yield Balance(body, axis, effort=1.0 + is_on_slope)
        slanting = [push for push in unknown if push.heading.axis is None]
        if size == 3:
            if len(slopes) == 1 and slopes[0].axis is None:
                on_surface = [p.heading for p in body.pushes if p.kind in ("normal", "friction")]
                yield from (Balance(body, way, surface=way, effort=0.7) for way in on_surface)
            yield from self._across_pairs(body, unknown)
            return
        seen: list[Vector] = []
        for push in slanting:
            line = push.heading.turned() if push.kind == "normal" else push.heading
            is_rough = any(each.kind == "friction" for each in body.pushes)
            if (line.exact or is_rough) and push.kind not in ("normal", "friction"):
                continue
            if any(abs(vectors.cross(line.fixed, other)[0]) < NEGLIGIBLE for other in seen):
                continue
            seen.append(line.fixed)
            others = [p.heading for p in body.pushes if not p.is_couple]
            is_easy = all(_makes_whole_angle(line, other) for other in others)
            is_surface = push.kind in ("normal", "friction")
            effort = 0.8 if is_on_slope and is_surface else 1.7 if is_easy else 4.0
            along = line.facing((0.0, 1.0))
            across = along.turned().facing((0.0, 1.0))
            if push.kind != "normal" or is_on_slope:
                yield Balance(body, across, surface=along, effort=effort)
            if all(abs(vectors.cross(line.fixed, o.fixed)[0]) < NEGLIGIBLE for o in others):
                yield Balance(body, along, surface=along, effort=0.8)
            elif is_surface:
                yield Balance(body, along, surface=along, effort=effort)

    def _across_pairs(self, body: FreeBody, unknown: list[Push]) -> Iterator[Balance]:
        """In space, at an unloaded joint, across the plane of any two bars."""
        if body.kind == "joint" and all(push.kind == "bar" for push in body.pushes):
            for first, second in combinations(unknown[:6], 2):
                across = vectors.cross(first.heading.unit, second.heading.unit)
                if vectors.norm(across) > 1e-6:
                    yield Balance(body, Heading(vectors.unit(across)), effort=9.0)

    def _moments(self, body: FreeBody, unknown: list[Push]) -> Iterator[Balance]:
        has_body = any(part.kind == "body" for part in body.parts)
        is_rigid = body.has_moments and (has_body or self._model.bars)
        if body.kind == "joint" or not is_rigid or _is_concurrent(body, self._model):
            return
        centres = {_spot(push.place, self._scale): push.place for push in reversed(body.pushes)}
        centres = {
            spot: centres[spot]
            for push in unknown or body.pushes[:1]
            if (spot := _spot(push.place, self._scale)) and centres[spot].name
        }
        named = {_spot(Place(at), self._scale): name for name, at in self._model.points.items()}
        if self._model.dimensions == 3:
            for centre in list(centres.values())[:_MOST_CENTRES]:
                yield from (Balance(body, axis, centre, effort=1.3) for axis in axes(3))
            fixed = [centre for centre in centres.values() if not centre.exact]
            for start, end in combinations(fixed[:_MOST_CENTRES], 2):
                hinge = Heading(vectors.unit(vectors.subtract(end.fixed, start.fixed)))
                if hinge.axis is None and not any(
                    p.place.exact or p.heading.exact for p in body.pushes
                ):
                    yield Balance(body, hinge, start, through=end, effort=2.4)
            return
        efforts = {spot: 1.15 + 0.3 * bool(place.exact) for spot, place in centres.items()}
        efforts |= {spot: 1.14 for spot, place in centres.items() if not any(place.fixed)}
        for round_body in self._model.bodies:
            if round_body.centre and ("body", round_body.name) in body.parts:
                axle = Place(self._model.points[round_body.centre], round_body.centre)
                centres[_spot(axle, self._scale)], efforts[_spot(axle, self._scale)] = axle, 1.1
        for first, second in combinations(unknown[:_MOST_CENTRES], 2):
            crossing = _crossing(first, second, self._scale)
            if crossing and (spot := _spot(crossing, self._scale)) not in centres:
                centres[spot] = Place(crossing.fixed, named.get(spot, ""))
                efforts[spot] = 1.25 if spot in named else 2.6 if body.kind == "section" else 5.0
        if not centres:
            point = body.pushes[0].point
            centres[()], efforts[()] = Place(self._model.points[point], point), 1.15
        for spot, centre in centres.items():
            yield Balance(body, COUNTERCLOCKWISE, centre, effort=efforts[spot])


def _rate(unknown: Symbol, measure: Callable[[], Vector]) -> Vector:
    usual, step = unknown.guess, 1e-4 * (abs(unknown.guess) + 0.01)
    unknown.guess = usual + step
    above = measure()
    unknown.guess = usual - step
    below = measure()
    unknown.guess = usual
    return vectors.scale(vectors.subtract(above, below), 0.5 / step)


def _makes_whole_angle(line: Heading, other: Heading) -> bool:
    share = min(1.0, abs(vectors.dot(line.fixed, other.fixed)))
    return share > 1 - 1e-12 or is_whole(math.degrees(math.acos(share)))


def _spot(place: Place, scale: float) -> tuple[int, ...]:
    return tuple(round(coordinate / scale * 1e7 + 0.123) for coordinate in place.at)


def _crossing(first: Push, second: Push, scale: float) -> Place | None:
    if any(push.heading.exact or push.place.exact for push in (first, second)):
        return None
    slant = vectors.cross(first.heading.fixed, second.heading.fixed)[0]
    if abs(slant) < 1e-3:
        return None
    gap = vectors.subtract(second.place.fixed, first.place.fixed)
    reach = vectors.cross(gap, second.heading.fixed)[0] / slant
    if abs(reach) > 2 * scale:
        return None
    return Place(vectors.add(first.place.fixed, vectors.scale(first.heading.fixed, reach)))


def _is_concurrent(body: FreeBody, model: Model) -> bool:
    """A smooth cylinder or ball, whose forces all pass through its centre."""
    centres = [each.centre for each in model.bodies if ("body", each.name) in body.parts]
    if body.kind != "body" or not centres or not centres[0]:
        return False
    return all(
        not push.is_couple
        and vectors.norm(vectors.cross(offset, push.heading.unit)) < 1e-9 * model.length_scale
        for push in body.pushes
        for offset in [vectors.subtract(push.place.at, model.points[centres[0]])]
    )
