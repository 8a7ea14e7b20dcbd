"""What a solution is made of: words, lines of mathematics, and steps."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.solutions.algebra.expressions import (
    ZERO,
    Expr,
    Num,
    Op,
    Symbol,
    components,
    in_numbers,
    leaves,
    number,
    numbers,
    quantity,
    unknowns_in,
    vector,
)
from grader.solutions.algebra.numerals import measure
from grader.solutions.algebra.polynomials import simplified

Prose = tuple[str | Expr, ...]


class Stuck(Exception):
    """This way of working does not lead to the value that is wanted."""


class Words(NamedTuple):
    """A paragraph. `is_hint` if it gives away no result; `is_once` if it is not to be repeated."""

    prose: Prose
    is_hint: bool = False
    is_once: bool = False


@dataclass(frozen=True)
class Line:
    """Expressions that are all equal, or in `relations` to each other.

    `lead` stands before them, and `unit` and `note` after. A hint may show the first `hinted`.
    """

    sides: tuple[Expr, ...]
    lead: Prose = ()
    unit: str = ""
    note: str = ""
    relations: tuple[str, ...] = ()
    is_result: bool = False
    hinted: int = 0


Item = Words | Line


@dataclass
class Step:
    """`figure` draws the step as SVG, with the results so far or without them.

    `title` is Markdown only where it is a question's label. A heading groups the steps after it.
    """

    title: str
    items: list[Item] = field(default_factory=list)
    figure: Callable[[bool], str] | None = None
    is_label: bool = False
    is_heading: bool = False
    is_stated: bool = False  # it quotes the solver, for want of a way by hand


def say(*prose: str | Expr, is_hint: bool = False) -> Words:
    return Words(prose, is_hint)


def in_a_list(items: Sequence[str | Expr]) -> Prose:
    """A, B and C."""
    joints = ["", *[", "] * (len(items) - 2), " and "]
    return tuple(part for pair in zip(joints, items, strict=False) for part in pair)


def distinct(sides: Iterable[Expr]) -> tuple[Expr, ...]:
    """Without those that would print just as the one before."""
    kept: list[Expr] = []
    for side in sides:
        if not kept or _look(side) != _look(kept[-1]):
            kept.append(side)
    return tuple(kept)


def _look(expr: Expr) -> object:
    if isinstance(expr, Symbol):
        return _look(expr.shown) if expr.shown else (expr.name, bool(expr.components))
    if isinstance(expr, Num):
        return f"{expr.amount:.9g}"
    if expr.kind == "minus" and isinstance(size := expr.parts[0], Num) and size.amount > 0:
        return _look(Num(-size.amount))
    if expr.kind == "bracket":
        return _look(expr.parts[0])
    return (expr.kind, *map(_look, expr.parts))


def sense_of(symbol: Symbol) -> str:
    if not (symbol.senses and symbol.amount):
        return ""
    positive, negative = symbol.senses
    if symbol.amount > 0 or not negative:
        return positive if symbol.amount > 0 else ""
    return f"{measure(-symbol.amount, symbol.unit)} {negative}"


def settle(
    symbol: Symbol, *forms: Expr, lead: Prose = (), note: str = "", is_result: bool = False
) -> Line:
    """Give a symbol the value of the last of some equal forms, and write the line that does so."""
    form = forms[-1]
    is_known, parts = not unknowns_in(form), components(form)
    written = in_numbers(form)
    result: Expr
    if parts:
        amounts = numbers(map(number, parts)) if is_known else tuple(map(simplified, parts))
        is_plain = isinstance(form, Op) and form.kind == "vector" and not symbol.shown
        is_named = is_plain and all(isinstance(part, Symbol | Num) for part in parts)
        symbol.components, result = parts if is_named else amounts, vector(amounts)
    elif is_known:
        symbol.amount = number(form)
        result = quantity(symbol.amount, symbol.unit)
    else:
        result = min(simplified(form), written, key=lambda each: len(list(leaves(each))))
        symbol.stand_in = result
    has_names = any(isinstance(leaf, Symbol) for leaf in leaves(forms[0]))
    return Line(
        distinct([symbol, *forms, written, result]),
        lead,
        symbol.unit if is_known else "",
        note or sense_of(symbol),
        is_result=is_result,
        hinted=len(distinct([symbol, forms[0]])) if has_names else 0,
    )


def defined(symbol: Symbol, *forms: Expr, lead: Prose = (), note: str = "") -> Symbol:
    """Like `settle`, but the line waits until the symbol is used."""
    symbol.working.append(settle(symbol, *forms, lead=lead, note=note))
    return symbol


class Working:
    """The steps so far. Whatever a line depends on is explained just before it, once."""

    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.said: set[str] = set()  # general remarks, each of which is made once
        self._told: set[object] = set()

    def begin(self, step: Step) -> Step:
        self.steps.append(step)
        return step

    def write(self, *items: Item) -> None:
        for item in items:
            if isinstance(item, Line):
                if self._was_just_written(item):
                    continue
                self.introduce(*item.sides)
            elif item.is_once:
                if str(item.prose) in self.said:
                    continue
                self.said.add(str(item.prose))
            self.steps[-1].items.append(item)

    def _was_just_written(self, line: Line) -> bool:
        """An equation that tidying up leaves as it was."""
        last = next(reversed(self.steps[-1].items), None)
        if not isinstance(last, Line) or line != Line((line.sides[0], ZERO)):
            return False
        return list(map(_look, last.sides)) == list(map(_look, line.sides))

    def introduce(self, *exprs: Expr) -> None:
        for leaf in (leaf for expr in exprs for leaf in leaves(expr)):
            symbol = leaf if isinstance(leaf, Symbol) else leaf.source
            if symbol and symbol.shown:
                self.introduce(symbol.shown)
            if symbol is None or not symbol.working:
                continue
            items, symbol.working = symbol.working, []
            # Each way of slipping has symbols of its own, but the same weights and lengths.
            told = tuple(_look(item.sides[-1]) for item in items if isinstance(item, Line))
            if (_look(symbol), told) not in self._told:
                self._told.add((_look(symbol), told))
                self.write(*items)
