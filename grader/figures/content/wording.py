"""How a figure words a quantity: its exact value, or a symbol where the value is kept back."""

import math
from decimal import Decimal
from functools import lru_cache

from grader.figures.content.givens import Givens
from grader.figures.lettering import Label, symbol, words
from grader.problems.expressions import Node, Value
from grader.problems.expressions.tree import Call, Infix, Name, Number, Prefix, VectorOf
from grader.problems.units import ANGLE, LENGTH, MASS, Dimension, Unit, UnitSystem
from grader.statics import vectors

_LONGEST_FORMULA = 14  # nodes
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_TRIGONOMETRY = ("sin", "cos", "tan")


def is_same(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-10)


@lru_cache(maxsize=4096)
def is_exact(value: float) -> bool:
    """Whether a few digits give the value in full."""
    nearest = (float(f"{value:.5g}"), round(value))
    return any(math.isclose(value, near, rel_tol=1e-11, abs_tol=1e-10) for near in nearest)


@lru_cache(maxsize=4096)
def number(value: float) -> str:
    """An exact value in full, and any other to four significant figures."""
    if abs(value) < 1e12 and is_same(value, round(value)):
        digits = Decimal(round(value))
    else:
        digits = Decimal(f"{value:.{5 if is_exact(value) else 4}g}")
    power = digits.adjusted()
    leading = f"{digits.scaleb(-power).normalize():f}"
    # Nobody should have to count noughts.
    has_many_noughts = power < -4 or (power > 5 and len(leading.lstrip("-")) <= 6)
    text = f"{leading} × 10{str(power).translate(_RAISED)}" if has_many_noughts else f"{digits:f}"
    return text.replace("-", "−")


def size(value: Value) -> float:
    return vectors.norm(value) if isinstance(value, tuple) else abs(value)


def _times(name: str, factor: float) -> Label:
    """Such as 2P or L/3, without the sign."""
    factor = abs(factor)
    if is_same(factor, 1):
        return symbol(name)
    if is_same(1 / factor, round(1 / factor)):
        return words(symbol(name), f"/{round(1 / factor)}")
    return words(number(factor), symbol(name))


@lru_cache(maxsize=256)
def _usual_unit(units: UnitSystem, dimension: Dimension) -> tuple[Unit, float]:
    unit = units.unit_of(dimension)
    return unit, units.size_of(unit)


class Wording:
    def __init__(self, givens: Givens) -> None:
        self.givens = givens
        self._units = givens.variant.units
        self._inputs: dict[Dimension, list[tuple[str, Unit, float]]] = {}
        for name in [*givens.document.unknowns, *givens.document.parameters]:
            if givens.is_input(name) and not isinstance(value := givens.value(Name(name)), tuple):
                unit = givens.variant.unit_of(name)
                self._inputs.setdefault(unit.dimension, []).append((name, unit, value))

    def measured(self, value: float, dimension: Dimension) -> str:
        """A value with its unit, which is the unit of the parameter that it equals, if any."""
        unit, count = self._in_unit(value, dimension)
        return unit.show(number(count))

    def is_round(self, value: float, dimension: Dimension) -> bool:
        return is_exact(self._in_unit(value, dimension)[1])

    def _in_unit(self, value: float, dimension: Dimension) -> tuple[Unit, float]:
        inputs = self._inputs.get(dimension, [])
        usual, usual_size = _usual_unit(self._units, dimension)
        units = [unit for _, unit, _ in inputs]
        if any(unit.symbol != usual.symbol for unit in units):
            equal = [unit for _, unit, given in inputs if is_same(abs(given), abs(value))]
            for unit in equal + [usual] * any(unit.size == usual.size for unit in units) + units:
                if is_exact(count := value / self._units.size_of(unit)):
                    return unit, count
        return usual, value / usual_size

    def length(self, value: float, nudged: float, *, rounded: bool = False) -> Label | None:
        """A distance, if it is exact or is itself a secret. `rounded` admits inexact ones."""
        if not is_same(value, nudged):
            multiple = self._multiple_of_secret(value, nudged, LENGTH)
            return multiple or (self._secret_and_more(value, nudged) if rounded else None)
        if rounded or self.is_round(value, LENGTH):
            return words(self.measured(abs(value), LENGTH))
        return None

    def angle(self, degrees: float, nudged: float, *, rounded: bool = False) -> Label | None:
        """An angle, on the same terms."""
        if not is_same(degrees, nudged):
            return self._multiple_of_secret(degrees, nudged, ANGLE)
        return words(f"{number(degrees)}°") if rounded or is_exact(degrees) else None

    def _multiple_of_secret(
        self, value: float, nudged: float, dimension: Dimension
    ) -> Label | None:
        found = self._secret_behind(value, nudged, dimension)
        return _times(*found) if found else None

    def _secret_behind(
        self, value: float, nudged: float, dimension: Dimension
    ) -> tuple[str, float] | None:
        """The secret of which a value is a simple multiple, and that multiple."""
        for name, _, secret in self._inputs.get(dimension, []):
            if name in self.givens.secrets and secret and value:
                times = value / secret
                follows = is_same(abs(times) * size(self.givens.nudged(Name(name))), abs(nudged))
                if follows and (is_exact(times) or is_same(1 / times, round(1 / times))):
                    return name, times
        return None

    def _secret_and_more(self, value: float, nudged: float) -> Label | None:
        """A distance such as 2 m + s."""
        for name, _, secret in self._inputs.get(LENGTH, []):
            moved = size(self.givens.nudged(Name(name))) - abs(secret)
            for sign, operator in ((1, "+"), (-1, "−")):
                if moved and math.isclose(nudged - value, sign * moved, rel_tol=1e-6):
                    rest = value - sign * abs(secret)
                    if rest < 0 < sign:
                        return words(symbol(name), f" − {self.measured(-rest, LENGTH)}")
                    return words(f"{self.measured(rest, LENGTH)} {operator} ", symbol(name))
        return None

    def angles_in(self, *nodes: Node) -> list[str]:
        """The inputs behind some formulas that are angles."""
        behind = frozenset().union(*map(self.givens.inputs, nodes))
        return [name for name, _, _ in self._inputs.get(ANGLE, []) if name in behind]

    def is_mass(self, node: Node) -> bool:
        node = self._unsigned(node)
        return isinstance(node, Call) and node.label == "weight"

    def magnitude(self, node: Node, dimension: Dimension, name: str | None = None) -> Label:
        """The size of a load or a property, as `name = value` if it has a name."""
        givens = self.givens
        own_name = self._name_in_text(node)
        core = self._unsigned(node)
        if self.is_mass(core):
            mass = self.magnitude(core.parts[0], MASS)
            return words(symbol(name), " (", mass, ")") if name else mass
        called = symbol(name or own_name or "")
        value, nudged = size(givens.value(node)), size(givens.nudged(node))
        inputs = givens.inputs(core)
        if not is_same(value, nudged) or (not value and inputs & set(givens.secrets)):
            multiple = self._multiple_of_secret(value, nudged, dimension)
            return called or multiple or self.formula(core) or words("?")
        is_round = self.is_round(value, dimension)
        is_worked_out = bool(inputs) and (len(inputs) > 1 or not is_round)
        if is_worked_out and name and givens.is_mentioned(name) and inputs <= givens.evident:
            return called
        if is_worked_out and inputs <= givens.stated:
            # The text has all that this is made of, and working it out is part of the problem.
            derived = symbol(node.label) if isinstance(node, Name) else ()
            if left_open := called or derived or self.formula(core, in_symbols=True):
                return left_open
        shown = self.measured(value, dimension)
        return words(called, " = ", shown) if called else words(shown)

    def _unsigned(self, node: Node) -> Node:
        node = self.givens.resolved(node)
        if isinstance(node, Prefix) and node.label == "negate":
            return self._unsigned(node.parts[0])
        if isinstance(node, Infix) and node.label == "*":
            for factor, rest in (node.parts, node.parts[::-1]):
                if self._is_sign(factor):
                    return self._unsigned(rest)
        return node

    def _is_sign(self, node: Node) -> bool:
        """Whether a factor only turns a load round, or gives it its direction."""
        value, inputs = self.givens.value(node), self.givens.inputs(node)
        is_quantity = any(
            n in self.givens.stated or self.givens.variant.unit_of(n).symbol for n in inputs
        )
        return is_same(size(value), 1) and (isinstance(value, tuple) or not is_quantity)

    def _name_in_text(self, node: Node) -> str | None:
        while isinstance(node, Prefix):
            node = node.parts[0]
        if isinstance(node, Name) and self.givens.is_in_mathematics(node.label):
            return node.label
        return None

    def signed(self, node: Node | None, value: float, nudged: float) -> Label:
        """A coordinate or a component in the file's unit, which is not written."""
        if is_same(value, nudged) and (is_exact(value) or node is None):
            return words(number(value))
        if not is_same(value, nudged) and (found := self._secret_behind(value, nudged, LENGTH)):
            return words("−" if found[1] < 0 else "", _times(*found))
        formula = self.formula(node) if node else None
        return formula or words(number(value) if is_same(value, nudged) else "?")

    def components(self, node: Node, value: Value, nudged: Value) -> list[Label]:
        """A vector's components, each as `signed` gives it."""
        assert isinstance(value, tuple) and isinstance(nudged, tuple)
        node = self.givens.resolved(node)
        parts = node.parts if isinstance(node, VectorOf) else [None] * len(value)
        return [self.signed(*each) for each in zip(parts, value, nudged, strict=False)]

    def formula(self, node: Node, *, in_symbols: bool = False) -> Label | None:
        """A short formula as it would be written by hand, or None for a long one."""
        parts = list(self.givens.parts(node))
        if len(parts) > _LONGEST_FORMULA or not all(map(self._can_write, parts)):
            return None
        return self._written(node, 0, in_symbols)

    def _can_write(self, node: Node) -> bool:
        if isinstance(node, Name):
            return node.label not in self.givens.model.points
        return isinstance(node, Number) or node.label in (
            *_TRIGONOMETRY,
            *("+", "-", "*", "/", "negate", "weight"),
        )

    def _written(self, node: Node, binding: int, in_symbols: bool) -> Label:
        node = self.givens.resolved(node)
        if isinstance(node, Name) and (in_symbols or node.label in self.givens.secrets):
            return symbol(node.label)
        if not node.parts:
            value = self.givens.value(node)
            if isinstance(value, tuple):
                return symbol(node.label)
            digits = number(value)
            return words(f"({digits})" if binding and (value < 0 or "×" in digits) else digits)
        first = self._written(node.parts[0], node.binding, in_symbols)
        if node.label == "weight":
            return words(first, symbol("g"))
        if isinstance(node, Call):
            known = not in_symbols and not self.givens.inputs(node) & set(self.givens.secrets)
            angle = self.givens.value(node.parts[0])
            if known and not isinstance(angle, tuple):
                first = words(f"{number(angle)}°")
            return words(f"{node.label} ", first)
        if isinstance(node, Prefix):
            text = words("−", first)
        else:
            second = self._written(node.parts[1], node.binding + (node.label in "-/"), in_symbols)
            times = " × " if second[0].text[0].isdigit() else " "
            text = words(first, {"+": " + ", "-": " − ", "/": "/"}.get(node.label, times), second)
        return words("(", text, ")") if node.binding < binding else text
