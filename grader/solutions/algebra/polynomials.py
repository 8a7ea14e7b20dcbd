"""Expressions multiplied out, so that like terms can be collected and unknowns eliminated."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce

from grader.solutions.algebra.expressions import (
    CANCELLED,
    Expr,
    Num,
    Op,
    Symbol,
    call,
    leaves,
    number,
    over,
    shifted,
    signed,
    times,
    total,
)

# Each factor with its power. A factor is a symbol, or a function that cannot be multiplied out.
Monomial = frozenset[tuple[Expr, int]]
_PLAIN: Monomial = frozenset()
_HIGHEST_POWER = 6


@dataclass(frozen=True)
class Polynomial:
    terms: dict[Monomial, float]

    @classmethod
    def constant(cls, amount: float) -> "Polynomial":
        return cls({_PLAIN: amount} if amount else {})

    @classmethod
    def of(cls, factor: Expr, power: int = 1) -> "Polynomial":
        return cls({frozenset({(factor, power)}) if power else _PLAIN: 1.0})

    @classmethod
    def collected(cls, terms: Iterable[tuple[Monomial, float]]) -> "Polynomial":
        sums: dict[Monomial, float] = {}
        largest: dict[Monomial, float] = {}
        for monomial, amount in terms:
            sums[monomial] = sums.get(monomial, 0.0) + amount
            largest[monomial] = max(largest.get(monomial, 0.0), abs(amount))
        return cls(
            {key: each for key, each in sums.items() if abs(each) > CANCELLED * largest[key]}
        )

    def __add__(self, other: "Polynomial") -> "Polynomial":
        return Polynomial.collected([*self.terms.items(), *other.terms.items()])

    def __sub__(self, other: "Polynomial") -> "Polynomial":
        return self + other.scaled(-1)

    def __mul__(self, other: "Polynomial") -> "Polynomial":
        return Polynomial.collected(
            (_product(mine, theirs), a * b)
            for mine, a in self.terms.items()
            for theirs, b in other.terms.items()
        )

    def scaled(self, factor: float) -> "Polynomial":
        return Polynomial({monomial: factor * amount for monomial, amount in self.terms.items()})

    def inverse(self) -> "Polynomial":
        if len(self.terms) != 1:
            return Polynomial.of(call("bracket", self.expr()), -1)
        ((monomial, amount),) = self.terms.items()
        return Polynomial({frozenset((each, -power) for each, power in monomial): 1 / amount})

    @property
    def factors(self) -> list[Expr]:
        found = (each for monomial in self.terms for each, _ in sorted(monomial, key=_order))
        return list(dict.fromkeys(found))

    @property
    def amount(self) -> float | None:
        """None unless it is a plain number."""
        return None if any(self.terms) else self.terms.get(_PLAIN, 0.0)

    def factors_with(self, symbol: Symbol) -> list[Expr]:
        return [each for each in self.factors if any(leaf is symbol for leaf in leaves(each))]

    def by_power(self, factor: Expr) -> dict[int, "Polynomial"]:
        """What multiplies each power of one factor."""
        found: dict[int, dict[Monomial, float]] = {}
        for monomial, amount in self.terms.items():
            power = dict(monomial).get(factor, 0)
            found.setdefault(power, {})[monomial - {(factor, power)}] = amount
        return {power: Polynomial(terms) for power, terms in found.items()}

    def linear_in(self, symbol: Symbol) -> tuple["Polynomial", "Polynomial"] | None:
        """The coefficient of a symbol, and the rest."""
        powers = self.by_power(symbol)
        if self.factors_with(symbol) != [symbol] or not powers.keys() <= {0, 1}:
            return None
        return powers[1], powers.get(0, Polynomial({}))

    def cleared(self) -> "Polynomial":
        """The same equation without denominators, or functions that every term shares."""
        result = self
        for factor in self.factors:
            powers = result.by_power(factor)
            lowest = min(powers, default=0)
            if lowest < 0 or (lowest > 0 and isinstance(factor, Op) and len(self.terms) > 1):
                result = _sum(
                    part * _raised(factor, power - lowest) for power, part in powers.items()
                )
        return result.tidied()

    def tidied(self) -> "Polynomial":
        """With sin² + cos² = 1 used wherever that shortens it."""
        result = self
        for sine in self.factors:
            if isinstance(sine, Op) and sine.kind == "sin":
                square = Polynomial.constant(1) - Polynomial.of(Op("cos", sine.parts), 2)
                shorter = _sum(
                    part * Polynomial.of(sine, power - 2) * square
                    if power >= 2
                    else part * Polynomial.of(sine, power)
                    for power, part in result.by_power(sine).items()
                )
                result = min(result, shorter, key=lambda each: len(each.terms))
        return result

    def expr(self) -> Expr:
        """The highest powers first, unless that would open with a minus sign."""
        terms = sorted(self.terms.items(), key=lambda term: -sum(power for _, power in term[0]))
        if len(terms) == 2 and terms[0][1] < 0 < terms[1][1]:
            terms.reverse()
        return total(_term(monomial, amount) for monomial, amount in terms)


def _order(factor: tuple[Expr, int]) -> tuple[int, list[str]]:
    expr = factor[0]
    names = [leaf.name for leaf in leaves(expr) if isinstance(leaf, Symbol)]
    if isinstance(expr, Op):
        return 2, [expr.kind, *names]
    return int(isinstance(expr, Symbol) and not expr.is_searched), names


def _term(monomial: Monomial, amount: float) -> Expr:
    def raised(sign: int) -> list[Expr]:
        return [
            factor if power == sign else call("power", factor, Num(float(sign * power)))
            for factor, power in sorted(monomial, key=_order)
            if sign * power > 0
        ]

    size = Num(float(f"{abs(amount):.14g}"))
    if math.isclose(size.amount, 1, rel_tol=1e-11):  # shares of a length are kept to 12 places
        size = Num(1.0)
    return signed(amount, over(times(size, *raised(1)), times(Num(1.0), *raised(-1))))


def _product(first: Monomial, second: Monomial) -> Monomial:
    if not (first and second):
        return first or second
    powers = dict(first)
    for factor, power in second:
        powers[factor] = powers.get(factor, 0) + power
    return frozenset(item for item in powers.items() if item[1])


def _sum(parts: Iterable[Polynomial]) -> Polynomial:
    return Polynomial.collected(term for part in parts for term in part.terms.items())


def _raised(factor: Expr, power: int) -> Polynomial:
    if isinstance(factor, Op) and factor.kind == "bracket" and power > 0:
        return reduce(Polynomial.__mul__, [expand(factor.parts[0], keep_names=True)] * power)
    return Polynomial.of(factor, power)


def expand(expr: Expr, *, keep_names: bool = False) -> Polynomial:
    """A scalar multiplied out. What is known is put in, unless `keep_names`."""
    if isinstance(expr, Num):
        return Polynomial.constant(expr.amount)
    if isinstance(expr, Symbol):
        if keep_names or (expr.amount is None and expr.stand_in is None):
            return Polynomial.of(expr)
        if expr.amount is None and expr.stand_in:
            return expand(expr.stand_in)
        return Polynomial.constant(expr.amount or 0.0)
    parts = [expand(part, keep_names=keep_names) for part in expr.parts]
    match expr.kind:
        case "sum" | "bracket":
            return _sum(parts).tidied()
        case "minus":
            return parts[0].scaled(-1)
        case "product":
            return reduce(Polynomial.__mul__, parts)
        case "quotient":
            return parts[0] * parts[1].inverse()
        case "power" if (power := parts[1].amount) and power in range(1, _HIGHEST_POWER):
            return reduce(Polynomial.__mul__, [parts[0]] * int(power))
    whole = Op(expr.kind, tuple(part.expr() for part in parts))
    if all(part.amount is not None for part in parts):
        return Polynomial.constant(number(whole))
    return _of_angle(expr.kind, parts[0]) if expr.kind in _TRIGONOMETRY else Polynomial.of(whole)


_TRIGONOMETRY = ("sin", "cos", "tan")


def _of_angle(kind: str, angle: Polynomial) -> Polynomial:
    """By the addition formulae, so that one unknown angle has one sine and one cosine."""
    if kind == "tan":
        return _of_angle("sin", angle) * _of_angle("cos", angle).inverse()
    shift = angle.terms.get(_PLAIN, 0.0)
    turning = angle - Polynomial.constant(shift)
    sign = 1 if next(iter(turning.terms.values())) > 0 else -1
    kept = turning.scaled(sign).expr()
    if isinstance(kept, Symbol) and kept.shift:
        shift = round(shift - sign * kept.shift, 9)
        kept = shifted(kept)
    sine, cosine = (Polynomial.of(call(f, kept)) for f in ("sin", "cos"))
    of_sine, of_cosine = (Polynomial.constant(number(call(f, Num(shift)))) for f in ("sin", "cos"))
    if kind == "sin":
        return sine.scaled(sign) * of_cosine + cosine * of_sine
    return cosine * of_cosine - sine.scaled(sign) * of_sine


def as_one_fraction(expr: Expr) -> Expr:
    """Over one denominator, in lowest terms where that is linear in a single symbol."""
    whole = expand(expr)
    for root in whole.factors:
        if isinstance(root, Op) and root.kind == "sqrt" and min(whole.by_power(root)) >= 0:
            square = expand(root.parts[0])
            whole = _sum(
                reduce(Polynomial.__mul__, [square] * (n // 2), part * Polynomial.of(root, n % 2))
                for n, part in whole.by_power(root).items()
            )
    below = [each for each in whole.factors if min(whole.by_power(each)) < 0]
    if len(below) != 1 or not (isinstance(bracket := below[0], Op) and bracket.kind == "bracket"):
        return whole.expr()
    line = expand(bracket.parts[0])
    symbol = line.factors[0]
    if not (
        line.factors == [symbol]
        and isinstance(symbol, Symbol)
        and (linear := line.linear_in(symbol))
    ):
        return whole.expr()
    # In powers of the denominator alone, whatever can cancel does.
    stand_in = (Polynomial.of(bracket) - linear[1]) * linear[0].inverse()
    whole = _sum(
        reduce(Polynomial.__mul__, [stand_in] * n, part)
        for n, part in whole.by_power(symbol).items()
    )
    powers = whole.by_power(bracket)
    depth = max(0, -min(powers, default=0))
    above = _sum(part * _raised(bracket, n + depth) for n, part in powers.items())
    return over(above.expr(), _term(frozenset({(bracket, depth)}), 1.0)) if depth else above.expr()


def simplified(expr: Expr, *, keep_names: bool = False) -> Expr:
    return expand(expr, keep_names=keep_names).expr()
