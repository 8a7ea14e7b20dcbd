"""What a figure may tell of a variant, and what it must keep back.

A secret is an unknown, a parameter that is asked for, or one that the author hides. Everything is
evaluated twice, with the secrets moved a little in between: what stays put is free of them.
"""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import combinations, pairwise

from grader.problems import ProblemError, Variant
from grader.problems.expressions import ExpressionError, Node, Scope, Value
from grader.problems.expressions.tree import Conditional, Name
from grader.problems.fields import Formula
from grader.problems.units import ANGLE, LENGTH
from grader.statics import vectors
from grader.statics.cables import stretches
from grader.statics.errors import StaticsError
from grader.statics.model import Force, Model

# Where in its range an unknown is drawn: the first of these at which no points crowd.
_NEUTRAL_SHARES = (0.5, 0.62, 0.38, 0.72, 0.28, 0.85, 0.15)
_NUDGE = 0.0037


class _Nudged(Mapping[str, Value]):
    """Every name's value once the secrets have moved, worked out when it is first wanted."""

    def __init__(self, givens: "Givens") -> None:
        self._givens = givens
        self._known: dict[str, Value] = {}
        self.scope = Scope(self, gravity=givens.variant.units.gravity)

    def __getitem__(self, name: str) -> Value:
        if name not in self._known:
            self._known[name] = self._work_out(name)
        return self._known[name]

    def _work_out(self, name: str) -> Value:
        givens = self._givens
        if name not in givens.names:
            raise KeyError(name)
        value = givens.value(Name(name))
        if name in givens.secrets:
            factor = 1 + _NUDGE * math.sqrt(2 + givens.secrets.index(name))
            return (
                vectors.scale(value, factor)
                if isinstance(value, tuple)
                else value * factor or factor - 1
            )
        definition = givens.definition(name)
        try:
            return value if definition is None else definition.value(self.scope)
        except ExpressionError:
            return value

    def __iter__(self) -> Iterator[str]:
        return iter(self._givens.names)

    def __len__(self) -> int:
        return len(self._givens.names)


class Givens:
    def __init__(self, variant: Variant) -> None:
        self.variant = variant
        self.document = document = variant.document
        self.hidden = frozenset(document.figure.hide)
        self.names = {*document.parameters, *document.unknowns, *document.points}
        prose = [document.text, *(question.label for question in variant.questions)]
        prose += [choice for question in variant.questions for choice in question.choices]
        self.prose = "\n".join(prose)
        self.stated = frozenset(re.findall(r"\{\{\s*(\w+)\s*\}\}", self.prose))
        self.questions = [
            formula
            for question in document.ask.values()
            for formula in (question.value, *(question.choices or {}).values())
            if formula
        ]
        asked = {formula.tree.label for formula in self.questions if isinstance(formula.tree, Name)}
        withheld = (asked - self.stated) | self.hidden
        self.secrets = [*document.unknowns, *(n for n in document.parameters if n in withheld)]
        self._values: dict[Node, Value] = {}
        self._parts: dict[int, tuple[Node, list[Node]]] = {}  # by id, so each holds its node
        self._behind: dict[str, frozenset[str]] = {}
        self._unknowns, self.model = _neutral(variant)
        self._nudged = _Nudged(self)

    def value(self, node: Node) -> Value:
        if (value := self._values.get(node)) is None:
            value = self._values[node] = self.variant.evaluate(Formula(node), self._unknowns)
        return value

    def nudged(self, node: Node) -> Value:
        """The value once the secrets have moved."""
        try:
            return node.value(self._nudged.scope) if self.secrets else self.value(node)
        except ExpressionError:
            return self.value(node)

    def is_secret(self, node: Node) -> bool:
        """Whether a formula's value depends on a secret."""
        now, moved = (
            each if isinstance(each, tuple) else (each,)
            for each in (self.value(node), self.nudged(node))
        )
        return math.dist(now, moved) > 1e-9 * math.hypot(*now)

    @cached_property
    def nudged_model(self) -> Model:
        """The model with its points where they go once the secrets have moved."""
        if not self.secrets:
            return self.model
        moved = {name: self._nudged[name] for name in self.model.points}
        points = {name: at for name, at in moved.items() if isinstance(at, tuple)}
        return replace(self.model, points=points)

    def definition(self, name: str) -> Node | None:
        """The formula of a point or a derived parameter."""
        parameter = self.document.parameters.get(name)
        formula = parameter.value if parameter else self.document.points.get(name)
        return formula.tree if formula else None

    def is_input(self, name: str) -> bool:
        """Whether a name is a quantity in its own right, rather than worked out from others."""
        return name in self._inputs

    @cached_property
    def _inputs(self) -> frozenset[str]:
        independent = [
            name
            for name in self.document.parameters
            if (definition := self.definition(name)) is None
            or not any(node.label in self.names for node in definition.walk())
        ]
        return self.stated.union(self.secrets, independent)

    def inputs(self, node: Node) -> frozenset[str]:
        """The inputs behind a formula, through points and derived parameters."""
        names = [part.label for part in self.parts(node) if isinstance(part, Name)]
        return frozenset().union(*map(self._inputs_of, names))

    def _inputs_of(self, name: str) -> frozenset[str]:
        if name not in self._behind:
            definition = self.definition(name)
            if self.is_input(name):
                self._behind[name] = frozenset([name])
            else:
                self._behind[name] = self.inputs(definition) if definition else frozenset()
        return self._behind[name]

    def resolved(self, node: Node) -> Node:
        """What a formula comes to, through the branch that applies and through derived names."""
        while True:
            if isinstance(node, Conditional):
                node = node.parts[0 if self.value(node.parts[1]) else 2]
            elif (
                isinstance(node, Name)
                and node.label in self.document.parameters
                and not self.is_input(node.label)
                and (definition := self.definition(node.label))
            ):
                node = definition
            else:
                return node

    def parts(self, node: Node) -> Iterator[Node]:
        """Every node of a formula, through derived parameters but not through points."""
        if id(node) not in self._parts:
            waiting, found = [node], {}
            while waiting:
                part = self.resolved(waiting.pop())
                if id(part) not in found:
                    found[id(part)] = part
                    waiting += part.parts
            self._parts[id(node)] = node, list(found.values())
        return iter(self._parts[id(node)][1])

    @cached_property
    def evident(self) -> frozenset[str]:
        """The inputs that the text states, or that the dimensions give."""
        placing = [] if "dimensions" in self.hidden else map(self._inputs_of, self.model.points)
        return self.stated.union(*placing)

    def points_in(self, node: Node) -> list[str]:
        names = [part.label for part in self.parts(node) if isinstance(part, Name)]
        return [name for name in dict.fromkeys(names) if name in self.model.points]

    @cached_property
    def _words(self) -> frozenset[str]:
        return _words(self.prose, frozenset(self.model.points))

    def is_mentioned(self, name: str) -> bool:
        """Whether the text or a question uses a name, alone or in a run such as ABC."""
        return name in self._words

    def is_in_mathematics(self, name: str) -> bool:
        """Whether the text calls a quantity by this name, as in `$P$` or `P = …`."""
        return _is_in_mathematics(name, self.prose)


# The prose has its placeholders still in it, so a problem's variants share these two.
@lru_cache(maxsize=256)
def _words(prose: str, points: frozenset[str]) -> frozenset[str]:
    text = re.sub(r"\{\{.*?\}\}", " ", prose)
    text = re.sub(r"(^|[.?!:]\s+)A(?=\s+(?!is\b|and\b)[a-z\d])", r"\1", text, flags=re.MULTILINE)
    text = re.sub(r"\\(?:math[a-z]+|vec|text)\b|[\\{}]", "", text)
    whole = re.findall(r"\w+", text)
    pieces = [piece for word in whole for piece in word.split("_")]
    runs = [piece for piece in pieces if re.fullmatch(r"([A-Z]\d*)+", piece)]
    split = [re.findall(r"[A-Z]\d*", run) for run in runs]
    letters = [name for run in split if points.issuperset(run) for name in run]
    return frozenset([*whole, *(word.replace("_", "") for word in whole), *letters])


@lru_cache(maxsize=1024)
def _is_in_mathematics(name: str, prose: str) -> bool:
    stem = re.escape(name.replace("_", ""))
    text = re.sub(r"\\(?:math[a-z]+|vec)\b|[\\{}_]", "", re.sub(r"\{\{.*?\}\}", "#", prose))
    return bool(re.search(rf"\$\s*{stem}\s*[$=]|(?<![\w$]){stem}\s*=", text))


def _neutral(variant: Variant) -> tuple[dict[str, float], Model]:
    """Values for the unknowns, chosen without solving, at which the model draws well."""
    usual = dict(variant.neutral_unknowns())
    ranges = {
        name: _range(variant, name)
        for name, unknown in variant.unknowns.items()
        if not unknown.is_load
    }
    found: list[tuple[int, int, dict[str, float], Model]] = []
    for share in _NEUTRAL_SHARES if ranges else ():
        values = usual | {name: low + share * (high - low) for name, (low, high) in ranges.items()}
        try:
            model = _drawable(variant, values)
        except ProblemError:
            continue
        special = sum(_is_special(variant, name, values[name]) for name in ranges)
        found.append(
            (100 * special + 10 * _humps(model) + _crowding(model), len(found), values, model)
        )
        if not found[-1][0]:
            break
    return min(found)[2:] if found else (usual, _drawable(variant, usual))


def _range(variant: Variant, name: str) -> tuple[float, float]:
    """An unknown's range, closed at about the size of the structure where it is open."""
    unknown = variant.unknowns[name]
    low, high = unknown.range(variant.scope)
    if math.isfinite(high - low):
        return low, high
    width = variant.model_at().length_scale if unknown.unit.dimension == LENGTH else 1.0
    low = low if math.isfinite(low) else high - width if math.isfinite(high) else 0.0
    return low, low + width


def _is_special(variant: Variant, name: str, value: float) -> bool:
    """Whether an unknown would look like a given: zero, or an angle along an axis."""
    if variant.unknowns[name].unit.dimension == ANGLE:
        return abs(math.remainder(value, 90)) < min(8.0, abs(value) / 2 + 1e-9)
    return abs(value) < 1e-12


def _drawable(variant: Variant, unknowns: dict[str, float]) -> Model:
    model = variant.model_at(unknowns or None)
    try:
        for cable in model.cables:
            stretches(model, cable)
    except StaticsError as error:
        raise ProblemError(str(error)) from None
    return model


def _humps(model: Model) -> int:
    """How many weights on a hanging cable are above the line between their neighbours."""
    if model.dimensions != 2 or model.bars or model.bodies or model.springs:
        return 0
    cords = [ends for cable in model.cables for ends in pairwise(cable.run)]
    count = 0
    for load in model.loads:
        if isinstance(load, Force) and not load.force[0] and load.force[1] < 0:
            others = [a if b == load.at else b for a, b in cords if load.at in (a, b)]
            arms = sorted(vectors.subtract(model.points[n], model.points[load.at]) for n in others)
            if len(arms) == 2 and arms[0][0] < 0 < arms[1][0]:
                count += sum(rise / abs(run) for run, rise in arms) <= 0
    return count


def _crowding(model: Model) -> int:
    positions = list(model.points.values())[:40]
    return sum(math.dist(a, b) < 0.11 * model.length_scale for a, b in combinations(positions, 2))
