"""Axial force, shear and bending: at one section, and along a member."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import pairwise

from grader.problems.labels import joined
from grader.problems.units import LENGTH
from grader.solutions.algebra.expressions import (
    ZERO,
    Expr,
    Num,
    Symbol,
    call,
    in_numbers,
    number,
    replaced,
    signed,
    times,
    unknowns_in,
)
from grader.solutions.algebra.numerals import measure, numeral
from grader.solutions.algebra.polynomials import expand, simplified
from grader.solutions.algebra.solving import result, solve_for
from grader.solutions.algebra.working import Line, Step, Stuck, say, settle
from grader.solutions.asking.peaks import Piece, moving_peak
from grader.solutions.drawing.free_body import figure_of
from grader.solutions.drawing.sketch import Sketch
from grader.solutions.mechanics.analysis import Analysis
from grader.solutions.mechanics.balances import Balance
from grader.solutions.mechanics.cutting import Segment, Side, Way
from grader.solutions.mechanics.forces import COUNTERCLOCKWISE
from grader.solutions.mechanics.wording import part_beyond
from grader.statics import polynomials
from grader.statics.model import Ends

_NOUNS = {"axial": "axial force", "shear": "shear force", "bending": "bending moment"}


@dataclass
class _Curve:
    """One internal force over one piece, in terms of the distance `x`."""

    start: float
    end: float
    x: Symbol
    force: Symbol

    def at(self, distance: float, where: str = "") -> Symbol:
        """With a line of working that waits until it is used."""
        symbol = Symbol("", self.force.unit, shown=call("of", self.force, Num(distance)))
        symbol.senses = self.force.senses
        form = replaced(in_numbers(self.force), self.x, Num(distance))
        symbol.working.append(settle(symbol, form, lead=(f"{where}:",) if where else ()))
        return symbol

    @property
    def coefficients(self) -> polynomials.Polynomial:
        """In the distance from the start of the piece."""
        powers = expand(self.force).by_power(self.x)
        plain = [
            powers[n].amount if n in powers else 0.0 for n in range(max(powers, default=0) + 1)
        ]
        return polynomials.substituted(tuple(each or 0.0 for each in plain), self.start, 1.0)

    def roots(self) -> list[float]:
        found = polynomials.roots_within(self.coefficients, self.end - self.start)
        return [self.start + root for root in found]


class InternalForces:
    """`wanted` says which of axial, shear and bending are asked along each way."""

    def __init__(self, analysis: Analysis) -> None:
        self._analysis, self._working = analysis, analysis.working
        self._scale, self._length = (
            analysis.structure.model.length_scale,
            analysis.formulas.unit(LENGTH),
        )
        self._ways: dict[Ends, Way] = {}
        self._sections: dict[tuple[Ends, float], dict[str, Symbol]] = {}
        self._curves: dict[tuple[Ends, str], list[_Curve]] = {}
        self._zeros: dict[tuple[Symbol, float], Symbol] = {}
        self._peaks: dict[tuple[Ends, str], tuple[Symbol, Expr]] = {}
        self._is_explained = False

    def _way(self, ends: Ends) -> Way:
        if ends not in self._ways:
            self._ways[ends] = Way(self._analysis.structure, ends)
        return self._ways[ends]

    def signed(self, ends: Ends, kind: str, found: Expr) -> Expr:
        """In the sense of the query, from the sense in which it was worked out."""
        return signed(self._way(ends).signs[kind], found)

    def at_section(
        self, ends: Ends, distance: float, kinds: Collection[str], moving: Expr | None = None
    ) -> dict[str, Symbol]:
        """`moving` is the distance in terms of an unknown that is still open."""
        found = self._sections.setdefault((ends, distance), {})
        if missing := [kind for kind in _NOUNS if kind in kinds and kind not in found]:
            way = self._way(ends)
            name = way.name_at(distance)
            where = f"{measure(distance, self._length)} from {ends[0]}"
            if name:
                where = {ends[0]: "just past ", ends[1]: "just short of "}.get(name, "at ") + name
            tag = self._tag(name)
            segment = way.segment_at(distance)
            at = moving or Num(distance)
            side = self._choose(way, segment, at, missing, tag, prefers_start=False)
            title = f"Section of {joined(ends)}"
            if unknowns_in(at) and not name:
                self._solve(
                    way,
                    side,
                    missing,
                    title,
                    [f"{joined(ends)} at a distance ", at, f" from {ends[0]}"],
                )
            else:
                self._solve(
                    way, side, missing, f"{title}, {where}", [f"{joined(ends)} at the section"]
                )
            found |= {kind: side.forces[kind].size for kind in missing}
        return found

    def _tag(self, name: str) -> str:
        formulas = self._analysis.formulas
        if name and all(formulas.is_free(f"{stem}_{name}") for stem in "NVM"):
            return formulas.fresh(f"V_{name}")[1:]
        return formulas.numbered("V")[1:]

    def _balances(self, way: Way, side: Side, kinds: Collection[str]) -> dict[str, Balance]:
        along = way.heading.facing((1.0, 1e-3, 1e-6)[: len(way.heading.fixed)])
        balances = {"axial": Balance(side.free_body, along, surface=along)}
        if len(along.fixed) == 2:
            across = along.turned().facing((1e-3, 1.0))
            balances["shear"] = Balance(side.free_body, across, surface=along)
            balances["bending"] = Balance(side.free_body, COUNTERCLOCKWISE, side.cut)
        return {kind: balances[kind] for kind in kinds}

    def _choose(
        self,
        way: Way,
        segment: Segment,
        distance: Expr,
        kinds: Collection[str],
        tag: str,
        prefers_start: bool,
    ) -> Side:
        """The side with the least left to find, with all of that found."""
        options = []
        for keeps_start in (True, False):
            side = way.side(segment, distance, keeps_start, tag, self._analysis.is_open)
            own = [push.size for push in side.forces.values()]
            equations = [b.equation(self._scale) for b in self._balances(way, side, kinds).values()]
            needed = [u for u in self._analysis.unsolved(*equations) if u not in (*own, distance)]
            if self._analysis.can_find(*needed):
                effort = len(side.free_body.pushes) + 1.5 * len(needed)
                options.append(
                    (effort + (5 if prefers_start else 0.1) * (not keeps_start), side, needed)
                )
        if not options:
            raise Stuck
        _, side, needed = min(options, key=lambda option: option[0])
        self._analysis.need(*needed)
        return side

    def _solve(
        self,
        way: Way,
        side: Side,
        kinds: Collection[str],
        title: str,
        at: Sequence[str | Expr],
        x: Symbol | None = None,
    ) -> None:
        structure = self._analysis.structure
        sketch = Sketch(structure, side.free_body, title, side.members)
        kept = part_beyond(side.forces["axial"].heading.fixed)
        words: list[str | Expr] = ["Cut ", *at, f", and keep {kept}. "]
        if not self._is_explained and structure.model.dimensions == 2:
            words.append(_convention(way))
        self._is_explained = True
        self._working.begin(Step(title, [say(*words, is_hint=True)], figure_of(sketch)))
        if x:
            sketch.distances.append((structure.geometry.place(way.ends[0]), side.cut, x))
        for kind, balance in self._balances(way, side, kinds).items():
            sketch.note(balance, "")
            equation = balance.equation(self._scale)
            self._analysis.write_equation(balance, equation, centre="cut")
            self._working.write(*solve_for(side.forces[kind].size, equation))

    def prepare(self, ends: Ends, kinds: Collection[str], distance: float | None = None) -> None:
        """Find the outer forces that a cut needs, or that cuts all along the way do."""
        way = self._way(ends)
        if distance is None:
            self._cuts_along(way, kinds)
        else:
            self._choose(
                way, way.segment_at(distance), Num(distance), kinds, "", prefers_start=False
            )

    def _cuts_along(self, way: Way, kinds: Collection[str]) -> list[tuple[Segment, Symbol, Side]]:
        cuts = []
        for piece in way.pieces():
            last = way.segment_at(piece.end)
            name = "s" if "x" in self._analysis.formulas.unknowns else "x"
            x = Symbol(name, self._length, guess=0.37 * last.start + 0.63 * last.end)
            cuts.append((piece, x, self._choose(way, last, x, kinds, "", prefers_start=True)))
        return cuts

    def along(self, ends: Ends, kinds: Collection[str]) -> None:
        """Write each of the kinds as a function of the distance, piece by piece."""
        missing = [kind for kind in _NOUNS if kind in kinds and (ends, kind) not in self._curves]
        if not missing:
            return
        way = self._way(ends)
        for piece, x, side in self._cuts_along(way, missing):
            first, second = way.name_at(piece.start), way.name_at(piece.end)
            span = f" ({numeral(piece.start)} < {x.name} < {measure(piece.end, self._length)})"
            title = f"Between {first} and {second}{'' if self._analysis.is_open else span}"
            at = (f"between {first} and {second}, at a distance ", x, f" from {ends[0]}")
            self._solve(way, side, missing, title, at, x)
            for kind in missing:
                curve = _Curve(piece.start, piece.end, x, side.forces[kind].size)
                self._curves.setdefault((ends, kind), []).append(curve)

    def _zero(self, curve: _Curve, near: float) -> Symbol:
        if (curve.force, near) not in self._zeros:
            name = self._analysis.formulas.numbered("x")
            place = Symbol(name, self._length, guess=near * (1 + 1e-4), is_searched=True)
            equation = replaced(in_numbers(curve.force), curve.x, place)
            self._working.write(Line((equation, ZERO), (curve.force, " = 0:")))
            items = solve_for(place, equation)
            self._working.write(items[-1])
            self._zeros[curve.force, near] = place
        return self._zeros[curve.force, near]

    def sign_change(self, ends: Ends, kind: str, nth: int) -> Expr:
        self.along(ends, [kind])
        curves = self._curves[ends, kind]
        stretches = [
            (
                curve,
                low,
                high,
                polynomials.value(curve.coefficients, (low + high) / 2 - curve.start),
            )
            for curve in curves
            for low, high in pairwise([curve.start, *curve.roots(), curve.end])
        ]
        largest = max(abs(stretch[3]) for stretch in stretches)
        stretches = [stretch for stretch in stretches if abs(stretch[3]) > 1e-9 * largest]
        changes = [pair for pair in pairwise(stretches) if pair[0][3] * pair[1][3] < 0]
        if len(changes) < nth:
            raise Stuck
        (curve, _, place, _), (following, *_) = changes[nth - 1]
        if (curve.force, place) in self._zeros:
            return self._zeros[curve.force, place]
        noun = _NOUNS[kind]
        advice = say(
            f"Follow the {noun} along {joined(ends)} to where it changes sign.", is_hint=True
        )
        self._working.begin(Step(f"Where the {noun} changes sign{' again' * (nth > 1)}", [advice]))
        if following is curve:
            low, high = numeral(curve.start), measure(curve.end, self._length)
            self._working.write(say(f"It passes through zero between {low} and {high}."))
            return self._zero(curve, place)
        name = self._way(ends).name_at(place)
        self._working.introduce(
            curve.at(place, f"Just short of {name}"),
            following.at(following.start, f"Just past {name}"),
        )
        self._working.write(say(f"So it changes sign at {name}."))
        symbol = Symbol(self._analysis.formulas.numbered("x"), self._length)
        self._working.write(result(symbol, Num(place)))
        return symbol

    def peak(self, ends: Ends, kind: str) -> tuple[Symbol, Expr]:
        """The value of greatest magnitude, and its distance along the way."""
        if (ends, kind) not in self._peaks:
            self.along(ends, ["shear", kind])
            self._peaks[ends, kind] = self._peak(ends, kind)
        return self._peaks[ends, kind]

    def open_peak(self, ends: Ends, kind: str) -> Expr:
        """In terms of an unknown that is still open."""
        self.along(ends, ["shear", kind])
        pairs = zip(self._curves[ends, kind], self._curves[ends, "shear"], strict=True)
        pieces = [Piece(c.start, c.end, c.x, c.force, shear.force) for c, shear in pairs]
        return moving_peak(self._analysis, self._way(ends), pieces, _NOUNS[kind])

    def middle(self, ends: Ends) -> Expr:
        return simplified(times(Num(0.5), self._way(ends).distance_to(ends[1])))

    def _peak(self, ends: Ends, kind: str) -> tuple[Symbol, Expr]:
        noun, working = _NOUNS[kind], self._working
        inside = "the shear" if kind == "bending" else "the distributed load"
        advice = f"The {noun} is greatest at the end of a piece, or where {inside} is zero."
        working.begin(Step(f"Greatest {noun} in {joined(ends)}", [say(advice, is_hint=True)]))
        candidates: list[tuple[Symbol, Expr]] = []
        for curve, shear in zip(self._curves[ends, kind], self._curves[ends, "shear"], strict=True):
            slope = polynomials.derivative(curve.coefficients)
            turning = polynomials.roots_within(slope, curve.end - curve.start)
            within = shear.roots() if kind == "bending" else [curve.start + at for at in turning]
            for distance in (curve.start, *within, curve.end):
                is_turning = kind == "bending" and distance in within
                place: Expr = self._zero(shear, distance) if is_turning else Num(distance)
                name = self._way(ends).name_at(distance) if distance not in within else ""
                is_jump = distance == curve.start > 0
                found = curve.at(
                    number(place), name and f"{'Just past' if is_jump else 'At'} {name}"
                )
                if not candidates or not _same(candidates[-1], (found, place)):
                    working.introduce(found)
                    candidates.append((found, place))
        found, place = max(candidates, key=lambda candidate: abs(number(candidate[0])))
        peak = Symbol(f"{'M' if kind == 'bending' else 'V'}_max", found.unit, senses=found.senses)
        working.write(result(peak, found))
        return peak, place


def _convention(way: Way) -> str:
    run, rise = (part * way.signs["bending"] for part in way.heading.fixed)
    face = (("underside", "top") if run else ("right face", "left face"))[(run or rise) < 0]
    turning = "clockwise" if way.signs["shear"] > 0 else "counterclockwise"
    return (
        "Draw the internal forces at the cut in their positive senses: tension, a shear that "
        f"turns the piece {turning}, and a moment that stretches the {face}."
    )


def _same(first: tuple[Expr, Expr], second: tuple[Expr, Expr]) -> bool:
    pairs = [(number(a), number(b)) for a, b in zip(first, second, strict=True)]
    return all(abs(a - b) <= 1e-9 * max(abs(a), abs(b)) for a, b in pairs)
