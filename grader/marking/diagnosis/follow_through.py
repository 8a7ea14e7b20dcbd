"""What an answer would be, were the student's earlier wrong answers right."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, partial
from itertools import islice, product

import numpy as np

from grader.marking.bands import components
from grader.marking.diagnosis import sections
from grader.marking.diagnosis.free_bodies import FreeBodies
from grader.marking.diagnosis.replay import (
    NO_ANSWER,
    limits_reached,
    on_paper,
    searched_values,
    solution_in,
)
from grader.problems import Reference, Variant
from grader.problems.expressions.tree import AXES, Call, Name
from grader.problems.solution import Solution
from grader.problems.solving import Found
from grader.statics import vectors
from grader.statics.deadline import check_time
from grader.statics.model import Couple, Force, Model
from grader.statics.system import Key, Terms
from grader.statics.vectors import Vector

Answers = Mapping[str, Vector]

_MOST_COMBINATIONS = 40
_KIND_OF_KEY = {
    "tension": "cable",
    "reaction": "reaction",
    "reaction_moment": "reaction_moment",
    "pin_force": "hinge",
    "friction": "friction",
}


class FollowThrough:
    """`wrong` holds the student's wrong answers, in the order asked and in their own units."""

    def __init__(self, variant: Variant, wrong: Answers) -> None:
        self._variant, self._wrong, self._truth = variant, wrong, variant.solution
        self._slopes: dict[str, dict[Key, Vector]] = {}
        self._errors: dict[str, Terms] = {}

    def references(self, name: str) -> Iterator[Reference]:
        """Each value of a question that follows from the wrong answers before it."""
        order = self._variant.asked_names
        earlier = [other for other in order[: order.index(name)] if other in self._wrong]
        for way in (self._by_equilibrium, self._by_geometry, self._by_resultant) if earlier else ():
            with suppress(*NO_ANSWER):
                for solution in way(name, earlier):
                    check_time()
                    with suppress(*NO_ANSWER):
                        yield solution.reference(name)

    def _by_equilibrium(self, name: str, earlier: list[str]) -> Iterator[Solution]:
        state = self._truth.state
        errors = {key: size for other in earlier for key, size in self._errors_in(other).items()}
        options = [self._changes(key, errors) for key in self._slopes_of(name)]
        for sizes in islice(product(*options), _MOST_COMBINATIONS):
            if any(sizes):
                yield self._shifted(dict(zip(self._slopes_of(name), sizes, strict=True)))
        for way in sections.ways_cut(self._variant.asked(name), state.model):
            yield from (
                solution_in(self._truth, each) for each in sections.either_side(state, way, errors)
            )
            if cut := sections.latest_cut(self._variant, self._offsets(earlier)):
                yield solution_in(self._truth, sections.with_action(state, cut))

    def _changes(self, target: Key, errors: Terms) -> list[float]:
        """How far off one force may be: as already answered, by an equation, or not at all."""
        if target in errors:
            return [errors[target]]
        changes = [
            -sum(terms.get(key, 0.0) * size for key, size in errors.items()) / terms[target]
            for terms in self._free_bodies.equations(target, errors)
        ]
        return list(dict.fromkeys([*(float(f"{change:.7g}") for change in changes), 0.0]))

    def _by_geometry(self, name: str, earlier: list[str]) -> Iterator[Solution]:
        """Equilibrium at the angle or length that the student found."""
        searched = dict(searched_values(self._truth))
        for other, (offset, *_) in self._offsets(earlier).items():
            single = self._variant.asked(other).single
            if single and isinstance(single.node, Name) and single.node.label in searched:
                searched[single.node.label] += offset
        if searched != searched_values(self._truth):
            yield Solution(self._truth.setting, [Found(searched, self._truth.found[0].outcome)])
            yield on_paper(self._truth.setting, searched)

    def _by_resultant(self, name: str, earlier: list[str]) -> Iterator[Solution]:
        """A force system with the resultant and the moment that the student found."""
        model = self._truth.model
        if not model.is_force_system or self._variant.unknowns or not model.points:
            return
        errors = {"resultant": [0.0] * model.dimensions, "moment": [0.0] * model.moment_components}
        about = (0.0,) * model.dimensions
        offsets = self._offsets(earlier)
        for other in self._variant.asked_names[: self._variant.asked_names.index(name)]:
            single = self._variant.asked(other).single
            if single and isinstance(single.node, Call) and single.node.label in errors:
                first = AXES.index(single.axis or "x")
                for axis, offset in enumerate(offsets.get(other, ()), first):
                    errors[single.node.label][axis] = offset
                if single.node.parts:
                    about = components(single.node.parts[0].value(self._variant.scope))
        force, moment = map(tuple, errors.values())
        if any(force + moment):
            yield self._variant.solve(
                partial(_with_wrench, force=force, moment=moment, about=about)
            )

    def _offsets(self, names: list[str]) -> dict[str, Vector]:
        """How far off is the query behind each answer that is just one, in the file's units."""
        return {
            name: vectors.scale(self._offset(name), asked.single.sign * asked.size_in_file)
            for name in names
            if (asked := self._variant.asked(name)).single
        }

    def _offset(self, name: str) -> Vector:
        return vectors.subtract(self._wrong[name], _value(self._truth, name))

    def _errors_in(self, name: str) -> Terms:
        """The errors in unknown forces that an answer amounts to, where it tells."""
        if name not in self._errors:
            self._errors[name] = {}
            slopes, offset = self._slopes_of(name), self._offset(name)
            if 0 < len(slopes) <= len(offset):
                sizes = np.linalg.lstsq(np.array(list(slopes.values())).T, offset, rcond=None)[0]
                errors = dict(zip(slopes, sizes.tolist(), strict=True))
                with suppress(*NO_ANSWER):
                    miss = vectors.distance(_value(self._shifted(errors), name), self._wrong[name])
                    self._errors[name] = errors if miss <= 0.01 * vectors.norm(offset) else {}
        return self._errors[name]

    def _slopes_of(self, name: str) -> dict[Key, Vector]:
        """How a question's value moves with each unknown force that it is made of."""
        if name not in self._slopes:
            step = 1e-3 * (self._truth.scales.force or 1.0)
            value = _value(self._truth, name)
            self._slopes[name] = {}
            for key in self._keys_named(name):
                with suppress(*NO_ANSWER):
                    change = vectors.subtract(_value(self._shifted({key: step}), name), value)
                    if vectors.norm(change) > 1e-9 * vectors.norm(value):
                        self._slopes[name][key] = vectors.scale(change, 1 / step)
        return self._slopes[name]

    def _keys_named(self, name: str) -> list[Key]:
        asked, forces = self._variant.asked(name), self._truth.state.forces
        sources = self._variant.depends_on(asked.formula) if asked.formula else frozenset()
        if any(call.label in ("least", "greatest") for call in asked.queries):
            return []
        keys = [Key("load", unknown) for unknown in sorted(sources)]
        for call in asked.queries:
            first, second = [*(part.label for part in call.parts), "", ""][:2]
            if call.label == "axial":
                keys += [Key("bar", first, second), Key("bar", second, first)]
            elif call.label in ("normal", "friction"):
                keys.append(Key("normal", first))
            keys += [key for key in forces if key[:2] == (_KIND_OF_KEY.get(call.label), first)]
        return [key for key in dict.fromkeys(keys) if key in forces]

    def _shifted(self, errors: Terms) -> Solution:
        return solution_in(self._truth, sections.shifted(self._truth.state, errors))

    @cached_property
    def _free_bodies(self) -> FreeBodies:
        return FreeBodies(self._truth.state.system, limits_reached(self._truth))


def _value(solution: Solution, name: str) -> Vector:
    return components(solution.reference(name).value)


def _with_wrench(model: Model, force: Vector, moment: Vector, about: Vector) -> Model:
    at, position = next(iter(model.points.items()))
    couple = vectors.add(moment, vectors.cross(vectors.subtract(about, position), force))
    return replace(model, loads=(*model.loads, Force(at, force), Couple(at, couple)))
