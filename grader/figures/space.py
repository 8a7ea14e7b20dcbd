"""What is told of places and directions in space."""

import math
from typing import NamedTuple

from grader.figures.lettering import Label, symbol, words
from grader.figures.loading import PointLoad
from grader.figures.scene import Scene
from grader.figures.wording import is_exact, is_same, number, size
from grader.problems.expressions.tree import Name
from grader.problems.units import ANGLE
from grader.statics import vectors
from grader.statics.model import Support
from grader.statics.vectors import Vector


class SpaceAngle(NamedTuple):
    start: Vector
    end: Vector
    label: Label
    between: str  # its arms, in words


class Direction(NamedTuple):
    """Told by angles, or by a vector, or by neither where the figure shows it already."""

    angles: tuple[SpaceAngle, ...] = ()
    vector: Label = ()


class Space:
    def __init__(self, scene: Scene) -> None:
        self._scene, self._givens, self._wording = scene, scene.givens, scene.wording

    def coordinates(self, name: str) -> Label:
        givens = self._givens
        if "dimensions" in givens.hidden:
            return ()
        node = givens.definition(name) or Name(name)
        now, nudged = givens.model.points[name], givens.nudged_model.points[name]
        return _in_brackets(self._wording.components(node, now, nudged))

    def direction(self, load: PointLoad) -> Direction:
        givens, source = self._givens, load.source
        if load.in_components or load.toward or source is None or axis_name(load.direction):
            return Direction()
        if self.line_along(load):
            return Direction()
        if angles := self._angles(load):
            return Direction(angles)
        value, nudged = givens.value(source), givens.nudged(source)
        if not isinstance(value, tuple):
            return Direction()
        if (
            not all(map(is_exact, value))
            and (inputs := givens.inputs(source))
            and inputs <= givens.stated
        ):
            return Direction()
        if vectors.dot(value, load.direction) < 0:
            value = nudged = vectors.scale(value, -1)
            source = Name("")
        return Direction(vector=_in_brackets(self._wording.components(source, value, nudged)))

    def line_along(self, load: PointLoad) -> tuple[str, str] | None:
        """The drawn line that a load's direction was taken from, in the load's own sense."""
        points, layout = self._scene.model.points, self._scene.layout
        used = set(self._givens.points_in(load.source)) if load.source else set()
        for ends in layout.guides + layout.solid + layout.cords:
            along = vectors.subtract(points[ends[1]], points[ends[0]])
            if set(ends) <= used and any(along):
                agreement = vectors.dot(vectors.unit(along), load.direction)
                if is_same(abs(agreement), 1):
                    return ends if agreement > 0 else (ends[1], ends[0])
        return None

    def _angles(self, load: PointLoad) -> tuple[SpaceAngle, ...]:
        """The author's angles, found among those to the axes, to a plane, and within that plane."""
        givens, direction = self._givens, load.direction
        axes = [vectors.scale(axis, sense) for sense in (1, -1) for axis in vectors.axes(3)]
        pairs = [(axis, direction, f"the {axis_name(axis)} direction and itself") for axis in axes]
        for normal, plane in zip(vectors.axes(3), ("y–z", "x–z", "x–y"), strict=True):
            shadow = vectors.unit(vectors.across(direction, normal))
            pairs.append((shadow, direction, f"the {plane} plane and itself"))
            pairs += [
                (
                    axis,
                    shadow,
                    f"the {axis_name(axis)} direction and its shadow on the {plane} plane",
                )
                for axis in axes
                if not vectors.dot(axis, normal)
            ]
        found = []
        for name in self._wording.angles_in(load.source) if load.source else ():
            degrees = size(givens.value(Name(name)))
            is_secret = name in givens.secrets
            label = symbol(name) if is_secret else words(self._wording.measured(degrees, ANGLE))
            for pair in pairs:
                if 0 < degrees < 180 and is_same(
                    vectors.dot(*pair[:2]), math.cos(math.radians(degrees))
                ):
                    found.append(SpaceAngle(pair[0], pair[1], label, pair[2]))
                    pairs.remove(pair)
                    break
        return tuple(found)


def axis_name(direction: Vector) -> str:
    """Such as +x or −z, if the direction lies along an axis."""
    names = [
        f"{'+' if part > 0 else '−'}{name}"
        for name, part in zip("xyz", direction, strict=False)
        if abs(part) > 1e-12
    ]
    return names[0] if len(names) == 1 else ""


def held_by(support: Support) -> list[str]:
    """What a support that holds only some directions does hold, a line for forces and for couples."""
    return [
        f"{verb} {', '.join(map(direction_name, directions))}"
        for verb, directions in (("holds along", support.forces), ("holds about", support.moments))
        if directions
    ]


def direction_name(direction: Vector) -> str:
    if name := axis_name(direction):
        return name[1]
    smallest = min(abs(part) for part in direction if abs(part) > 1e-12)
    multiples = [vectors.scale(direction, times / smallest) for times in range(1, 13)]
    whole = next((v for v in multiples if all(is_same(p, round(p)) for p in v)), direction)
    return f"({', '.join(map(number, whole))})"


def _in_brackets(parts: list[Label]) -> Label:
    separated = [piece for part in parts for piece in (", ", part)]
    return words("(", *separated[1:], ")")  # type: ignore[arg-type]
