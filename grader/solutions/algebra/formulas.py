"""A problem file's expressions as mathematics, with each vector operation written out."""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from itertools import count

from grader.problems import Variant
from grader.problems.expressions import Node
from grader.problems.expressions.tree import (
    AXES,
    Call,
    Component,
    Conditional,
    Name,
    Number,
    VectorOf,
)
from grader.problems.fields import Formula
from grader.problems.queries import QUERIES
from grader.problems.units import Dimension
from grader.solutions.algebra.expressions import (
    DEGREES,
    ONE,
    PI,
    Expr,
    Num,
    Op,
    Symbol,
    call,
    components,
    difference,
    in_numbers,
    length_of,
    minus,
    number,
    numbers,
    over,
    split_sign,
    times,
    total,
    vector,
)
from grader.solutions.algebra.numerals import measure
from grader.solutions.algebra.polynomials import expand, simplified
from grader.solutions.algebra.working import Line, Stuck, defined, distinct, say

# The solver's value of an unknown only says which root is meant, so it is moved off that root.
_OFF = 1.0013
_UNITLESS = ("unit", "angle", "sin", "cos", "tan", "atan2")


def _no_answer(node: Node) -> Expr:
    raise Stuck


class Formulas:
    """The symbols of one piece of working. `searched` has the solver's dimensions and angles.

    They are unknown here too, unless `is_pinned`. `answer` gives the value of a query or a test.
    """

    def __init__(self, variant: Variant, searched: Mapping[str, float], is_pinned: bool) -> None:
        self.variant, self.searched, self.is_pinned = variant, searched, is_pinned
        self.answer: Callable[[Node], Expr] = _no_answer
        self._namespace = variant.definition.namespace
        self._taken = {*variant.document.parameters, *variant.unknowns}
        self._known: dict[Node, Expr] = {}
        self._aliases: dict[Expr, Symbol] = {}
        self.unknowns = {name: self._unknown(name) for name in variant.unknowns}
        self._keep_slope_whole()

    def _keep_slope_whole(self) -> None:
        """A surface at β + θ is worked with sin(β + θ), and not with the addition formulae."""
        if len(self.searched) != 1 or any(u.minimize for u in self.variant.unknowns.values()):
            return
        ((name, found),) = self.searched.items()
        angle, shifts = self.unknowns[name], set()
        for contact in self.variant.document.contacts.values():
            normal = contact.normal
            if angle.unit != DEGREES or not normal or normal.word or not self.moves(normal):
                continue
            slope = self.expr(normal.tree)
            linear = None if components(slope) else expand(slope).linear_in(angle)
            if not linear or linear[0].amount not in (1, -1) or linear[1].amount is None:
                return
            shifts.add(round(linear[1].amount * (linear[0].amount or 0.0), 9) % 90)
        if len(shifts) == 1 and (shift := shifts.pop()):
            angle.shift = round(shift - 90 * ((found + shift) // 90), 9)

    def unit(self, dimension: Dimension) -> str:
        return self.variant.units.unit_of(dimension).symbol

    def is_free(self, name: str) -> bool:
        return name not in self._taken

    def fresh(self, *names: str) -> str:
        """The first of the names that is not in use, or else the last with a number."""
        last = names[-1]
        joint = "" if "_" in last else "_"
        numbered = (f"{last}{joint}{index}" for index in count(2))
        return self._take(name for group in (names, numbered) for name in group)

    def numbered(self, stem: str) -> str:
        return self._take(f"{stem}_{index}" for index in count(1))

    def _take(self, names: Iterator[str]) -> str:
        name = next(name for name in names if self.is_free(name) and _plain(name, self._taken))
        self._taken.add(name)
        return name

    def moves(self, what: Formula | str) -> bool:
        """Whether it depends on a dimension or angle that is still to be found."""
        if self.is_pinned or not self.searched:
            return False
        return not self.variant.depends_on(what).isdisjoint(self.searched)

    def expr(self, node: Node) -> Expr:
        if node not in self._known:
            self._known[node] = self._translate(node)
        return self._known[node]

    def named(self, node: Node, *names: str, unit: str = "") -> Expr:
        """A scalar as one symbol: the author's own if there is one."""
        expr = self.expr(node)
        if isinstance(expr, Symbol) and not expr.shown:
            return expr
        return self.quantity(expr, self.fresh(*names), unit)

    def quantity(self, expr: Expr, name: str, unit: str) -> Symbol:
        if isinstance(expr, Num):
            return Symbol(name, unit, expr.amount)
        return defined(Symbol(name, unit), expr)

    def position(self, name: str) -> Symbol:
        found = self.expr(Name(name))
        assert isinstance(found, Symbol)
        return found

    def _unknown(self, name: str) -> Symbol:
        symbol = Symbol(name, self._unit_of_name(name))
        if name in self.searched:
            symbol.is_searched = True
            symbol.guess = self.searched[name] * _OFF + 1e-4
            symbol.amount = self.searched[name] if self.is_pinned else None
        return symbol

    def _unit_of_name(self, name: str) -> str:
        return self.unit(self.variant.unit_of(name).dimension)

    def _unit_of(self, node: Node) -> str:
        """Nothing where a plain number may carry a unit that the file does not give."""
        dimension = self._namespace.kind_of_tree(node).dimension
        is_angle = isinstance(node, Call) and node.label in _UNITLESS
        return self.unit(dimension) if dimension and (is_angle or not _has_number(node)) else ""

    def _translate(self, node: Node) -> Expr:
        if isinstance(node, Number):
            return Num(float(node.label))
        if isinstance(node, Name):
            return self._name(node.label)
        if isinstance(node, Conditional):
            return self.expr(node.parts[0 if number(self.expr(node.parts[1])) else 2])
        query = node.parts[0] if isinstance(node, Component) else node
        if query.label in QUERIES and isinstance(query, Call):
            return self.answer(node)
        if self._namespace.kind_of_tree(node).is_truth:
            return self._truth(node)
        parts = [self.expr(part) for part in node.parts]
        if isinstance(node, VectorOf):
            return vector(parts)
        if isinstance(node, Component):
            return self.component(node, parts[0])
        if isinstance(node, Call):
            return self._call(node, parts)
        if node.label == "-" and all(self._is_point(part) for part in node.parts):
            return self.between(node.parts[1].label, node.parts[0].label)
        return _arithmetic(node.label, parts)

    def _is_point(self, node: Node) -> bool:
        return isinstance(node, Name) and node.label in self.variant.document.points

    def _truth(self, node: Node) -> Expr:
        if any(isinstance(part, Call) and part.label in QUERIES for part in node.walk()):
            return self.answer(node)
        return Num(float(bool(self.variant.evaluate(Formula(node), self.searched))))

    def _name(self, name: str) -> Expr:
        variant = self.variant
        if name in self.unknowns:
            return self.unknowns[name]
        if name not in self._namespace:
            return PI if name == "pi" else Num(float(name == "true"))
        formula, unit = self._namespace.formulas.get(name), self._unit_of_name(name)
        if formula and name in variant.document.points:
            return self._point(name, formula, unit)
        is_given = name in variant.exact or re.search(
            rf"{{{{\s*{name}\s*}}}}", variant.document.text
        )
        if formula and formula.names and not is_given:
            if self._namespace.kinds[name].is_truth:
                return self.expr(formula.tree)
            unit = unit if variant.document.parameters[name].unit else ""
            return self.renamed(self.expr(formula.tree), name, unit or self._unit_of(formula.tree))
        amount = variant.scope.values[name]
        if isinstance(amount, tuple):
            return Symbol(name, unit, components=numbers(amount))
        symbol = Symbol(name, unit, float(amount))
        if self._namespace.sizes[name] != 1:
            converted = f" = {variant.show(name)} = {measure(float(amount), unit)}."
            symbol.working.append(say("Keep to one set of units: ", symbol, converted))
        return symbol

    def renamed(self, expr: Expr, name: str, unit: str, is_result: bool = False) -> Symbol:
        """A new symbol for an expression, on one line with that expression's own working."""
        symbol = Symbol(name, unit, shown=None if name else expr)
        lines = expr.working if isinstance(expr, Symbol) and expr.shown else []
        if not (isinstance(expr, Symbol) and len(lines) == 1 and isinstance(lines[0], Line)):
            return defined(symbol, expr)
        symbol.amount, symbol.stand_in = expr.amount, expr.stand_in
        symbol.components, expr.working = expr.components, []
        sides = distinct([symbol, *lines[0].sides])
        symbol.working.append(Line(sides, unit=unit, is_result=is_result, hinted=1 + bool(name)))
        return symbol

    def _point(self, name: str, formula: Formula, unit: str) -> Symbol:
        if self.moves(name):
            parts = [self._geometric(part) for part in components(self.expr(formula.tree))]
        else:
            place = self.variant.evaluate(Formula(Name(name)), self.searched)
            parts = list(numbers(place if isinstance(place, tuple) else ()))
        return Symbol(f"r_{name}", unit, components=tuple(parts))

    def _geometric(self, expr: Expr) -> Expr:
        """In numbers and the searched unknowns, whether or not those have been found yet."""
        amounts = {symbol: symbol.amount for symbol in self.unknowns.values()}
        for symbol in amounts:
            symbol.amount = None
        result = simplified(expr)
        for symbol, amount in amounts.items():
            symbol.amount = amount
        return result

    def between(self, start: str, end: str) -> Symbol:
        tail, tip = self.position(start), self.position(end)
        form = difference(tip, tail)
        if form not in self._aliases:
            pairs = zip(tip.components, tail.components, strict=True)
            steps = vector(call("sum", b, call("minus", a)) for b, a in pairs)
            forms = [steps] if any(map(number, tail.components)) else [in_numbers(tip)]
            self._aliases[form] = defined(Symbol(f"r_{start}{end}", tip.unit), *forms)
        return self._aliases[form]

    def component(self, node: Node, whole: Expr) -> Expr:
        whole = self.settled(whole, self._unit_of(node.parts[0]))
        part = components(whole)[AXES.index(node.label)]
        if not (isinstance(part, Num) and isinstance(whole, Symbol)):
            return part
        if self._is_point(node.parts[0]):
            return Symbol(f"{node.label}_{node.parts[0].label}", whole.unit, part.amount)
        if whole.shown:
            return Num(part.amount, source=whole)
        name = f"{whole.name}{'' if '_' in whole.name else '_'}{node.label}"
        found = Symbol(name, whole.unit, part.amount, working=whole.working)
        whole.working = []
        return found

    def settled(self, expr: Expr, unit: str = "") -> Expr:
        """A vector whose components are plain, worked out on a line of its own if need be."""
        is_plain = all(isinstance(part, Symbol | Num) for part in components(expr))
        if isinstance(expr, Symbol) or (
            is_plain and isinstance(expr, Op) and expr.kind == "vector"
        ):
            return expr
        return self._alias(expr, unit, expr)

    def _alias(self, shown: Expr, unit: str, *forms: Expr) -> Symbol:
        if shown not in self._aliases:
            self._aliases[shown] = defined(Symbol("", unit, shown=shown), *forms)
        return self._aliases[shown]

    def size(self, whole: Expr, unit: str = "") -> Symbol:
        unit = whole.unit if isinstance(whole, Symbol) else unit
        return self._alias(call("norm", whole), unit, length_of(components(whole)))

    def direction(self, whole: Expr) -> Symbol:
        form = over(whole, self.size(whole))
        if form not in self._aliases:
            name = whole.name if isinstance(whole, Symbol) else ""
            name = self.fresh(f"u_{name.removeprefix('r_').replace('_', '')}" if name else "u")
            self._aliases[form] = defined(Symbol(name), form)
        return self._aliases[form]

    def dot(self, first: Expr, second: Expr, unit: str = "") -> Symbol:
        pairs = zip(components(first), components(second), strict=True)
        form = Op("sum", tuple(call("product", in_numbers(a), in_numbers(b)) for a, b in pairs))
        return self._alias(call("dot", first, second), unit, form)

    def cross(self, first: Expr, second: Expr, unit: str = "") -> Symbol:
        u, v = (components(in_numbers(each)) for each in (first, second))

        def minor(i: int, j: int) -> Expr:
            terms = call("product", u[i], v[j]), call("product", u[j], v[i])
            return call("sum", terms[0], call("minus", terms[1]))

        shown = call("cross", first, second)
        if len(u) == 2:
            return self._alias(shown, unit, minor(0, 1))
        minors = vector([minor(1, 2), call("minus", minor(0, 2)), minor(0, 1)])
        return self._alias(shown, unit, call("determinant", vector(u), vector(v)), minors)

    def _call(self, node: Node, parts: list[Expr]) -> Expr:
        name, unit = node.label, self._unit_of(node)
        if name == "weight":
            return self._weight(parts[0])
        if name == "polar":
            return vector(times(parts[0], call(f, parts[1])) for f in ("cos", "sin"))
        if name == "atan2":
            return _bearing(*parts)
        if not components(parts[0]):
            is_size = name in ("norm", "abs")
            return call("abs", split_sign(parts[0])[1]) if is_size else call(name, *parts)
        parts = [self.settled(p, self._unit_of(n)) for p, n in zip(parts, node.parts, strict=True)]
        if name in ("norm", "abs"):
            return self.size(parts[0], unit)
        if name == "unit":
            return self.direction(parts[0])
        if name == "angle":
            cosine = over(self.dot(*parts), times(*map(self.size, parts)))  # type: ignore[arg-type]
            return call("acos", cosine)
        return (self.dot if name == "dot" else self.cross)(parts[0], parts[1], unit)

    def _weight(self, mass: Expr) -> Expr:
        gravity = 32.2 if self.variant.units.is_customary else 9.81
        name = "g" if "g" not in self.variant.document.parameters else "g_0"
        per_unit = Num(float(f"{gravity / self.variant.units.gravity:.12g}"))
        return over(times(mass, Symbol(name, amount=gravity)), per_unit)


def _plain(name: str, taken: set[str]) -> bool:
    """F1 and F_1 print alike."""
    return name.replace("_", "") not in taken


def _has_number(node: Node) -> bool:
    if isinstance(node, Call) and (node.label in _UNITLESS or node.label in QUERIES):
        return False
    if isinstance(node, Number):
        return float(node.label) != 0
    return any(map(_has_number, node.parts))


def _arithmetic(operator: str, parts: list[Expr]) -> Expr:
    first, last = parts[0], parts[-1]

    def within(kind: str) -> tuple[Expr, ...]:
        return first.parts if isinstance(first, Op) and first.kind == kind else (first,)

    match operator:
        case "negate":
            return minus(first)
        case "+" | "-":
            return total([*within("sum"), last if operator == "+" else minus(last)])
        case "*":
            return times(*within("product"), last)
        case "/":
            return over(first, last)
    return first if last == ONE else call("power", first, last)


def _bearing(rise: Expr, run: Expr) -> Expr:
    """The inverse tangent, put into its quadrant."""
    if number(run) == 0:
        return Num(math.copysign(90.0, number(rise)) if number(rise) else 0.0, DEGREES)
    angle = call("atan", over(rise, run))
    if number(run) > 0:
        return angle
    return total([angle, Num(180.0 if number(rise) >= 0 else -180.0, DEGREES)])
