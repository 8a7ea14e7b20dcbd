"""Whether working carried to four significant figures, and answered to three, is marked correct.

The equilibrium equations are solved by substitution, simplest first, with every coefficient,
product, sum and quotient rounded. So is each step of a question's own formula. A sought angle or
length is rounded once, and a section's sum of rounded forces is rounded only at its end.
"""

import sys
from dataclasses import replace

import numpy as np

from benchmarks.marking_problems import bank, options, share, typed, variants_in
from grader.marking import mark
from grader.marking.bands import band_of, components, is_measured
from grader.problems import ProblemError, Variant
from grader.problems.expressions import Node, Scope, Value
from grader.problems.expressions.tree import Name
from grader.problems.queries import QUERIES
from grader.problems.solution import Solution
from grader.problems.solving import Found
from grader.statics import loads, vectors
from grader.statics.equilibrium import Outcome
from grader.statics.errors import StaticsError
from grader.statics.model import Model
from grader.statics.state import State
from grader.statics.system import LimitName

NEGLIGIBLE = 1e-9


def four(value):
    if isinstance(value, tuple):
        return tuple(map(four, value))
    return value if isinstance(value, bool) else float(f"{value:.4g}")


four_each = np.vectorize(four, otypes=[float])


def equations(state: State, reached: tuple[LimitName, ...]) -> np.ndarray:
    """A row for each equation of the whole and of each part. The last column is what is known."""
    system = state.system
    model, columns = system.model, [*system.columns.values(), system.known]
    supports = [each.at for each in model.supports] + [each.points[0] for each in model.contacts]
    groups = [(set(system.parts), supports)] + [
        ({part}, [p for p in supports if p in body.points] + list(body.points) if body else [])
        for part in system.parts
        for body in [next((b for b in model.bodies if part == ("body", b.name)), None)]
    ]
    rows = []
    for parts, centres in groups:
        centre = model.points[centres[0] if centres else next(iter(model.points))]
        block = np.zeros((model.dimensions + model.moment_components, len(columns)))
        for column, actions in enumerate(columns):
            for _, at, force, couple in (action for action in actions if action.part in parts):
                force = force or (0.0,) * model.dimensions
                moment = vectors.cross(vectors.subtract(model.points[at], centre), force)
                block[:, column] += force + (vectors.add(moment, couple) if couple else moment)
        is_pin = len(parts) == 1 and next(iter(parts)).kind == "pin"
        rows += list(block[: model.dimensions] if is_pin else block)
    ties = [(terms, 0.0) for terms in system.ties]
    ties += [(limit.terms, limit.bound) for limit in system.limits if limit.name in reached]
    rows += [[*(terms.get(key, 0.0) for key in system.columns), -bound] for terms, bound in ties]
    return np.array(rows)


def solved_by_hand(state: State, reached: tuple[LimitName, ...]) -> State:
    """The exact table is reduced alongside, only to tell a true zero from a rounding residue."""
    exact = equations(state, reached)
    rough, steps = four_each(exact), []
    while (counts := (present := np.abs(exact[:, :-1]) > NEGLIGIBLE).sum(axis=1)).any():
        row = int(np.where(counts > 0, counts, np.inf).argmin())
        column = int(np.abs(exact[row, :-1]).argmax())
        rough[:, :-1][~present] = 0.0
        pivot, exact_pivot = (
            four_each(rough[row] / rough[row, column]),
            exact[row] / exact[row, column],
        )
        steps.append((column, pivot))
        for other in np.flatnonzero(present[:, column]):
            rough[other] = four_each(rough[other] - four_each(rough[other, column] * pivot))
            exact[other] -= exact[other, column] * exact_pivot
    # What the equations leave free keeps the solver's value.
    sizes = [*(four(state.forces[key]) for key in state.system.columns), 1.0]
    for column, pivot in reversed(steps):
        sizes[column] = 0.0
        for other in np.flatnonzero(pivot):
            if other != column:
                sizes[column] = four(sizes[column] - four(pivot[other] * sizes[other]))
    return State(state.system, dict(zip(state.system.columns, sizes, strict=False)))


def with_rounded_loads(model: Model) -> Model:
    rounded = [loads.resized(load, four(loads.size_of(load))) for load in model.loads]
    if model.is_force_system:
        model = replace(model, points={name: four(at) for name, at in model.points.items()})
    return replace(model, loads=tuple(rounded))


def step_by_step(node: Node, scope: Scope) -> Value:
    if node.label in QUERIES or not node.parts or node.label == "if":
        return four(node.evaluate(scope))
    values = {str(index): step_by_step(part, scope) for index, part in enumerate(node.parts)}
    return four(
        replace(node, parts=tuple(map(Name, values))).evaluate(replace(scope, values=values))
    )


def answers_by_hand(variant: Variant) -> dict[str, Value]:
    truth = variant.solution
    found = []
    if truth.found:
        searched = {name: four(value) for name, value in truth.found[0].searched.items()}
        state = solved_by_hand(truth.state, truth.active if truth.is_at_limit else ())
        found = [Found(searched, Outcome([state], truth.active))]
    scope = Solution(replace(truth.setting, alter=with_rounded_loads), found).cases[0].scope
    ordinary_query = scope.query

    def query(call: Node, scope: Scope) -> Value:
        if call.label not in ("least", "greatest"):
            return ordinary_query(call, scope)
        states, reached = truth.extreme(call.parts[0].label, call.label).outcome
        return solved_by_hand(states[0], reached).load_sizes[call.parts[0].label]

    scope = replace(scope, query=query)
    answers = {}
    for question in filter(is_measured, variant.questions):
        asked = variant.asked(question.name)
        value = components(step_by_step(asked.formula.tree, scope))
        value = vectors.scale(value, 1 / asked.size_in_file)
        answers[question.name] = value if question.size else value[0]
    return answers


def main() -> int:
    chosen = options(__doc__, variants=25)
    total, correct, unworked, shares = 0, 0, 0, [0.0]
    for where, variant in variants_in([bank()], chosen):
        try:
            answers = answers_by_hand(variant)
        except (ProblemError, StaticsError) as error:
            unworked += 1
            print(f"{where} cannot be worked in four figures: {error}")
            continue
        marks = mark(
            variant, {name: typed(value) for name, value in answers.items()}, diagnose=False
        )
        for question in (question for question in variant.questions if question.name in marks):
            each, reference = marks[question.name], variant.references()[question.name]
            band = band_of(question, reference)
            shares.append(band.distance(components(each.value)) / (band.width or 1))
            total += 1
            correct += each.verdict == "correct"
            if chosen.misses and each.verdict != "correct":
                print(f"{where} {question.name}: {each.value}, for {reference.value}")
    print(f"Marked correct:{share(correct, total)} answers")
    print(f"The worst of them is {max(shares):.0%} of the way to its band's edge.")
    return 0 if correct == total and not unworked else 1


if __name__ == "__main__":
    sys.exit(main())
