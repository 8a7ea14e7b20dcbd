"""Solves printed equations as by hand, and writes down how."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from grader.solutions.algebra.expressions import (
    DEGREES,
    ZERO,
    Expr,
    Num,
    Op,
    Symbol,
    call,
    difference,
    length_of,
    minus,
    number,
    over,
    quantity,
    shifted,
    signed,
    squared,
    times,
    total,
    unknowns_in,
)
from grader.solutions.algebra.polynomials import Polynomial, expand
from grader.solutions.algebra.working import Item, Line, Stuck, say, settle


def result(symbol: Symbol, *forms: Expr, note: str = "") -> Line:
    return replace(settle(symbol, *forms, note=note, is_result=True), hinted=0)


def ratio(above: Polynomial, below: Polynomial) -> Expr:
    if len(below.terms) == 1:
        return (above * below.inverse()).expr()
    monomial, amount = next(iter(below.terms.items()))
    share = above.terms.get(monomial, 0.0) / amount
    if not (above - below.scaled(share)).terms:
        return Polynomial.constant(share).expr()
    sign = 1 if number(below.expr()) > 0 else -1
    return over(above.scaled(sign).expr(), below.scaled(sign).expr())


def solve_for(unknown: Symbol, equation: Expr) -> list[Item]:
    """`equation` is equal to zero. Any other unknown in it stays in the result."""
    expanded = expand(equation)
    polynomial = expanded if expanded.linear_in(unknown) else expanded.cleared()
    if linear := polynomial.linear_in(unknown):
        return [result(unknown, ratio(linear[1].scaled(-1), linear[0]))]
    if unknowns_in(polynomial.expr()) != [unknown]:
        raise Stuck
    items: list[Item] = [Line((polynomial.expr(), ZERO))]
    root = _roots([polynomial.expr()], [unknown])[0]
    for form in _closed_forms(unknown, polynomial):
        if (exact := _matching(form, root + unknown.shift, unknown.unit)) is not None:
            if unknown.shift:
                exact = difference(exact, Num(unknown.shift, DEGREES))
            return [*items, result(unknown, exact)]
    return [*items, result(unknown, quantity(root, unknown.unit), note="found numerically")]


def _matching(form: Callable[[], Expr], root: float, unit: str) -> Expr | None:
    """The form, or for an angle the same plus some half turns, if that is the root in range."""
    try:
        expr = form()
        gap = root - number(expr)
    except (ValueError, ArithmeticError):
        return None
    turn = 180.0 * round(gap / 180) if unit == DEGREES else 0.0
    if abs(gap - turn) > 1e-6 * (abs(root) + 1e-3):
        return None
    return total([Num(turn, DEGREES), expr]) if turn else expr


def _closed_forms(unknown: Symbol, polynomial: Polynomial) -> Iterator[Callable[[], Expr]]:
    factors = polynomial.factors

    def of(factor: Expr, power: int = 1) -> Num:
        return Num(polynomial.terms.get(frozenset({(factor, power)}), 0.0))

    def fraction(above: Num, below: Num) -> Expr:
        sign = above.amount * below.amount
        return signed(sign, over(Num(abs(above.amount)), Num(abs(below.amount))))

    c = Num(polynomial.terms.get(frozenset(), 0.0))
    opposite = Num(-c.amount)
    if factors == [unknown]:
        a, b = of(unknown, 2), of(unknown)
        if b == ZERO:
            yield lambda: call("sqrt", fraction(opposite, a))
        if c == ZERO:
            yield lambda: fraction(Num(-b.amount), a)
        if a.amount < 0:
            a, b, c = (Num(0.0 - each.amount) for each in (a, b, c))
        spread = call("sqrt", difference(squared(b), times(Num(4.0), a, c)))
        yield lambda: over(total([minus(b), spread]), times(Num(2.0), a))
        yield lambda: over(difference(minus(b), spread), times(Num(2.0), a))
    elif len(factors) == 1 and isinstance(power := factors[0], Op) and power.kind == "exp":
        powers = expand(power.parts[0]).by_power(unknown)
        start, rate = (powers.get(n, Polynomial({})).expr() for n in (0, 1))
        yield lambda: over(difference(call("log", fraction(opposite, of(power))), start), rate)
    sine, cosine = (of(call(kind, shifted(unknown))) for kind in ("sin", "cos"))
    if c == ZERO and ZERO not in (sine, cosine):
        yield lambda: call("atan", fraction(Num(-cosine.amount), sine))
    elif ZERO in (sine, cosine):
        kind, size = ("acos", cosine) if sine == ZERO else ("asin", sine)
        yield lambda: call(kind, fraction(opposite, size))
        yield lambda: minus(call(kind, fraction(opposite, size)))
    else:
        # a·cos θ + b·sin θ is √(a² + b²)·cos(θ − φ), where tan φ = b/a.
        phase = call("atan", fraction(sine, cosine))
        swing = call("acos", over(signed(cosine.amount, opposite), length_of([cosine, sine])))
        yield lambda: total([phase, swing])
        yield lambda: difference(phase, swing)


def _roots(equations: Sequence[Expr], unknowns: Sequence[Symbol]) -> list[float]:
    """Newton's method, from the unknowns' guesses."""

    def residuals(at: Sequence[float]) -> "np.ndarray":
        for unknown, guess in zip(unknowns, at, strict=True):
            unknown.guess = float(guess)
        # Term by term, since a whole sum is rounded to zero when it is small.
        terms = [e.parts if isinstance(e, Op) and e.kind == "sum" else [e] for e in equations]
        return np.array([sum(map(number, each)) for each in terms])

    at = np.array([unknown.guess for unknown in unknowns])
    for _ in range(60):
        nudges = np.diag(1e-6 * (np.abs(at) + 1e-3))
        here = residuals(at.tolist())
        slopes = [(residuals((at + nudge).tolist()) - here) / nudge.max() for nudge in nudges]
        step = np.linalg.lstsq(np.array(slopes).T, -here, rcond=None)[0]
        at = at + step
        if (np.abs(step) <= 1e-11 * (np.abs(at) + 1e-3)).all():
            return [float(each) for each in at]
    raise Stuck


def solve_together(equations: Sequence[Expr], unknowns: Sequence[Symbol]) -> list[Item]:
    """By substitution. The equations are numbered from 1, in order."""
    left = {index: expand(equation) for index, equation in enumerate(equations, 1)}
    waiting, eliminated = list(unknowns), []
    items: list[Item] = []
    while len(left) > 1 and (pivot := _pivot(left, waiting)):
        index, unknown, (coefficient, rest) = pivot
        del left[index]
        waiting.remove(unknown)
        form = ratio(rest.scaled(-1), coefficient)
        items.append(replace(settle(unknown, form, lead=(f"From ({index}):",)), hinted=0))
        eliminated.append(unknown)
        for other, polynomial in left.items():
            if polynomial.factors_with(unknown):
                left[other] = expand(polynomial.expr()).cleared()
                items.append(Line((left[other].expr(), ZERO), (f"In ({other}):",)))
    remaining = [polynomial.expr() for polynomial in left.values()]
    present = [unknown for unknown in waiting if unknown in unknowns_in(*remaining)]
    if len(remaining) == len(present) == 1:
        written = solve_for(present[0], remaining[0])
        items += written[1:] if len(written) > 1 and eliminated else written
    elif len(remaining) == len(present) == len(unknowns_in(*remaining)):
        items.append(say("Solve these together numerically."))
        roots = _roots(remaining, present)
        items += [
            result(each, quantity(at, each.unit)) for each, at in zip(present, roots, strict=True)
        ]
    else:
        raise Stuck
    for unknown in reversed(eliminated):
        if unknown.amount is None and unknown.stand_in:
            line = result(unknown, unknown.stand_in)
            items += [replace(line, sides=(unknown, *line.sides[2:]))] * (len(line.sides) > 2)
    return items


def _pivot(
    equations: dict[int, Polynomial], unknowns: Sequence[Symbol]
) -> tuple[int, Symbol, tuple[Polynomial, Polynomial]] | None:
    """The equation that gives an unknown most simply in terms of the others."""
    found = [
        (index, unknown, linear)
        for index, polynomial in equations.items()
        for unknown in unknowns
        if (linear := polynomial.linear_in(unknown))
    ]

    def effort(pivot: tuple[int, Symbol, tuple[Polynomial, Polynomial]]) -> tuple[int, ...]:
        _, unknown, (coefficient, rest) = pivot
        is_unit = abs(coefficient.amount or 0.0) == 1
        return unknown.is_searched, len(coefficient.factors), len(rest.terms), not is_unit

    return min(found, key=effort, default=None)
