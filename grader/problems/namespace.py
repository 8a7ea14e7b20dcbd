"""Parameters, unknowns and points: what each name is, and what it depends on."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from grader.problems.errors import ProblemError, suggestion
from grader.problems.expressions import Node, Scope, Value
from grader.problems.expressions.functions import CONSTANTS, FUNCTIONS
from grader.problems.expressions.kinds import Kind, kind_of
from grader.problems.expressions.tree import Call, Name
from grader.problems.fields import Direction, Formula
from grader.problems.parameters import Parameter
from grader.problems.queries import QUERIES
from grader.problems.schema import Document, ParameterSpec, UnknownSpec
from grader.problems.source import line_of
from grader.problems.units import FORCE, LENGTH, NO_UNIT, Unit, UnitSystem


def value_nodes(node: Node) -> Iterator[Node]:
    """Every node but the arguments of queries that name a piece of the structure."""
    waiting = [node]
    while waiting:
        node = waiting.pop()
        yield node
        query = QUERIES.get(node.label) if isinstance(node, Call) else None
        waiting += query.value_arguments(node.parts) if query else node.parts


class Namespace:
    def __init__(self, document: Document) -> None:
        self.units = _unit_system(document)
        self._document = document
        _refuse_shared_names(document)
        self.drawn = {
            name: Parameter(name, spec)
            for name, spec in document.parameters.items()
            if not _is_derived(spec)
        }
        self.formulas: dict[str, Formula] = {
            name: spec.value
            for name, spec in document.parameters.items()
            if spec.value is not None and name not in self.drawn
        }
        self.formulas.update(document.points.items())
        self._known = {*document.parameters, *document.unknowns, *document.points}

        needs = {name: [formula] for name, formula in self.formulas.items()}
        needs |= {name: parameter.formulas for name, parameter in self.drawn.items()}
        for formula in (formula for formulas in needs.values() for formula in formulas):
            self.check(formula)
        self.order = self._sorted(needs)

        self.sources: dict[str, frozenset[str]] = {}
        self.kinds: dict[str, Kind] = {}
        self._units: dict[str, Unit] = {}
        for name, unknown in document.unknowns.items():
            self._enter(name, frozenset({name}), unknown, Kind())
        for name in self.order:
            self._enter_known(name, needs[name])
        self.dimensions = self._dimensions()
        self.sizes = {name: self.units.size_of(unit) for name, unit in self._units.items()}
        # What cannot be worked out until the unknowns have values.
        self.late = [name for name in self.order if self.needs_unknown(name)]
        self.early = [name for name in self.order if not self.needs_unknown(name)]

    def __contains__(self, name: str) -> bool:
        return name in self._known

    def unit_of(self, name: str) -> Unit:
        return self._units[name]

    def sources_of(self, formula: Formula) -> frozenset[str]:
        """The drawn parameters and unknowns behind an expression."""
        return frozenset().union(*(self.sources.get(name, ()) for name in formula.names))

    def needs_unknown(self, what: str | Formula) -> bool:
        sources = self.sources[what] if isinstance(what, str) else self.sources_of(what)
        return not sources.isdisjoint(self._document.unknowns)

    def kind_of(self, formula: Formula) -> Kind:
        return self.kind_of_tree(formula.tree)

    def kind_of_tree(self, tree: Node) -> Kind:
        return kind_of(tree, self.kinds, self._kind_of_query)

    def _kind_of_query(self, call: Call) -> Kind:
        query = QUERIES[call.label]
        if query.dimension is None:
            return self.kinds[call.parts[0].label]
        return query.kind(self.dimensions)

    def check(self, formula: Formula, may_query: bool = False) -> None:
        """Every name and function in an expression must exist."""
        if isinstance(formula, Direction) and formula.word:
            return
        for node in value_nodes(formula.tree):
            name = node.label
            if isinstance(node, Name) and name not in self._known and name not in CONSTANTS:
                words = formula.words if isinstance(formula, Direction) else {}
                raise formula.error(
                    f"'{name}' is not a parameter, unknown or point."
                    + suggestion(name, [*sorted(self._known), *words])
                )
            if isinstance(node, Call) and name not in FUNCTIONS:
                if name not in QUERIES:
                    advice = suggestion(name, [*FUNCTIONS, *QUERIES])
                    raise formula.error(f"There is no function '{name}'.{advice}")
                if not may_query:
                    raise formula.error(f"{name}() is only for 'ask', 'require' and 'minimize'.")

    def scope(
        self, given: Callable[[str, Scope], Value | None], habits: Scope | None = None
    ) -> Scope:
        """Each name that needs no unknown: what `given` says of it, or else its formula's value.

        `habits` holds another gravity or degree to work with.
        """
        values: dict[str, Value] = {}
        scope = replace(habits, values=values) if habits else Scope(values, self.units.gravity)
        for name in self.early:
            value = given(name, scope)
            if value is None and name in self.drawn:
                raise ProblemError(f"This variant holds no value for the parameter {name}.")
            values[name] = self.formulas[name].value(scope) if value is None else value
        return scope

    def _sorted(self, needs: Mapping[str, list[Formula]]) -> list[str]:
        # Names are sorted so that the order of drawing never depends on string hashing.
        graph = {
            name: sorted({used for each in formulas for used in each.names if used in needs})
            for name, formulas in needs.items()
        }
        try:
            return list(TopologicalSorter(graph).static_order())
        except CycleError as error:
            cycle = error.args[1]
            cause = f"These are defined in terms of each other: {' → '.join(reversed(cycle))}."
            raise ProblemError(cause, needs[cycle[0]][0].line) from None

    def _enter_known(self, name: str, formulas: list[Formula]) -> None:
        spec = self._document.parameters.get(name)
        kind = self.kind_of(formulas[0])
        if name not in self.drawn:
            kind = kind if spec else Kind(LENGTH, kind.size)
            self._enter(name, self.sources_of(formulas[0]), spec, kind)
            return
        for formula in filter(self.needs_unknown, formulas):
            raise formula.error(f"The range of {name} cannot depend on an unknown.")
        self._enter(name, frozenset({name}), spec, Kind(None, kind.size))

    def _enter(
        self,
        name: str,
        sources: frozenset[str],
        spec: ParameterSpec | UnknownSpec | None,
        kind: Kind,
    ) -> None:
        self.sources[name] = sources
        if spec and spec.unit:
            self._units[name], kind = spec.unit, kind._replace(dimension=spec.unit.dimension)
        else:
            self._units[name] = self.natural_unit(kind) or NO_UNIT
        self.kinds[name] = kind

    def natural_unit(self, kind: Kind) -> Unit | None:
        """The file's unit for a value of this kind, where the kind tells."""
        if kind.dimension is None or any(power % 1 or abs(power) > 8 for power in kind.dimension):
            return None
        return self.units.unit_of(kind.dimension)

    def _dimensions(self) -> int:
        points = self._document.points
        first = next(iter(points), None)
        for name, formula in points.items():
            if not self.kinds[name].size:
                raise ProblemError(f"Point {name} needs coordinates, such as [3, 4].", formula.line)
            if first and self.kinds[name].size != self.kinds[first].size:
                raise ProblemError(
                    f"Point {name} has {self.kinds[name].size} coordinates, but {first} has "
                    f"{self.kinds[first].size}. Give every point the same number.",
                    formula.line,
                )
        return self.kinds[first].size if first else 2


def _is_derived(spec: ParameterSpec) -> bool:
    """A plain number beside a unit is not: it is in that unit, as a single choice would be."""
    if spec.value is None or any((spec.min, spec.max, spec.step, spec.choices)):
        return False
    return not (spec.unit and spec.value.is_plain)


def _unit_system(document: Document) -> UnitSystem:
    given = document.units
    for key, unit, dimension in (("length", given.length, LENGTH), ("force", given.force, FORCE)):
        if unit.dimension != dimension:
            raise ProblemError(f"'{unit.symbol or 'none'}' is not a unit of {key}.", given.line)
    return UnitSystem(given.length, given.force)


def _refuse_shared_names(document: Document) -> None:
    sections: list[tuple[str, Iterable[str]]] = [
        ("a parameter", document.parameters),
        ("an unknown", document.unknowns),
        ("a point", document.points),
    ]
    seen: dict[str, str] = {}
    for noun, names in sections:
        for name in names:
            if name in seen:
                cause = f"'{name}' is both {seen[name]} and {noun}. Rename one of them."
                raise ProblemError(cause, line_of(name))
            seen[name] = noun
