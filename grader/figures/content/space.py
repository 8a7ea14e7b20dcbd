"""What is told of places and directions in space."""

import math
from itertools import pairwise
from typing import NamedTuple

from grader.figures.content.loading import PointLoad
from grader.figures.content.scene import Scene
from grader.figures.content.wording import is_exact, is_same, number, size
from grader.figures.lettering import Label, words
from grader.problems.expressions import Node, Value
from grader.problems.expressions.tree import Name
from grader.problems.units import ANGLE
from grader.statics import vectors
from grader.statics.model import Contact, Support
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
        """Empty where the author hides them, or hides a point that only helps the drawing."""
        givens = self._givens
        node = givens.definition(name) or Name(name)
        now, nudged = givens.model.points[name], givens.nudged_model.points[name]
        is_needed = name in self._scene.layout.loaded and all(map(is_exact, now))
        if not self._scene.has_dimensions or (name in givens.hidden and not is_needed):
            return ()
        return _in_brackets(self._wording.components(node, now, nudged))

    @property
    def caption(self) -> str:
        unit = self._givens.variant.units.length.symbol
        return f"Coordinates in {'inches' if unit == 'in' else unit}"

    def lengths(self) -> list[tuple[str, str, Label]]:
        """The distances that the author's hints ask for."""
        models = self._givens.model, self._givens.nudged_model
        return [
            (a, b, label)
            for run in self._givens.document.figure.dimensions
            for a, b in pairwise(run)
            for now, nudged in [[math.dist(model.points[a], model.points[b]) for model in models]]
            if (label := self._wording.length(now, nudged, rounded=True))
        ]

    def corners(self) -> list[tuple[str, SpaceAngle]]:
        """The angles that the author's hints ask for, each with its vertex."""
        found = []
        for first, vertex, second in self._givens.document.figure.angles:
            arms = [
                [
                    vectors.subtract(model.points[end], model.points[vertex])
                    for end in (first, second)
                ]
                for model in (self._givens.model, self._givens.nudged_model)
            ]
            if any(vectors.cross(*arms[0])):
                now, nudged = (
                    math.degrees(math.atan2(vectors.norm(vectors.cross(*pair)), vectors.dot(*pair)))
                    for pair in arms
                )
                if label := self._wording.angle(now, nudged, rounded=True):
                    start, end = map(vectors.unit, arms[0])
                    found.append(
                        (str(vertex), SpaceAngle(start, end, label, f"{first} and {second}"))
                    )
        return found

    def direction(self, load: PointLoad) -> Direction:
        givens, source = self._givens, load.source
        if load.in_components or load.toward or source is None or axis_name(load.direction):
            return Direction()
        if self.line_along(load):
            return Direction()
        if angles := self._angles(load, source):
            return Direction(angles)
        node = self._written_vector(source, load.direction)
        if node is None:
            return Direction()
        value, inputs = givens.value(node), givens.inputs(node)
        assert isinstance(value, tuple)
        if inputs and inputs <= givens.stated and not all(map(is_exact, value)):
            return Direction()
        return Direction(vector=self._as_written(node, load.direction))

    def normal(self, contact: Contact) -> Label:
        """A contact's normal as the author wrote it, unless an axis or a drawn line gives it."""
        written = self._givens.document.contacts[contact.name].normal
        if axis_name(contact.normal) or contact.name in self._scene.layout.normal_lines:
            return ()
        node = self._written_vector(written.tree, contact.normal) or written.tree
        return self._as_written(node, contact.normal)

    def _written_vector(self, source: Node, direction: Vector) -> Node | None:
        """The innermost vector that points this way is the one that the author wrote down."""
        parts, value = self._givens.parts, self._givens.value
        written = [part for part in parts(source) if _is_along(value(part), direction)]
        return min(written, key=lambda part: len(list(parts(part))), default=None)

    def _as_written(self, node: Node, direction: Vector) -> Label:
        value, nudged = self._givens.value(node), self._givens.nudged(node)
        assert isinstance(value, tuple)
        sign = "−" if vectors.dot(value, direction) < 0 else ""
        return words(sign, _in_brackets(self._wording.components(node, value, nudged)))

    def line_along(self, load: PointLoad) -> tuple[str, str] | None:
        """The drawn line that a load's direction was taken from, in the load's own sense."""
        points, layout = self._scene.model.points, self._scene.layout
        used = set(self._givens.points_in(load.source)) if load.source else set()
        for start, end in layout.guides + layout.solid + layout.cords:
            along = vectors.subtract(points[end], points[start])
            if ({start, end} <= used or load.at in (start, end)) and _is_along(
                along, load.direction
            ):
                return (start, end) if vectors.dot(along, load.direction) > 0 else (end, start)
        return None

    def _angles(self, load: PointLoad, source: Node) -> tuple[SpaceAngle, ...]:
        """The angles that the author wrote, if they are enough to fix the direction."""
        givens = self._givens
        calls = [node for node in givens.parts(source) if node.label in ("sin", "cos", "tan")]
        families = _families(load.direction)
        found = []
        for node in dict.fromkeys(givens.resolved(call.parts[0]) for call in calls if call.parts):
            cosine = math.cos(math.radians(size(givens.value(node))))
            matches = [
                (family, angle)
                for family in families
                for angle in family
                if 0 < abs(cosine) < 1 and is_same(vectors.dot(angle.start, angle.end), cosine)
            ]
            if matches:
                families.remove(matches[0][0])
                label = self._wording.magnitude(node, ANGLE)
                found.append(matches[0][1]._replace(label=label))
        is_enough = len(found) >= sum(abs(part) > 1e-12 for part in load.direction) - 1
        return tuple(found) if is_enough else ()


def _is_along(value: Value, direction: Vector) -> bool:
    if not isinstance(value, tuple) or len(value) != 3 or not any(value):
        return False
    return is_same(abs(vectors.dot(vectors.unit(value), direction)), 1)


def _families(direction: Vector) -> list[list[SpaceAngle]]:
    """The angles that a direction makes with axes and planes, grouped where they say the same."""
    both_ways = [vectors.scale(axis, sense) for sense in (1, -1) for axis in vectors.axes(3)]
    rises, swings = [], []
    for index, plane in enumerate(("y–z", "x–z", "x–y")):
        shadow = vectors.unit(vectors.across(direction, both_ways[index]))
        rises.append(
            [SpaceAngle(a, direction, (), f"it and {axis_name(a)}") for a in both_ways if a[index]]
            + [SpaceAngle(shadow, direction, (), f"it and the {plane} plane")]
        )
        swings.append(
            [
                SpaceAngle(a, shadow, (), f"{axis_name(a)} and its shadow on the {plane} plane")
                for a in both_ways
                if not a[index]
            ]
        )
    # A direction that lies in a plane needs only its angle within it.
    flat = [swing for swing, part in zip(swings, direction, strict=True) if abs(part) < 1e-12]
    return flat or [rises[1], rises[0], rises[2], swings[1], swings[2], swings[0]]


def axis_name(direction: Vector) -> str:
    """Such as +x or −z, if the direction lies along an axis."""
    names = [
        f"{'+' if part > 0 else '−'}{name}"
        for name, part in zip("xyz", direction, strict=False)
        if abs(part) > 1e-12
    ]
    return names[0] if len(names) == 1 else ""


def held_by(support: Support) -> list[str]:
    """What a partial support holds: a line for its forces, and one for its couples."""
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
    return words("(", *separated[1:], ")")
