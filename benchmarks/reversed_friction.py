"""The answers of a student who draws friction the wrong way, at one surface or at all of them.

As on paper, the surfaces that truly slip are taken to, and a result that cannot be, such as a
floor that pulls, is handed in all the same. SciPy solves the equations, not the diagnosis.
"""

from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np
from scipy.optimize import least_squares

from benchmarks.rounding import equations
from grader.problems import ProblemError, Variant
from grader.problems.solution import Solution
from grader.problems.solving import Found, Setting, Values
from grader.statics.assembly import assemble
from grader.statics.equilibrium import Outcome
from grader.statics.errors import StaticsError
from grader.statics.model import Model
from grader.statics.state import State
from grader.statics.system import LimitName

Reached = tuple[LimitName, ...]


def with_friction_reversed(variant: Variant, names: list[str]) -> Iterator[dict]:
    truth = variant.solution
    if not truth.found or truth.state.system.cones or truth.state.is_accelerating:
        return
    # Each end of a load's range is a piece of working of its own.
    ends = {
        name: single
        for name in names
        if (single := variant.asked(name).single) and single.node.label in ("least", "greatest")
    }
    for name, single in ends.items():
        load = single.node.parts[0].label
        for solution in _workings(truth, truth.extreme(load, single.node.label).outcome.active):
            yield {name: single.sign * solution.unknowns[load] / variant.asked(name).size_in_file}
    for solution in () if ends else _workings(truth, truth.active if truth.is_at_limit else ()):
        answers = {}
        for name in names:
            with suppress(ProblemError):
                answers[name] = solution.reference(name).value
        yield answers


def _workings(truth: Solution, reached: Reached) -> Iterator[Solution]:
    rough = [limit.name for limit in reached if limit.kind in ("slip", "belt")]
    rough += [contact.name for contact in truth.model.contacts if contact.sliding]
    rough += [at for at, drum in truth.model.drums.items() if drum.sliding]
    for wrong in [[name] for name in rough] + [rough] * (len(rough) > 1):
        with suppress(ProblemError, StaticsError):
            if solution := _worked(truth, reached, wrong):
                yield solution


def _worked(truth: Solution, reached: Reached, wrong: Collection[str]) -> Solution | None:
    """None where the equations have no solution."""
    setting = replace(truth.setting, alter=lambda model: _sliding_backward(model, wrong))
    reached = tuple(
        limit._replace(side=-limit.side)
        if limit.kind in ("slip", "belt") and limit.name in wrong
        else limit
        for limit in reached
    )

    def balanced(searched: Values) -> tuple[State, np.ndarray]:
        system = assemble(_model_at(setting, searched))
        table = equations(State(system, {}), reached)
        forces = np.linalg.lstsq(table[:, :-1], -table[:, -1])[0]
        left_over = (table[:, :-1] @ forces + table[:, -1]) / np.abs(table[:, -1]).max()
        return State(system, dict(zip(system.columns, forces.tolist(), strict=True))), left_over

    def root_near(start: Values) -> Values:
        def named(values: np.ndarray) -> Values:
            return dict(zip(start, values.tolist(), strict=True))

        fit = least_squares(lambda at: balanced(named(at))[1], list(start.values()), method="lm")
        return named(fit.x)

    # A sought angle, length or coefficient often comes out with the other sign.
    for sign in (1, -1):
        start = {name: sign * value for name, value in truth.found[0].searched.items()}
        searched = root_near(start) if start else {}
        state, left_over = balanced(searched)
        if np.abs(left_over).max() < 1e-7:
            return Solution(setting, [Found(searched, Outcome([state], reached))])
    return None


def _model_at(setting: Setting, searched: Values) -> Model:
    """On paper a sought coefficient may come out negative, which no problem file allows."""
    negative = {
        name: spec.friction.tree.label
        for name, spec in setting.definition.document.contacts.items()
        if spec.friction and searched.get(spec.friction.tree.label, 0) < 0
    }
    model = setting.model_at({**searched, **{mu: -searched[mu] for mu in negative.values()}})
    contacts = [
        replace(contact, friction=-contact.friction) if contact.name in negative else contact
        for contact in model.contacts
    ]
    return replace(model, contacts=tuple(contacts))


def _sliding_backward(model: Model, wrong: Collection[str]) -> Model:
    contacts = [
        replace(contact, sliding=tuple(-part for part in contact.sliding))
        if contact.sliding and contact.name in wrong
        else contact
        for contact in model.contacts
    ]
    other_way = {"forward": "backward", "backward": "forward", None: None}
    drums = {
        at: replace(drum, sliding=other_way[drum.sliding])
        for at, drum in model.drums.items()
        if at in wrong
    }
    return replace(model, contacts=tuple(contacts), pulleys={**model.pulleys, **drums})
