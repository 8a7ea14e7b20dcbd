"""Finds a problem's unknowns. The searches nest: a minimum, of a limit, of the roots."""

import math
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import NamedTuple, TypeVar

from grader.problems.definition import Definition
from grader.problems.errors import ProblemError
from grader.problems.expressions import Scope, Value
from grader.problems.fields import Formula
from grader.problems.unknowns import Unknown
from grader.statics import loads, search, vectors
from grader.statics.assembly import assemble
from grader.statics.equilibrium import Equilibrium, Outcome
from grader.statics.errors import NoEquilibrium, StaticsError
from grader.statics.explaining import listed
from grader.statics.model import Model, UnknownLoad
from grader.statics.simplex import Array
from grader.statics.state import State
from grader.statics.system import Key, LimitName, System

Values = Mapping[str, float]
_Item = TypeVar("_Item")


class Found(NamedTuple):
    """The forces at one set of values of the unknowns that had to be searched for."""

    searched: Values
    outcome: Outcome


@dataclass(frozen=True)
class Setting:
    """A problem with its parameters and questions drawn.

    `alter` changes each model, to replay a mistake.
    """

    definition: Definition
    scope: Scope
    asked: tuple[str, ...]
    alter: Callable[[Model], Model] | None = None

    def scope_at(self, unknowns: Values) -> Scope:
        namespace = self.definition.namespace
        if not self.definition.unknowns:
            return self.scope
        values: dict[str, Value] = {**self.scope.values, **unknowns}
        scope = Scope(values, self.scope.gravity, self.scope.degree)
        for name in namespace.late:
            values[name] = namespace.formulas[name].value(scope)
        return scope

    def model_at(self, unknowns: Values) -> Model:
        """Unknown loads that are given no value stay unknown in the model."""
        free = [name for name in self.definition.unknowns if name not in unknowns]
        at_rest = {**unknowns, **dict.fromkeys(free, 0.0)}
        builder = self.definition.builder
        unaltered = builder.build(self.scope_at(at_rest))
        model = self.alter(unaltered) if self.alter else unaltered
        patterns = []
        for name in free:
            with_one = builder.loads(self.scope_at({**at_rest, name: 1.0}))
            if self.alter:
                with_one = self.alter(replace(unaltered, loads=with_one)).loads
            pairs = zip(with_one, model.loads, strict=True)
            added = [
                loads.resized(one, vectors.subtract(loads.size_of(one), loads.size_of(none)))
                for one, none in pairs
            ]
            patterns.append(UnknownLoad(name, tuple(added)))
        return replace(model, unknown_loads=tuple(patterns)) if free else model


def _is_forward(found: Found) -> bool:
    """Whether no unknown load comes out negative."""
    return min(found.outcome.states[0].load_sizes.values(), default=0) >= 0


class Solver:
    """`measure` gives the value of an expression that is to be minimised, at a solution."""

    def __init__(self, setting: Setting, measure: Callable[[Formula, list[Found]], float]) -> None:
        self._setting, self._measure = setting, measure
        unknowns = list(setting.definition.unknowns.values())
        self._ranges = {unknown.name: unknown.range(setting.scope) for unknown in unknowns}
        self._loads = [unknown for unknown in unknowns if unknown.is_load]
        self._minimised = [unknown for unknown in unknowns if unknown.minimize]
        self._sought = next((unknown for unknown in unknowns if unknown.seek), None)
        self._rooted = [
            each for each in unknowns if not (each.is_load or each.seek or each.minimize)
        ]

    def solve(self) -> list[Found]:
        found = self._minimise(self._minimised, {})
        return self._keep(found, self.check_ranges)

    def margin(self, given: Values, without: Collection[LimitName] = ()) -> float:
        """Negative where no values of the other unknowns make equilibrium possible."""
        try:
            candidates = self._roots(given) or [
                {**given, **self._placed([0.5] * len(self._rooted))}
            ]
            return max(self._equilibrium(values, without).margin() for values in candidates)
        except (StaticsError, ProblemError):
            return -math.inf

    def _equilibrium(self, values: Values, without: Collection[LimitName] = ()) -> Equilibrium:
        return Equilibrium(assemble(self._setting.model_at(values)), without)

    def _minimise(self, remaining: list[Unknown], given: Values) -> list[Found]:
        if not remaining:
            return self._seek(given)
        unknown, limits = remaining[0], self._ranges[remaining[0].name]
        goal = unknown.minimize
        assert goal

        @cache
        def solved(share: float) -> list[Found]:
            return self._minimise(remaining[1:], {**given, unknown.name: limits.at(share)})

        def cost(share: float, only_forward: bool = False) -> float:
            try:
                found = solved(share)
                is_allowed = not only_forward or all(map(_is_forward, found))
                return self._measure(goal, found) if is_allowed else math.inf
            except (StaticsError, ProblemError):
                return math.inf

        # Past a direction in which a force can do nothing, its size comes back from minus infinity.
        for curve in (cost, partial(cost, only_forward=True)):
            share = search.lowest(curve)
            if share is None or not search.is_bottomless(curve, share):
                break
        else:
            raise unknown.error(
                f"'{goal.tree}' has no least value: it falls without end as {unknown.name} nears "
                f"{unknown.show(limits.at(share or 0.0))}. Leave that out of its range."
            )
        if share is None:
            raise unknown.error(f"'{goal.tree}' is least at more than one value of {unknown.name}.")
        if not 0 <= share <= 1:
            raise unknown.error(
                f"'{goal.tree}' is least at a value of {unknown.name} outside its range, "
                f"{self._range_words(unknown)}."
            )
        found = solved(share)
        # Where no value was possible, this or the line above says why.
        self._measure(goal, found)
        return found

    def _seek(self, given: Values) -> list[Found]:
        sought = self._sought
        if sought is None or sought.is_load:
            return self._settle(given)
        limits = self._ranges[sought.name]

        def value_at(share: float) -> Values:
            return {**given, sought.name: limits.at(share if sought.seek == "least" else 1 - share)}

        share = search.first_possible(lambda share: self.margin(value_at(share)))
        if share is None:
            reason = ""
            try:
                self._settle(value_at(0.5))
            except NoEquilibrium as error:
                reason = f" At {sought.show(limits.at(0.5))}: {error}"
            raise sought.error(
                f"Equilibrium is possible for no {sought.name} in its range, "
                f"{self._range_words(sought)}, so the limit is outside it.{reason}"
            )
        if not 0 <= share <= 1:
            raise sought.error(
                f"The {sought.seek} {sought.name} for equilibrium is outside its range, "
                f"{self._range_words(sought)}."
            )
        return self._settle(value_at(share))

    def _settle(self, given: Values) -> list[Found]:
        if not self._setting.definition.needs_balance:
            no_forces = State(System(self._setting.model_at(given)), {})
            return [Found(given, Outcome([no_forces], ()))]
        sought = self._sought
        seek = None
        if sought and sought.is_load and sought.seek:
            seek = (Key("load", sought.name), sought.seek)
        candidates = self._roots(given)
        if not candidates:
            # A model that cannot be built has a better explanation than the one below.
            self._equilibrium({**given, **self._placed([0.47] * len(self._rooted))})
            ranges = [f"{each.name} ({self._range_words(each)})" for each in self._rooted]
            raise self._rooted[0].error(f"No value of {listed(ranges)} gives equilibrium.")
        found = self._keep(
            candidates, lambda values: Found(values, self._equilibrium(values).outcome(seek))
        )
        # A force of negative size along the opposite direction is the same force again.
        forward = list(filter(_is_forward, found))
        return forward if forward and self._prefers_positive() else found

    def _prefers_positive(self) -> bool:
        return all(unknown.spec.min is None and unknown.spec.max is None for unknown in self._loads)

    def _roots(self, given: Values) -> list[Values]:
        if not self._rooted:
            return [given]

        def imbalance(shares: Array) -> search.Imbalance | None:
            try:
                there = self._equilibrium({**given, **self._placed(shares.tolist())})
            except (StaticsError, ProblemError):
                return None
            return search.Imbalance(there.imbalance * there.force_unit, there.force_unit)

        roots = search.roots(imbalance, len(self._rooted))
        return [{**given, **self._placed(root.tolist())} for root in roots]

    def _placed(self, shares: list[float]) -> Values:
        pairs = zip(self._rooted, shares, strict=True)
        return {unknown.name: self._ranges[unknown.name].at(share) for unknown, share in pairs}

    def check_ranges(self, found: Found) -> Found:
        for unknown in self._loads:
            sizes = [state.load_sizes[unknown.name] for state in found.outcome.states]
            is_fixed = math.isclose(min(sizes), max(sizes), rel_tol=1e-7, abs_tol=1e-12)
            if is_fixed and not self._ranges[unknown.name].holds(sizes[0]):
                which = f"The {unknown.seek} {unknown.name}" if unknown.seek else unknown.name
                raise unknown.error(
                    f"{which} for equilibrium is {unknown.show(sizes[0])}, which is outside its "
                    f"range, {self._range_words(unknown)}."
                )
        return found

    def _range_words(self, unknown: Unknown) -> str:
        least, greatest = self._ranges[unknown.name]
        if math.isfinite(least) and math.isfinite(greatest):
            return f"{unknown.show(least)} to {unknown.show(greatest)}"
        if math.isfinite(least):
            return f"{unknown.show(least)} or more"
        return f"up to {unknown.show(greatest)}" if math.isfinite(greatest) else "of any size"

    @staticmethod
    def _keep(candidates: list[_Item], attempt: Callable[[_Item], Found]) -> list[Found]:
        """Those that succeed; where none does, the first failure is raised."""
        kept, failures = [], []
        for candidate in candidates:
            try:
                kept.append(attempt(candidate))
            except (StaticsError, ProblemError) as error:
                failures.append(error)
        if not kept:
            raise failures[0]
        return kept
