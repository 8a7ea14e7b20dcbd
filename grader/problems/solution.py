"""A solved variant. It gives a value only where every possible state agrees on it."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from itertools import repeat
from operator import attrgetter
from typing import Literal, NamedTuple

from grader.problems.asking import Asked
from grader.problems.errors import ProblemError
from grader.problems.expressions import ExpressionError, Node, Scope, Value
from grader.problems.expressions.tree import Call
from grader.problems.expressions.values import COMPARISONS, as_number, magnitude
from grader.problems.fields import Formula
from grader.problems.queries import QUERIES, VALUE_NOUNS
from grader.problems.questions import YES_OR_NO, Reference
from grader.problems.solving import Found, Setting, Solver, Values
from grader.problems.units import FORCE, LENGTH, MOMENT, Dimension
from grader.statics import loads, slipping, vectors
from grader.statics.assembly import assemble
from grader.statics.deadline import time_limit
from grader.statics.diagrams import Diagram
from grader.statics.equilibrium import Equilibrium, Extreme
from grader.statics.errors import MisplacedLoad, NoEquilibrium, OutOfTime, StaticsError
from grader.statics.explaining import listed
from grader.statics.model import Model
from grader.statics.state import State
from grader.statics.system import Key, LimitName

SECONDS = 3.0
# A share of its scale below which a value is rounding.
_ZERO = 1e-8
# These can hide a change in their arguments from a comparison of a few states.
_STEPWISE = {*COMPARISONS, "min", "max", "round"}
_VALUE_NOUNS = frozenset(VALUE_NOUNS)
_label = attrgetter("label")


class Scales(NamedTuple):
    length: float
    force: float
    moment: float

    def of(self, dimension: Dimension | None) -> float:
        """Zero where there is none."""
        if dimension == FORCE:
            return self.force
        return self.length if dimension == LENGTH else self.moment if dimension == MOMENT else 0.0


@contextmanager
def within_time() -> Iterator[None]:
    try:
        with time_limit(SECONDS):
            yield
    except OutOfTime:
        raise ProblemError(
            f"Solving takes more than {SECONDS:g} seconds. Make the structure smaller, or search "
            "for fewer unknown dimensions."
        ) from None


class Case:
    """One possible state, or the model alone where there is none. Queries are put to it."""

    def __init__(self, solution: "Solution", searched: Values, state: State | None) -> None:
        self._solution, self._searched, self._state = solution, searched, state
        setting = solution.setting
        self.unknowns = {**searched, **(state.load_sizes if state else {})}
        self.model = state.model if state else setting.model_at(searched)
        names = setting.scope_at(self.unknowns)
        self.scope = Scope(names.values, names.gravity, names.degree, self._answer)

    @property
    def state(self) -> State:
        if self._state is None:
            raise self._solution.failure
        return self._state

    @property
    def active(self) -> tuple[LimitName, ...]:
        return self._solution.active

    def whole(self, which: Literal["shear", "bending"], first: str, second: str) -> Diagram:
        """A diagram of which statics fixes every value."""
        mine: Diagram = getattr(self.state.diagrams(first, second), which)
        for other in self._solution.cases[1:]:
            theirs: Diagram = getattr(other.state.diagrams(first, second), which)
            ends = [
                [piece.at(end) for piece in diagram.pieces for end in (piece.start, piece.end)]
                for diagram in (mine, theirs)
            ]
            if len(ends[0]) != len(ends[1]) or math.dist(*ends) > 100 * mine.negligible:
                raise self._solution.not_fixed(f"the {mine.name}")
        return mine

    def slips(self, name: str) -> bool:
        """At a sought limit, whether it is about to."""
        if self._solution.is_at_limit:
            return any(each.kind in ("slip", "belt") and each.name == name for each in self.active)
        if self._state:
            # In a state of equilibrium, all that slips has been set sliding.
            return slipping.is_sliding(self.model, name)
        return slipping.slips_or_leaves(self.model, name)

    def tips(self, name: str) -> bool:
        if self._solution.is_at_limit:
            return any(limit.kind == "lift" and limit.name == name for limit in self.active)
        return slipping.tips(self._solution.setting.model_at(self._searched), name)

    def extreme(self, name: str, which: Extreme) -> float:
        return self._solution.extreme(name, which).outcome.states[0].load_sizes[name]

    def unloaded(self) -> Equilibrium:
        return Equilibrium(assemble(replace(self.model, loads=(), unknown_loads=())))

    def _answer(self, call: Call, scope: Scope) -> Value:
        query = QUERIES[call.label]
        if _VALUE_NOUNS.isdisjoint(query.arguments[: len(call.parts)]):
            arguments: Iterator[Value | str] = map(_label, call.parts)
        else:
            arguments = map(_argument, query.arguments, call.parts, repeat(scope))
        value = query.answer(self, *arguments)
        if isinstance(value, int):
            return value
        return _cleaned(value, _ZERO * self._solution.scales.of(query.dimension))


class Solution:
    """Raises ProblemError where equilibrium is needed and there is none."""

    def __init__(self, setting: Setting, found: list[Found] | None = None) -> None:
        self.setting = setting
        definition = setting.definition
        self.failure = StaticsError("Nothing holds the structure.")
        self.is_at_limit = any(unknown.seek for unknown in definition.unknowns.values())
        self._references: dict[str, Reference] = {}
        self._all_asked: dict[str, Reference] | None = None
        self._extremes: dict[tuple[str, Extreme], Found] = {}
        self.found = self._solve() if found is None else found
        self.active = self.found[0].outcome.active if self.found else ()
        self.cases = [
            Case(self, each.searched, state) for each in self.found for state in each.outcome.states
        ] or [Case(self, {}, None)]

    @cached_property
    def solver(self) -> Solver:
        return Solver(self.setting, self._measure)

    @property
    def unknowns(self) -> Values:
        return self.cases[0].unknowns

    @property
    def model(self) -> Model:
        return self.cases[0].model

    @property
    def state(self) -> State:
        """One possible state. Only what `evaluate` vouches for is sure to be the same in all."""
        try:
            return self.cases[0].state
        except StaticsError as error:
            raise ProblemError(str(error)) from None

    @cached_property
    def scales(self) -> Scales:
        namespace, values = self.setting.definition.namespace, self.setting.scope.values
        try:
            force = loads.force_scale(self.model)
        except StaticsError as error:
            raise ProblemError(str(error)) from None
        if not force:
            # Plain vector algebra has no loads, only forces among its parameters.
            given = [value for name, value in values.items() if namespace.kinds[name][0] == FORCE]
            force = max(map(magnitude, given), default=0.0)
        return Scales(self.model.length_scale, force, force * self.model.length_scale)

    def evaluate(
        self, formula: Formula, on_compare: Callable[[float, float], None] | None = None
    ) -> Value:
        """In the file's units."""
        first = self.cases[0]
        scope = replace(first.scope, on_compare=on_compare) if on_compare else first.scope
        try:
            value = formula.value(scope)
            if len(self.cases) > 1:
                self._require_fixed(formula)
        except StaticsError as error:
            raise ProblemError(str(error), formula.line) from None
        return value

    def reference(self, name: str) -> Reference:
        if name not in self._references:
            asked = self.setting.definition.asked[name]
            try:
                self._references[name] = self._reference(asked)
            except ProblemError as error:
                raise asked.error(error.cause) from None
        return self._references[name]

    def references(self, names: Sequence[str] | None = None) -> dict[str, Reference]:
        if not names and self._all_asked is not None:
            return dict(self._all_asked)
        with within_time():
            found = {name: self.reference(name) for name in names or self.setting.asked}
        if not names:
            self._all_asked = dict(found)
        return found

    def extreme(self, name: str, which: Extreme) -> Found:
        """The limit of an unknown load that equilibrium leaves free."""
        if (name, which) not in self._extremes:
            searched = self.found[0].searched
            equilibrium = Equilibrium(assemble(self.setting.model_at(searched)))
            outcome = equilibrium.outcome((Key("load", name), which))
            self._extremes[name, which] = self.solver.check_ranges(Found(searched, outcome))
        return self._extremes[name, which]

    def not_fixed(self, what: str) -> StaticsError:
        reason = "the structure is statically indeterminate (redundant) there"
        unknowns = self.setting.definition.unknowns
        if self.state.is_accelerating:
            reason = "the body slips, and this depends on how it accelerates"
        elif free := [name for name, it in unknowns.items() if not (it.seek or it.minimize)]:
            reason += (
                f", or {listed(free, 'or')} has more than one possible value. To choose one, "
                "narrow its range or give it 'seek'"
            )
        return StaticsError(f"Statics alone does not fix {what}: {reason}.")

    def _solve(self) -> list[Found]:
        definition = self.setting.definition
        if not (definition.needs_equilibrium or definition.needs_forces):
            return []
        try:
            with within_time():
                return self._solve_or_slide()
        except MisplacedLoad as error:
            raise ProblemError(str(error), definition.document.loads[error.index].line) from None
        except StaticsError as error:
            if definition.needs_equilibrium or not isinstance(error, NoEquilibrium):
                raise ProblemError(str(error)) from None
            self.failure = error
            return []

    def _solve_or_slide(self) -> list[Found]:
        try:
            return self.solver.solve()
        except NoEquilibrium:
            may_slide = self.setting.definition.may_slide
            outcome = slipping.sliding_outcome(self.setting.model_at({})) if may_slide else None
            if outcome is None:
                raise
            return [Found({}, outcome)]

    def _measure(self, formula: Formula, found: list[Found]) -> float:
        return _number(formula, Solution(self.setting, found).evaluate(formula))

    def _require_fixed(self, formula: Formula) -> None:
        hidden = [
            part for node in formula.tree.walk() if node.label in _STEPWISE for part in node.parts
        ]
        for tree in [formula.tree, *hidden]:
            try:
                values = [tree.value(case.scope) for case in self.cases]
            except ExpressionError as error:
                if tree is formula.tree:
                    raise formula.error(str(error)) from None
                continue
            if not self._agree(tree, values):
                raise self.not_fixed(f"'{tree}'")

    def _agree(self, tree: Node, values: list[Value]) -> bool:
        dimension = self.setting.definition.namespace.kind_of_tree(tree).dimension
        size = max(self.scales.of(dimension), *map(magnitude, values))
        # States that share a search agree to rounding, and separate searches to their precision.
        tolerance = size * (1e-5 if len(self.found) > 1 else 3 * _ZERO) + 1e-12
        points = [value if isinstance(value, tuple) else (value,) for value in values]
        return all(math.dist(points[0], point) <= tolerance for point in points)

    def _reference(self, asked: Asked) -> Reference:
        spec = asked.spec
        if spec.choices:
            right = frozenset(
                str(name) for name, test in spec.choices.items() if self.evaluate(test)
            )
            if len(right) != 1 and not spec.several:
                raise ProblemError(f"Exactly one choice must be right, and {len(right)} are.")
            return Reference(right)
        assert spec.value
        value = self.evaluate(spec.value)
        if asked.kind == "choice":
            return Reference(frozenset({YES_OR_NO[0] if value else YES_OR_NO[1]}))
        if (len(value) if isinstance(value, tuple) else 0) != asked.size:
            raise ProblemError("Its value must be always a number, or always a vector.")
        scale = self.scales.of(asked.unit.dimension)
        if spec.scale:
            scale = abs(_number(spec.scale, self.evaluate(spec.scale)))
        value, size = _cleaned(value, _ZERO * scale or 1e-11), asked.size_in_file
        shown = vectors.scale(value, 1 / size) if isinstance(value, tuple) else value / size
        return Reference(_whole(shown) if asked.kind == "count" else shown, scale / size or None)


def _whole(count: float | tuple[float, ...]) -> int:
    if isinstance(count, tuple) or abs(count - round(count)) > 1e-9:
        raise ProblemError("A count must be a whole number.")
    return round(count)


def _argument(noun: str, part: Node, scope: Scope) -> Value | str:
    return part.evaluate(scope) if noun in VALUE_NOUNS else part.label


def _cleaned(value: float | tuple[float, ...], negligible: float) -> float | tuple[float, ...]:
    if isinstance(value, tuple):
        return tuple(0.0 if abs(part) <= negligible else part for part in value)
    return 0.0 if abs(value) <= negligible else float(value)


def _number(formula: Formula, value: Value) -> float:
    try:
        return as_number(value)
    except ExpressionError as error:
        raise formula.error(str(error)) from None
