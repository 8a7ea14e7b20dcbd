"""A structure and its loads, as plain numbers in one consistent set of units.

Directions are unit vectors. A moment is a vector of one component in the plane, three in space.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from grader.statics import vectors
from grader.statics.vectors import Vector

Ends = tuple[str, str]


@dataclass(frozen=True)
class Body:
    """One rigid body: straight `members`, a polygon's `outline`, or a circle about `centre`."""

    name: str
    members: tuple[Ends, ...] = ()
    outline: tuple[str, ...] = ()
    centre: str | None = None
    radius: float = 0.0
    carries: tuple[str, ...] = ()

    @cached_property
    def points(self) -> tuple[str, ...]:
        ends = [point for member in self.members for point in member]
        centre = [self.centre] if self.centre else []
        return tuple(dict.fromkeys([*ends, *self.outline, *centre, *self.carries]))

    @property
    def sides(self) -> tuple[Ends, ...]:
        return tuple(zip(self.outline, self.outline[1:] + self.outline[:1], strict=True))


@dataclass(frozen=True)
class Cable:
    name: str
    run: tuple[str, ...]


@dataclass(frozen=True)
class Pulley:
    """A free wheel on a pin. `clockwise` is how a cable turns as its run goes."""

    radius: float
    clockwise: bool


@dataclass(frozen=True)
class Drum(Pulley):
    """A rough drum that is part of `body`, or of the ground, so the tension changes across it."""

    friction: float = 0.0
    turns: int = 0  # whole turns beyond the arc between the tangents
    body: str | None = None
    sliding: Literal["forward", "backward"] | None = None  # the cable's slip, along its run


@dataclass(frozen=True)
class Spring:
    name: str
    ends: Ends
    stiffness: float
    free_length: float


@dataclass(frozen=True)
class Support:
    """Holds its pin along each of `forces`, and `body` about each of `moments`."""

    at: str
    kind: Literal["pin", "fixed", "roller", "partial"]
    forces: tuple[Vector, ...]
    moments: tuple[Vector, ...] = ()
    body: str | None = None


@dataclass(frozen=True)
class Contact:
    """Pushes `body` (or the pin) along `normal`, at one point or over the face between several."""

    name: str
    points: tuple[str, ...]
    normal: Vector
    body: str | None = None
    against: str | None = None
    friction: float = 0.0
    kinetic: float | None = None
    sliding: Vector | None = None  # the way that the body moves along the surface

    @property
    def sliding_friction(self) -> float:
        return self.friction if self.kinetic is None else self.kinetic


@dataclass(frozen=True)
class Force:
    """On the pin at `at`, or on `body` at that position."""

    at: str
    force: Vector
    body: str | None = None


@dataclass(frozen=True)
class Couple:
    at: str
    moment: Vector
    body: str | None = None


@dataclass(frozen=True)
class LineLoad:
    """One intensity is uniform, two are linear, three are parabolic (start, middle, end)."""

    ends: Ends
    intensities: tuple[float, ...]
    direction: Vector
    per_projection: bool = False
    body: str | None = None


Load = Force | Couple | LineLoad


@dataclass(frozen=True)
class Capacity:
    tension: float | None = None
    compression: float | None = None


@dataclass(frozen=True)
class UnknownLoad:
    """A size that equilibrium decides. `loads` is what one of it adds to each of the model's."""

    name: str
    loads: tuple[Load, ...]


@dataclass(frozen=True)
class Model:
    """`pulleys` holds drums too, by their centres. `loads` keep the order of the problem file."""

    points: Mapping[str, Vector]
    bars: tuple[Ends, ...] = ()
    bodies: tuple[Body, ...] = ()
    cables: tuple[Cable, ...] = ()
    pulleys: Mapping[str, Pulley] = field(default_factory=dict)
    springs: tuple[Spring, ...] = ()
    supports: tuple[Support, ...] = ()
    contacts: tuple[Contact, ...] = ()
    loads: tuple[Load, ...] = ()
    capacity: Capacity = Capacity()
    unknown_loads: tuple[UnknownLoad, ...] = ()

    @cached_property
    def dimensions(self) -> int:
        return len(next(iter(self.points.values()), (0, 0)))

    @property
    def moment_components(self) -> int:
        return 1 if self.dimensions == 2 else 3

    @cached_property
    def length_scale(self) -> float:
        """The diagonal of the box around the points, or 1 where they all coincide."""
        sides = tuple(max(axis) - min(axis) for axis in zip(*self.points.values(), strict=True))
        return vectors.norm(sides) or 1.0

    @property
    def drums(self) -> dict[str, Drum]:
        return {at: drum for at, drum in self.pulleys.items() if isinstance(drum, Drum)}

    @property
    def is_force_system(self) -> bool:
        """Loads that nothing holds, of which only resultants can be asked."""
        return not (self.supports or self.contacts or self.drums)

    def bodies_at(self, point: str) -> list[Body]:
        return [body for body in self.bodies if point in body.points]

    def spring_tension(self, spring: Spring) -> float:
        length = vectors.distance(*(self.points[end] for end in spring.ends))
        return spring.stiffness * (length - spring.free_length)
