"""The answers that each common mistake gives for one variant."""

import math
import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, partial
from itertools import product
from typing import NamedTuple

from grader.marking.bands import Band, band_of, components
from grader.marking.diagnosis import alterations, centroids
from grader.marking.diagnosis.advice import load_in_words
from grader.marking.diagnosis.replay import (
    NO_ANSWER,
    Replay,
    at_extreme,
    limits_at_extreme,
    limits_reached,
    searched_values,
)
from grader.problems import Question, Reference, Variant
from grader.problems.expressions import Node
from grader.problems.expressions.tree import Call
from grader.problems.units import ANGLE, MASS, Unit
from grader.statics import loads, vectors
from grader.statics.model import Capacity, LineLoad, Model
from grader.statics.system import LimitName

# How many of a unit's neighbour make one of it, or the reverse.
_NEIGHBOURS = {
    "km": (1000,),
    "m": (100, 1000),
    "cm": (10, 100),
    "mm": (10, 1000),
    "ft": (12,),
    "in": (12,),
    "%": (100,),
    **dict.fromkeys(("mN", "N", "kN", "MN", "lb", "kip", "g", "kg", "Mg"), (1000,)),
    **dict.fromkeys(("Pa", "kPa", "MPa", "psi", "ksi"), (1000,)),
}
_OTHER_END = {"least": "greatest", "greatest": "least"}
_SLIPS = ("slip", "belt")
_RADIAN = math.pi / 180
_TRIGONOMETRY = re.compile(r"(?:sin|cos|tan|polar) *\(")


class Explanation(NamedTuple):
    """A student who made the mistake `code`, with `subject`, would answer within `band`."""

    code: str
    band: Band
    subject: str = ""
    replay: Replay | None = None

    def is_possible(self) -> bool:
        return self.replay is None or self.replay.is_possible()


class _Mistake(NamedTuple):
    code: str
    replay: Replay
    subject: str = ""


def opposites(right: Band) -> list[Band]:
    """The right answer with its sign, or the signs of some components, reversed."""
    signs = list(product((1, -1), repeat=len(right.centre)))[1:]
    centres = [
        tuple(s * part for s, part in zip(each, right.centre, strict=True)) for each in signs
    ]
    if right.period:
        centres.append(tuple(angle + right.period / 2 for angle in right.centre))
    return [replace(right, centre=centre) for centre in centres if not right.holds(centre)]


class Mistakes:
    """Each mistake is solved once, and only when an answer needs it."""

    def __init__(self, variant: Variant, relative: float | None) -> None:
        self._variant, self._relative = variant, relative

    def explanations(self, question: Question, right: Band) -> list[Explanation]:
        found = [Explanation("sign", band) for band in opposites(right)]
        found += [
            Explanation(code, Band(vectors.scale(right.centre, factor), right.width * factor))
            for code, factor in self._factors(question.unit)
        ]
        truth = self._variant.solution.reference(question.name)
        for code, replay, subject in self._replays:
            if reference := replay.reference(question.name):
                reference = replace(reference, scale=reference.scale or truth.scale)
                found.append(Explanation(code, self._band(question, reference), subject, replay))
        misplaced = [mistake.replay for mistake in self._replays if mistake.code == "centroid"]
        found += [
            Explanation("centroid", self._band(question, replace(truth, value=value)))
            for value in centroids.inside_a_load(self._variant, question.name, misplaced)
        ]
        found += [
            Explanation("friction_direction", self._band(question, reference))
            for reference in (*self._other_end(question, truth), *self._one_surface_back(question))
        ]
        return [each for each in found if not right.holds(each.band.centre)]

    def asks_coefficient(self, question: Question) -> bool:
        """Friction the wrong way makes a sought one negative, which no model can replay."""
        formula = self._variant.asked(question.name).formula
        contacts = self._variant.definition.document.contacts.values()
        given = [contact.friction.tree for contact in contacts if contact.friction]
        return formula is not None and formula.tree in given

    def _band(self, question: Question, reference: Reference) -> Band:
        return band_of(question, reference, self._relative)

    def _factors(self, unit: Unit) -> Iterator[tuple[str, float]]:
        if unit.dimension == ANGLE:
            yield "radians", _RADIAN if unit.symbol == "°" else 1 / _RADIAN
        if unit.dimension == MASS:
            yield "mass_weight", self._variant.units.g
        steps = [_NEIGHBOURS.get(symbol, ()) for symbol in re.split("[·/]", unit.symbol)]
        for choice in list(product(*((1, *step) for step in steps)))[1:]:
            yield "unit_scale", math.prod(choice)
            yield "unit_scale", 1 / math.prod(choice)

    def _other_end(self, question: Question, truth: Reference) -> Iterator[Reference]:
        """Friction the wrong way turns the least of a range into its greatest."""
        asked = self._variant.asked(question.name)
        is_rough = any(contact.friction for contact in self._model.contacts) or self._model.drums
        if is_rough and asked.formula and any(call.label in _OTHER_END for call in asked.queries):
            with suppress(*NO_ANSWER):
                tree = asked.formula.tree.rewritten(_other_end_of)
                value = components(tree.value(self._variant.solution.cases[0].scope))
                yield replace(truth, value=vectors.scale(value, 1 / asked.size_in_file))

    def _one_surface_back(self, question: Question) -> Iterator[Reference]:
        """An end of a range at which several surfaces slip, with friction wrong at only one."""
        truth, asked = self._variant.solution, self._variant.asked(question.name)
        limits = limits_at_extreme(truth, asked)
        names = _slipping(limits)
        for name in names if len(names) > 1 else ():
            with suppress(*NO_ANSWER):
                yield at_extreme(truth, asked, truth.setting, _reversed(limits, [name]))

    @property
    def _model(self) -> Model:
        return self._variant.solution.model

    @property
    def _reached(self) -> tuple[LimitName, ...]:
        return limits_reached(self._variant.solution)

    @cached_property
    def _replays(self) -> list[_Mistake]:
        return [
            *self._omitted_loads(),
            *self._exchanged_sines(),
            *self._radian_mode(),
            *self._misplaced_resultants(),
            *self._masses_as_weights(),
            *self._reversed_friction(),
        ]

    @cached_property
    def _sole_load(self) -> int | None:
        """The one given load, where every force is in proportion to it."""
        variant, model = self._variant, self._model
        if model.springs or model.capacity != Capacity() or not variant.solution.found:
            return None
        if any(unknown.unit.dimension.mass for unknown in variant.unknowns.values()):
            return None
        known = variant.solution.state.system.model.loads
        given = [index for index, load in enumerate(known) if any(loads.size_of(load))]
        return given[0] if len(given) == 1 else None

    def _omitted_loads(self) -> Iterator[_Mistake]:
        variant = self._variant
        # Nobody leaves out the very load that they are solving for.
        unknown = (
            variant.solution.state.system.model.unknown_loads if variant.solution.found else ()
        )
        carriers = [[any(loads.size_of(load)) for load in each.loads] for each in unknown]
        for index, load in enumerate(self._model.loads):
            if not any(carried[index] and sum(carried) == 1 for carried in carriers):
                alter = partial(alterations.without_load, index=index)
                replay = Replay(variant, alter, factor=0 if self._sole_load == index else None)
                yield _Mistake("omitted_load", replay, load_in_words(load))

    @cached_property
    def _inclinations(self) -> dict[tuple[int, str], float]:
        """The angle of each load to each frame that it is inclined to, in degrees."""
        return {
            (index, name): angle / _RADIAN
            for index, load in enumerate(self._model.loads)
            for name, frame in alterations.frames(self._model, index).items()
            if (angle := alterations.inclination(load, frame))
        }

    @cached_property
    def _given_angles(self) -> dict[str, float]:
        variant = self._variant
        return {
            name: value
            for name, value in variant.scope.values.items()
            if isinstance(value, float) and variant.unit_of(name).dimension == ANGLE
        }

    def _exchanged_sines(self) -> Iterator[_Mistake]:
        variant = self._variant
        for index, frame in self._inclinations:
            alter = partial(alterations.resolved, index=index, frame_name=frame)
            yield _Mistake(
                "sin_cos", Replay(variant, alter), load_in_words(self._model.loads[index])
            )
        # Any other given angle belongs to a member, or to a force in space or in a formula.
        covered = [*self._inclinations.values(), *(90 - a for a in self._inclinations.values())]
        for name, angle in self._given_angles.items():
            is_covered = any(math.isclose(angle, other) for other in covered)
            if name in variant.exact and 0 < angle < 90 and not is_covered:
                habits = replace(variant.scope, values={name: 90 - angle})
                yield _Mistake("sin_cos", Replay(variant, habits=habits))

    def _radian_mode(self) -> Iterator[_Mistake]:
        variant = self._variant
        drawn = {name: angle for name, angle in self._given_angles.items() if name in variant.exact}
        if drawn:
            values = {name: angle / _RADIAN for name, angle in drawn.items()}
            habits = replace(variant.scope, values=values)
            yield _Mistake("radians", Replay(variant, habits=habits, limits=self._reached))
        contacts = {contact.name for contact in self._model.contacts}
        slopes = {frame for _, frame in self._inclinations if frame in contacts}
        marked = {
            place: shown
            for place, angle in self._inclinations.items()
            if (shown := self._as_marked(angle, place[1] in slopes))
        }
        has_fixed_angles = bool(marked or _TRIGONOMETRY.search(variant.problem.text_of_file))
        searched = [variant.unit_of(name).dimension for name in searched_values(variant.solution)]
        # Angles may be keyed in whole, from +x, though hardly where a surface sets the axes.
        if has_fixed_angles and ANGLE not in searched and not (drawn and contacts):
            yield _Mistake("radians", Replay(variant, habits=replace(variant.scope, degree=1.0)))
        if len(drawn) == 1 and slopes:
            return
        # Or they are the acute ones of the figure, whose shape stays as it is drawn.
        for on_slope in (False, True):
            chosen = {place: marked[place] for place in marked if (place[1] in slopes) == on_slope}
            if chosen:
                yield _Mistake("radians", Replay(variant, partial(_in_radians, marked=chosen)))

    def _as_marked(self, angle: float, on_slope: bool) -> tuple[float, float] | None:
        """The cosine and sine that radian mode gives. A slope triangle needs no calculator."""
        given = [abs(value) for value in self._given_angles.values()]
        if any(math.isclose(angle, value) for value in given):
            return math.cos(angle), math.sin(angle)
        from_second_axis = any(math.isclose(90 - angle, value) for value in given)
        if not from_second_axis and abs(math.remainder(angle, 0.5)) > 1e-6:
            return None
        if from_second_axis or (on_slope and angle > 45):
            return math.sin(90 - angle), math.cos(90 - angle)
        return math.cos(angle), math.sin(angle)

    def _misplaced_resultants(self) -> Iterator[_Mistake]:
        varying = {
            index: load
            for index, load in enumerate(self._model.loads)
            if isinstance(load, LineLoad) and len(set(load.intensities)) > 1
        }
        for index, load in varying.items():
            seen = {load.intensities}
            for shape, intensities in enumerate(alterations.misplaced_shapes(load.intensities)):
                if intensities not in seen:
                    seen.add(intensities)
                    alter = partial(alterations.misplaced, indexes=[index], shape=shape)
                    yield _Mistake("centroid", Replay(self._variant, alter), load_in_words(load))
        for shape in (0, 1) if len(varying) > 1 else ():
            alter = partial(alterations.misplaced, indexes=varying, shape=shape)
            yield _Mistake("centroid", Replay(self._variant, alter))

    def _masses_as_weights(self) -> Iterator[_Mistake]:
        variant = self._variant
        if re.search(r"\bweight *\(", variant.problem.text_of_file):
            sole = None if self._sole_load is None else variant.document.loads[self._sole_load]
            is_sole_weight = sole and sole.force and sole.force.tree.label == "weight"
            # Kilograms are taken for newtons, or for whatever force unit the problem uses.
            for gravity in dict.fromkeys([round(variant.scope.gravity / variant.units.g, 12), 1.0]):
                habits = replace(variant.scope, gravity=gravity)
                factor = gravity / variant.scope.gravity if is_sole_weight else None
                yield _Mistake("mass_weight", Replay(variant, habits=habits, factor=factor))

    def _reversed_friction(self) -> Iterator[_Mistake]:
        names = _slipping(self._reached)
        names += [contact.name for contact in self._model.contacts if contact.sliding]
        names += [at for at, drum in self._model.drums.items() if drum.sliding]
        for chosen in dict.fromkeys([*((name,) for name in names), tuple(names)] if names else []):
            limits = _reversed(self._reached, chosen)
            alter = partial(alterations.sliding_back, names=chosen)
            yield _Mistake("friction_direction", Replay(self._variant, alter, limits=limits))


def _slipping(limits: Collection[LimitName]) -> list[str]:
    return [limit.name for limit in limits if limit.kind in _SLIPS]


def _reversed(limits: Collection[LimitName], names: Collection[str]) -> list[LimitName]:
    """The same limits, with the named surfaces about to slip the other way."""
    return [
        limit._replace(side=-limit.side) if limit.kind in _SLIPS and limit.name in names else limit
        for limit in limits
    ]


def _in_radians(model: Model, marked: Mapping[tuple[int, str], tuple[float, float]]) -> Model:
    for (index, frame), shares in marked.items():
        model = alterations.resolved(model, index, frame, shares)
    return model


def _other_end_of(node: Node) -> Node:
    return (
        Call(_OTHER_END.get(node.label, node.label), node.parts) if isinstance(node, Call) else node
    )
