"""The peak of shear or bending, in terms of an unknown that is to make it least or greatest."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.problems.labels import joined
from grader.solutions.algebra.expressions import (
    ZERO,
    Expr,
    Symbol,
    call,
    in_numbers,
    leaves,
    replaced,
    signed,
    total,
)
from grader.solutions.algebra.polynomials import Polynomial, as_one_fraction, expand
from grader.solutions.algebra.solving import ratio
from grader.solutions.algebra.working import Line, Step, Stuck, defined, in_a_list, say
from grader.solutions.mechanics.analysis import Analysis
from grader.solutions.mechanics.cutting import Way

_MOST_SHOWN = 12  # numbers and symbols, in a substitution that is still worth reading
_TIED = 1e-4  # the solver finds the best value only so closely


class Piece(NamedTuple):
    """A force and the shear in terms of `x`, between distances in the solver's model."""

    start: float
    end: float
    x: Symbol
    force: Symbol
    shear: Symbol


def moving_peak(analysis: Analysis, way: Way, pieces: Sequence[Piece], noun: str) -> Expr:
    """The value that governs, or the greater of two that trade places at the best value."""
    working, at_best = analysis.working, analysis.at_best
    inside = ", or where the shear is zero" * (pieces[0].force is not pieces[0].shear)
    advice = say(f"The {noun} is greatest at the end of a piece{inside}.", is_hint=True)
    working.begin(Step(f"Greatest {noun} in {joined(way.ends)}", [advice]))
    values = [(p, *place) for p in pieces for place in _places(analysis, way, p)]
    forms = [replaced(in_numbers(piece.force), piece.x, at) for piece, _, at in values]
    largest = max(abs(at_best(form)) for form in forms)
    found: list[Symbol] = []
    for (piece, where, at), form in zip(values, forms, strict=True):
        # Two formulas are one if they agree at two arbitrary values.
        is_repeated = any(
            all(
                abs(abs(at_best(form, n)) - abs(at_best(other, n))) <= 1e-9 * largest
                for n in (0.013, -0.029)
            )
            for other in list[Expr]([ZERO, *found])
        )
        if is_repeated:
            continue
        if not where:
            shear = replaced(in_numbers(piece.shear), piece.x, at)
            lead = ("At ", piece.x, " = ", at, ":")
            working.write(Line((Symbol("V", stand_in=shear), shear, ZERO), lead))
        symbol = Symbol(analysis.formulas.numbered(piece.force.name), piece.force.unit)
        symbol.senses = piece.force.senses
        is_short = not isinstance(at, Symbol) and len(list(leaves(form))) <= _MOST_SHOWN
        sides = [*[form] * is_short, as_one_fraction(form)]
        found.append(defined(symbol, *sides, lead=(f"{where or 'There'}:",)))
        working.introduce(symbol)
    greatest = [each for each in found if math.isclose(abs(at_best(each)), largest, rel_tol=_TIED)]
    if not 0 < len(greatest) < 3:
        raise Stuck
    if len(greatest) < len(found):
        verb = "governs" if len(greatest) == 1 else "govern"
        working.write(say("Suppose that ", *in_a_list(greatest), f" {verb}, and check that below."))
        analysis.to_check += found
    if len(greatest) == 1:
        return greatest[0]
    sign = at_best(max(greatest, key=lambda each: abs(at_best(each))))
    return signed(sign, call("max", *(signed(at_best(each), each) for each in greatest)))


def _places(analysis: Analysis, way: Way, piece: Piece) -> Iterator[tuple[str, Expr]]:
    """Its ends, in words and by distance, and between them any zero of the shear."""
    first, last = way.name_at(piece.start), way.name_at(piece.end)
    yield f"{'Just past' if piece.start else 'At'} {first}", way.distance_to(first)
    start, end = piece.start + way.line.slack, piece.end - way.line.slack
    slope = expand(piece.shear).by_power(piece.x)
    if piece.force is piece.shear:
        slope = {power - 1: part.scaled(power) for power, part in slope.items() if power}
    for zero in _zeros(slope):
        try:
            is_inside = start < analysis.at_best(zero) < end
        except (ValueError, ArithmeticError):  # it has no real root
            continue
        if is_inside and piece.force is piece.shear:
            raise Stuck
        if is_inside:
            yield "", zero
    yield f"At {last}", way.distance_to(last)


def _zeros(powers: dict[int, Polynomial]) -> list[Expr]:
    """Of a line or a parabola, from what multiplies each power of the distance."""
    if not powers.keys() <= {0, 1, 2}:
        raise Stuck
    c, b, a = (powers.get(power, Polynomial({})) for power in range(3))
    if not a.terms:
        return [as_one_fraction(ratio(c.scaled(-1), b))] if b.terms else []
    middle = b.scaled(-0.5) * a.inverse()
    spread = call("sqrt", as_one_fraction((middle * middle - c * a.inverse()).expr()))
    return [total([middle.expr(), signed(sign, spread)]) for sign in (-1, 1)]
