"""Solves a variant again with a mistake in it."""

import math
from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np

from grader.marking.bands import components
from grader.problems import ProblemError, Reference, Variant
from grader.problems.asking import Asked
from grader.problems.expressions import ExpressionError, Scope
from grader.problems.solution import Scales, Solution
from grader.problems.solving import Found, Setting, Values
from grader.problems.units import ANGLE, FORCE, LENGTH
from grader.statics import vectors
from grader.statics.assembly import assemble
from grader.statics.equilibrium import Equilibrium, Extreme, Outcome
from grader.statics.errors import StaticsError
from grader.statics.model import Model
from grader.statics.region import TOUCHING
from grader.statics.simplex import Array
from grader.statics.state import State
from grader.statics.system import Limit, LimitName

Alter = Callable[[Model], Model]
# A mistake may well leave a structure with no answer at all.
NO_ANSWER = (ProblemError, StaticsError, ExpressionError, ArithmeticError, np.linalg.LinAlgError)

_MOST_STEPS = 10
# Steps in a row that bring the structure hardly nearer to balance, after which there is no root.
_MOST_IDLE = 3
_NUDGE = 1e-5


def searched_values(solution: Solution) -> Values:
    """The unknown angles and lengths."""
    return solution.found[0].searched if solution.found else {}


def limits_reached(solution: Solution) -> tuple[LimitName, ...]:
    """Those that decide a sought value, and not those that merely happen to be touched."""
    return solution.active if solution.is_at_limit else ()


def solution_in(truth: Solution, state: State) -> Solution:
    """The same problem, with other forces in it."""
    return Solution(truth.setting, [Found(searched_values(truth), Outcome([state], truth.active))])


class Replay:
    """`limits` are those that the student takes as reached, where they are not the true ones.

    `factor` is given where the mistake does no more than multiply every given load by it.
    """

    def __init__(
        self,
        variant: Variant,
        alter: Alter | None = None,
        habits: Scope | None = None,
        limits: Collection[LimitName] | None = None,
        factor: float | None = None,
    ) -> None:
        self._factor = factor
        self._variant, self._alter, self._habits, self._limits = variant, alter, habits, limits

    def reference(self, name: str) -> Reference | None:
        for way in (self._in_proportion, self._at_same_extreme):
            with suppress(*NO_ANSWER):
                if found := way(self._variant.asked(name)):
                    return found
        with suppress(*NO_ANSWER):
            return self.solution.reference(name) if self.solution else None
        return None

    def is_possible(self) -> bool:
        """Whether the result could be true, with nothing in it to warn the student."""
        return self.solution is not None and not _limits_passed(self.solution)

    @cached_property
    def solution(self) -> Solution | None:
        with suppress(*NO_ANSWER):
            return self._solve(self._setting)
        return None

    @cached_property
    def _setting(self) -> Setting:
        setting = replace(self._variant.solution.setting, alter=self._alter)
        if self._habits:
            return replace(setting, scope=self._variant.rescoped(self._habits))
        return setting

    def _in_proportion(self, asked: Asked) -> Reference | None:
        """Where every given load is off by one factor, so is every force, without solving."""
        single, unknowns = asked.single, self._variant.unknowns
        if (
            self._factor is None
            or not single
            or not (asked.queries or single.node.label in unknowns)
        ):
            return None
        truth = self._variant.solution.reference(asked.name)
        factor = self._factor**asked.unit.dimension.force
        value = vectors.scale(components(truth.value), factor)
        return Reference(value, truth.scale * factor if truth.scale else None)

    def _at_same_extreme(self, asked: Asked) -> Reference | None:
        """One end of a load's range, with the same things giving way as truly do."""
        truth = self._variant.solution
        limits = limits_at_extreme(truth, asked)
        return at_extreme(truth, asked, self._setting, limits) if limits else None

    def _solve(self, setting: Setting) -> Solution | None:
        """A whole search is slow, so the true solution's limits are tried first."""
        truth = self._variant.solution
        searched = searched_values(truth)
        limits = self._limits or limits_reached(truth)
        is_minimised = any(unknown.minimize for unknown in self._variant.unknowns.values())
        if searched and not is_minimised:
            return _at_nearest_root(setting, searched, limits, truth.scales)
        if self._limits and not truth.state.system.cones:
            return on_paper(setting, searched, limits)
        same_limits = None
        if limits and not searched and not truth.state.system.cones:
            with suppress(*NO_ANSWER):
                same_limits = on_paper(setting, searched, limits)
                passed = _limits_passed(same_limits)
                # Only something that gives way sooner would send a student to another case.
                if not passed or passed & {"range", "slack"} or {"lift", "slip"} <= passed:
                    return same_limits
        with suppress(*NO_ANSWER):
            solution = Solution(setting)
            if solution.found or not truth.found:
                return solution
        return same_limits if limits else on_paper(setting, searched)


def limits_at_extreme(truth: Solution, asked: Asked) -> tuple[LimitName, ...]:
    """What gives way, for a question that is one end of a load's range and can go on paper."""
    single = asked.single if asked.queries else None  # a parameter may be called `least` too
    if not single or single.node.label not in ("least", "greatest") or searched_values(truth):
        return ()
    which: Extreme = "least" if single.node.label == "least" else "greatest"
    end = truth.extreme(single.node.parts[0].label, which)
    return () if truth.state.system.cones else end.outcome.active


def at_extreme(
    truth: Solution, asked: Asked, setting: Setting, limits: Collection[LimitName]
) -> Reference:
    """The answer to such a question, where these are the limits that the student takes."""
    assert asked.single
    load = on_paper(setting, {}, limits).unknowns[asked.single.node.parts[0].label]
    return replace(truth.reference(asked.name), value=asked.single.sign * load / asked.size_in_file)


def on_paper(setting: Setting, searched: Values, limits: Collection[LimitName] = ()) -> Solution:
    """As a student solves it: `limits` are equations, and a cable that pushes goes unnoticed."""
    return _settled(setting, searched, limits, _equations(setting, searched, limits))


def _settled(
    setting: Setting, searched: Values, limits: Collection[LimitName], equations: Equilibrium
) -> Solution:
    outcome = equations.outcome()._replace(active=tuple(limits))
    return Solution(setting, [Found(searched, outcome)])


def _equations(setting: Setting, searched: Values, limits: Collection[LimitName]) -> Equilibrium:
    system = assemble(setting.model_at(searched))
    ignored = {limit.name for limit in system.limits} | {cone.name for cone in system.cones}
    for name, terms, bound in [limit for limit in system.limits if limit.name in limits]:
        if bound:
            ignored.discard(name)
            system.limits.append(Limit(name, {key: -term for key, term in terms.items()}, -bound))
        else:
            system.ties.append(terms)
    return Equilibrium(system, ignored)


def _at_nearest_root(
    setting: Setting, start: Values, limits: Collection[LimitName], scales: Scales
) -> Solution | None:
    """Broyden's method for the unknown angles and lengths, from their true values."""
    dimensions = {name: setting.definition.unknowns[name].unit.dimension for name in start}
    strides = np.array(
        [
            30.0 if each == ANGLE else max(scales.of(each), abs(start[name])) or 1.0
            for name, each in dimensions.items()
        ]
    )

    def values_at(place: Array) -> Values:
        return dict(zip(start, (list(start.values()) + place * strides).tolist(), strict=True))

    def equations_at(place: Array) -> Equilibrium:
        return _equations(setting, values_at(place), limits)

    place, slopes = np.zeros(len(start)), None
    here = equations_at(place)
    nearest, idle = math.inf, 0
    for _ in range(_MOST_STEPS):
        unbalanced = max(map(abs, here.imbalance.tolist()), default=0.0)
        if unbalanced < TOUCHING:
            return _settled(setting, values_at(place), limits, here)
        nearest, idle = (unbalanced, 0) if unbalanced < 0.9 * nearest else (nearest, idle + 1)
        if idle == _MOST_IDLE:
            break
        if slopes is None:
            nudged = [equations_at(_NUDGE * axis).imbalance for axis in np.eye(len(start))]
            slopes = (np.array(nudged) - here.imbalance).T / _NUDGE
        step = np.linalg.lstsq(slopes, -here.imbalance, rcond=1e-7)[0]
        if np.abs(step).max() < 1e-9:
            break
        # No stiffness or coefficient may be stepped through zero, where the model ends.
        room = [
            0.8 * value / (-change * stride)
            for (name, value), change, stride in zip(
                values_at(place).items(), step, strides, strict=True
            )
            if change < 0 < value and dimensions[name] not in (ANGLE, LENGTH, FORCE)
        ]
        step *= min(1.0, 1 / np.abs(step).max(), *room)
        there = equations_at(place + step)
        if there.imbalance.shape != here.imbalance.shape:
            break  # a limit has gone from the model, and its equation with it
        slopes += np.outer(there.imbalance - here.imbalance - slopes @ step, step) / (step @ step)
        place, here = place + step, there
    return None


def _limits_passed(solution: Solution) -> set[str]:
    """The kinds of limit that a solution does not keep. An unknown's range is one kind."""
    if not solution.found:
        return set()
    state, setting = solution.state, solution.setting
    slack = 1e-5 * solution.scales.force
    passed: set[str] = {
        name.kind
        for name, terms, bound in state.system.limits
        if sum(term * state.forces[key] for key, term in terms.items()) > bound + slack
    }
    return passed | {
        "range"
        for name, unknown in setting.definition.unknowns.items()
        if not unknown.range(setting.scope).holds(solution.unknowns[name])
    }
