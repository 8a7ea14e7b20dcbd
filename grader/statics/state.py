"""One set of forces that holds a structure in equilibrium."""

from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from grader.statics import cables, internal, loads, vectors
from grader.statics.diagrams import Diagrams
from grader.statics.errors import StaticsError
from grader.statics.model import Contact, Model, Support
from grader.statics.system import Key, System
from grader.statics.vectors import Vector


@lru_cache(maxsize=4096)
def _bar_keys(first: str, second: str) -> tuple[Key, Key]:
    return Key("bar", first, second), Key("bar", second, first)


@dataclass
class State:
    system: System
    forces: dict[Key, float]
    _diagrams: dict[tuple[str, str], Diagrams] = field(default_factory=dict, repr=False)

    @cached_property
    def load_sizes(self) -> dict[str, float]:
        names = [unknown.name for unknown in self.system.model.unknown_loads]
        return {name: self.forces[Key("load", name)] for name in names}

    @cached_property
    def model(self) -> Model:
        """With each unknown load at its size in this state."""
        return loads.with_sizes(self.system.model, self.load_sizes)

    @property
    def is_accelerating(self) -> bool:
        """Whether a body slips, and its inertia stands among the forces."""
        return any(key.kind == "extra" for key in self.forces)

    def axial(self, first: str, second: str) -> float:
        """Tension is positive. A straight member of a body will do, if its force does not vary."""
        for key in _bar_keys(first, second):
            if key in self.forces:
                return self.forces[key]
        return self.diagrams(first, second).axial.constant()

    def tension(self, name: str, near: str | None = None) -> float:
        """Of a spring or a cable. Drums change a cable's, so `near` picks the span to a point."""
        for spring in self.model.springs:
            if spring.name == name:
                return self.model.spring_tension(spring)
        if near is None:
            return self.forces[Key("cable", name, 0)]
        cable = next(cable for cable in self.model.cables if cable.name == name)
        path = cables.stretches(self.model, cable)
        span = next(stretch.span for stretch in path if near in stretch.ends)
        return self.forces[Key("cable", name, span)]

    def reaction(self, point: str) -> Vector:
        parts = [
            vectors.scale(direction, self.forces[Key("reaction", point, index)])
            for index, direction in enumerate(self._support(point).forces)
        ]
        return vectors.total(parts, self.model.dimensions)

    def reaction_moment(self, point: str) -> Vector:
        parts = [
            vectors.scale(axis, self.forces.get(Key("reaction_moment", point, index), 0.0))
            for index, axis in enumerate(self._support(point).moments)
        ]
        return vectors.total(parts, self.model.moment_components)

    def pin_force(self, point: str, body: str) -> Vector:
        axes = range(self.model.dimensions)
        return tuple(self.forces[Key("hinge", point, (body, axis))] for axis in axes)

    def normal(self, name: str) -> float:
        corners = range(len(self._contact(name).points))
        return sum(self.forces[Key("normal", name, corner)] for corner in corners)

    def friction(self, name: str) -> Vector:
        """On the part that the contact pushes."""
        contact = self._contact(name)
        if contact.sliding:
            return vectors.scale(contact.sliding, -contact.sliding_friction * self.normal(name))
        parts = [
            vectors.scale(tangent, self.forces.get(Key("friction", name, (corner, axis)), 0.0))
            for corner in range(len(contact.points))
            for axis, tangent in enumerate(vectors.tangents(contact.normal))
        ]
        return vectors.total(parts, self.model.dimensions)

    def diagrams(self, first: str, second: str) -> Diagrams:
        """Axial force, shear and bending on the straight way from one point to another."""
        if self.is_accelerating:
            raise StaticsError("Statics does not fix the internal forces of a body that slips.")
        if (first, second) not in self._diagrams:
            found = internal.diagrams(self.model, self.system, self.forces, (first, second))
            self._diagrams[first, second] = found
        return self._diagrams[first, second]

    def _support(self, point: str) -> Support:
        return next(support for support in self.model.supports if support.at == point)

    def _contact(self, name: str) -> Contact:
        return next(contact for contact in self.model.contacts if contact.name == name)
