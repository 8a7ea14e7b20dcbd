"""Builds the statics model that a problem describes, at given values of its names."""

from itertools import pairwise

from grader.problems.errors import ProblemError
from grader.problems.expressions import Scope
from grader.problems.expressions.functions import polar
from grader.problems.fields import Direction, Formula
from grader.problems.schema import BodySpec, ContactSpec, Document, DrumSpec, LoadSpec, SupportSpec
from grader.problems.structure import points_of
from grader.statics import model, vectors
from grader.statics.members import ROUNDING
from grader.statics.model import Model
from grader.statics.vectors import Vector


class ModelBuilder:
    def __init__(self, document: Document, dimensions: int) -> None:
        self._document, self._dimensions = document, dimensions
        self._bars = tuple((str(a), str(b)) for run in document.bars for a, b in pairwise(run))
        self._cables = tuple(model.Cable(name, run) for name, run in document.cables.items())
        self._axes = vectors.axes(dimensions)
        self._moment_axes = vectors.axes(1 if dimensions == 2 else 3)
        # Only a radius makes a body differ from one variant to the next.
        shapes = document.bodies.items()
        self._rigid = {name: _body(name, spec, Scope()) for name, spec in shapes if not spec.radius}
        self._bodies_at: dict[str, list[str]] = {}
        for name, body in document.bodies.items():
            for point in points_of(body):
                self._bodies_at.setdefault(point, []).append(name)

    def build(self, scope: Scope) -> Model:
        document = self._document
        pulleys: dict[str, model.Pulley] = {
            point: model.Pulley(_at_least_zero(spec.radius, scope, "A radius"), spec.wrap == "cw")
            for point, spec in document.pulleys.items()
        }
        pulleys |= {point: self._drum(point, spec, scope) for point, spec in document.drums.items()}
        springs = [
            model.Spring(
                name,
                (spec.along[0], spec.along[1]),
                _at_least_zero(spec.stiffness, scope, "A stiffness"),
                _at_least_zero(spec.length, scope, "A spring's length"),
            )
            for name, spec in document.springs.items()
        ]
        limits = (document.capacity.tension, document.capacity.compression)
        return Model(
            points={
                str(name): self._vector(at, scope, name) for name, at in document.points.items()
            },
            bars=self._bars,
            bodies=tuple(
                self._rigid.get(name) or _body(name, spec, scope)
                for name, spec in document.bodies.items()
            ),
            cables=self._cables,
            pulleys=pulleys,
            springs=tuple(springs),
            supports=tuple(self._support(*item, scope) for item in document.supports.items()),
            contacts=tuple(self._contact(*item, scope) for item in document.contacts.items()),
            loads=self.loads(scope),
            capacity=model.Capacity(
                *(_at_least_zero(each, scope, "A capacity") if each else None for each in limits)
            ),
        )

    def loads(self, scope: Scope) -> tuple[model.Load, ...]:
        return tuple(self._load(spec, scope) for spec in self._document.loads)

    def _vector(self, formula: Formula, scope: Scope, name: str | None = None) -> Vector:
        value = formula.value(scope) if name is None else scope.values[name]
        if not isinstance(value, tuple) or len(value) != self._dimensions:
            raise formula.error(f"This problem's vectors have {self._dimensions} components.")
        return value

    def _direction(self, formula: Direction, scope: Scope) -> Vector:
        if formula.word:
            vector = formula.words[formula.word][: self._dimensions]
            if any(vector):
                return vector
        elif isinstance(angle := formula.value(scope), tuple):
            vector = self._vector(formula, scope)
        else:
            vector = (*polar(scope, 1.0, angle), 0.0)[: self._dimensions]
        if not any(vector):
            raise formula.error("A vector of no length has no direction.")
        return vectors.unit(vector)

    def _only_body_at(self, point: str) -> str | None:
        there = self._bodies_at.get(point, [])
        return there[0] if len(there) == 1 else None

    def _drum(self, point: str, spec: DrumSpec, scope: Scope) -> model.Drum:
        turns = _at_least_zero(spec.turns, scope, "A number of turns") if spec.turns else 0
        if spec.turns and abs(turns - round(turns)) > 1e-9:
            raise spec.turns.error("'turns' counts whole turns, beyond the arc between tangents.")
        circles = [name for name, body in self._document.bodies.items() if body.circle == point]
        return model.Drum(
            _at_least_zero(spec.radius, scope, "A radius"),
            spec.wrap == "cw",
            _at_least_zero(spec.friction, scope, "A coefficient of friction"),
            round(turns),
            spec.body or next(iter(circles), None) or self._only_body_at(point),
            spec.sliding,
        )

    def _support(self, point: str, spec: SupportSpec, scope: Scope) -> model.Support:
        body = spec.body or self._only_body_at(point)
        if spec.kind == "pin":
            return model.Support(point, "pin", self._axes)
        if spec.kind == "fixed":
            return model.Support(point, "fixed", self._axes, self._moment_axes, body)
        if spec.kind or spec.roller:
            along = self._direction(spec.roller, scope) if spec.roller else self._axes[1]
            return model.Support(point, "roller", (along,))
        forces = tuple(self._direction(axis, scope) for axis in spec.holds)
        if self._dimensions == 3:
            moments = tuple(self._direction(axis, scope) for axis in spec.holds_about)
        elif all(axis.word == "z" for axis in spec.holds_about):
            moments = self._moment_axes[: len(spec.holds_about)]
        else:
            raise ProblemError("In the plane, a support can hold only about z.", spec.line)
        return model.Support(point, "partial", forces, moments, body if moments else None)

    def _contact(self, name: str, spec: ContactSpec, scope: Scope) -> model.Contact:
        normal = self._direction(spec.normal, scope)
        static, kinetic = (
            _at_least_zero(given, scope, "A coefficient of friction") if given else None
            for given in (spec.friction, spec.kinetic)
        )
        sliding = None
        if spec.sliding:
            along = vectors.across(self._direction(spec.sliding, scope), normal)
            if vectors.norm(along) < 1e-6:
                raise spec.sliding.error(f"{name} cannot slide along its own normal.")
            sliding = vectors.unit(along)
        points = tuple(dict.fromkeys(spec.along)) if spec.along else (str(spec.at),)
        friction = static if static is not None else kinetic or 0.0
        return model.Contact(
            name, points, normal, spec.body, spec.against, friction, kinetic, sliding
        )

    def _load(self, spec: LoadSpec, scope: Scope) -> model.Load:
        at, direction = str(spec.at), self._aim(spec, scope)
        size = spec.force or spec.couple
        if size is None:
            assert spec.along and direction
            self._check_straight(spec, scope)
            intensities = tuple(value.number(scope) for value in spec.intensity)
            ends = (spec.along[0], spec.along[-1])
            return model.LineLoad(ends, intensities, direction, spec.per != "length", spec.body)
        if direction:
            vector = vectors.scale(direction, size.number(scope))
        elif spec.couple and self._dimensions == 2:
            vector = (size.number(scope),)
        else:
            vector = self._vector(size, scope)
        return (model.Force if spec.force else model.Couple)(at, vector, spec.body)

    def _aim(self, spec: LoadSpec, scope: Scope) -> Vector | None:
        if not (spec.toward and spec.at):
            return self._direction(spec.direction, scope) if spec.direction else None
        along = vectors.subtract(self._point(spec.toward, scope), self._point(spec.at, scope))
        if not any(along):
            cause = f"The load at {spec.at} has no direction: {spec.toward} is in the same place."
            raise ProblemError(cause, spec.line)
        return vectors.unit(along)

    def _check_straight(self, spec: LoadSpec, scope: Scope) -> None:
        places = [self._point(name, scope) for name in spec.along or ()]
        length = sum(vectors.distance(*step) for step in pairwise(places))
        # A point that lies off the middle by a share s of the length adds 2s² to it.
        if length > vectors.distance(places[0], places[-1]) * (1 + 2 * ROUNDING**2):
            cause = "A distributed load needs a straight run. Give each stretch a load of its own."
            raise ProblemError(cause, spec.line)

    def _point(self, name: str, scope: Scope) -> Vector:
        return self._vector(self._document.points[name], scope, name)


def _body(name: str, spec: BodySpec, scope: Scope) -> model.Body:
    return model.Body(
        name,
        members=tuple(step for run in spec.members for step in pairwise(run)),
        outline=tuple(dict.fromkeys(spec.polygon or ())),
        centre=spec.circle,
        radius=_at_least_zero(spec.radius, scope, "A radius") if spec.radius else 0.0,
        carries=tuple(spec.carries),
    )


def _at_least_zero(formula: Formula, scope: Scope, what: str) -> float:
    value = formula.number(scope)
    if value < 0:
        raise formula.error(f"{what} cannot be negative, and this is {value:g}.")
    return value
