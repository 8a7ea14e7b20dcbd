"""Solves a variant again with a mistake in it."""

from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np

from grader.problems import ProblemError, Reference, Variant
from grader.problems.expressions import ExpressionError, Scope, Value
from grader.problems.solution import Solution
from grader.problems.solving import Found, Setting, Values
from grader.problems.units import ANGLE
from grader.statics.assembly import assemble
from grader.statics.equilibrium import Equilibrium
from grader.statics.errors import StaticsError
from grader.statics.model import Model
from grader.statics.search import _newton as newton
from grader.statics.simplex import Array
from grader.statics.system import Limit, LimitName

Alter = Callable[[Model], Model]
# A mistake may well leave a structure with no answer at all.
NO_ANSWER = (ProblemError, StaticsError, ExpressionError)


def searched_values(solution: Solution) -> Values:
    """The unknown angles and lengths."""
    return solution.found[0].searched if solution.found else {}


def rescoped(variant: Variant, habits: Scope) -> Scope:
    """The variant's names, worked out with the values, gravity and degree of `habits`."""
    namespace = variant.definition.namespace
    values: dict[str, Value] = {}
    scope = replace(habits, values=values)
    for name in namespace.early:
        if name in variant.exact:
            values[name] = habits.values.get(name, variant.scope.values[name])
        else:
            values[name] = namespace.formulas[name].value(scope)
    return scope


class Replay:
    """`limits` are those that the student takes as reached, where they are not the true ones."""

    def __init__(
        self,
        variant: Variant,
        alter: Alter | None = None,
        habits: Scope | None = None,
        limits: Collection[LimitName] | None = None,
    ) -> None:
        self._variant, self._alter, self._habits, self._limits = variant, alter, habits, limits

    def reference(self, name: str) -> Reference | None:
        with suppress(*NO_ANSWER):
            return self._solution.reference(name) if self._solution else None
        return None

    @cached_property
    def _solution(self) -> Solution | None:
        variant, truth = self._variant, self._variant.solution
        setting = replace(truth.setting, alter=self._alter)
        is_minimised = any(unknown.minimize for unknown in variant.unknowns.values())
        with suppress(*NO_ANSWER):
            if self._habits:
                setting = replace(setting, scope=rescoped(variant, self._habits))
            # A whole search is slow, and the true solution says where to look.
            if self._limits is None and (is_minimised or not searched_values(truth)):
                with suppress(*NO_ANSWER):
                    solution = Solution(setting)
                    if solution.found or not truth.found:
                        return solution
            if truth.found:
                limits = self._limits or (truth.active if truth.is_at_limit else ())
                searched = searched_values(truth)
                if searched and not is_minimised:
                    searched = self._balancing(setting, limits)
                return on_paper(setting, searched, limits)
        return None

    def _balancing(self, setting: Setting, limits: Collection[LimitName]) -> Values:
        """The unknown angles and lengths that give equilibrium, nearest to their true values."""
        truth = self._variant.solution
        start = searched_values(truth)
        spans = [
            180.0
            if self._variant.unit_of(name).dimension == ANGLE
            else 40 * max(abs(value), truth.scales.of(self._variant.unit_of(name).dimension))
            for name, value in start.items()
        ]

        def placed(shares: Array) -> Values:
            values = np.array(list(start.values())) + (shares - 0.5) * spans
            return dict(zip(start, values.tolist(), strict=True))

        def imbalance(shares: Array) -> Array | None:
            with suppress(*NO_ANSWER):
                return _equations(setting, placed(shares), limits).imbalance
            return None

        root = newton(imbalance, np.full(len(start), 0.5))
        if root is None:
            raise StaticsError("The mistaken equations have no root.")
        return placed(root)


def on_paper(setting: Setting, searched: Values, limits: Collection[LimitName] = ()) -> Solution:
    """As a student solves it: `limits` are equations, and a cable that pushes goes unnoticed."""
    outcome = _equations(setting, searched, limits).outcome()
    return Solution(setting, [Found(searched, outcome._replace(active=tuple(limits)))])


def _equations(
    setting: Setting, searched: Mapping[str, float], limits: Collection[LimitName]
) -> Equilibrium:
    system = assemble(setting.model_at(searched))
    reached = [limit for limit in system.limits if limit.name in limits]
    capacities = [limit for limit in reached if limit.bound]
    floors = [
        Limit(name, {key: -term for key, term in terms.items()}, -bound)
        for name, terms, bound in capacities
    ]
    ties = system.ties + [limit.terms for limit in reached if not limit.bound]
    return Equilibrium(replace(system, ties=ties, limits=capacities + floors, cones=[]))
