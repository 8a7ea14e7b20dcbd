"""The geometry of a plane model, as it is drawn and with its secrets moved."""

from collections.abc import Iterable
from functools import cached_property

from grader.figures.content.bearings import Ray
from grader.figures.content.layout import Layout
from grader.figures.plane import cross, dot, unit
from grader.problems.expressions import Node
from grader.problems.expressions.tree import Call
from grader.statics.model import Ends

ORIGIN = "the origin"  # stands among the points where the axes matter and no point is there
_BY_LENGTH = {"polar", "sin", "cos", "sqrt", "unit"}


class Shape:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.givens = givens = layout.givens
        self.now = {name: complex(*at) for name, at in givens.model.points.items()} | {ORIGIN: 0j}
        moved = givens.nudged_model.points
        self.nudged = {name: complex(*at) for name, at in moved.items()} | {ORIGIN: 0j}
        self.tolerance = 1e-9 * givens.model.length_scale

    def ray(self, start: str, end: str) -> Ray:
        return Ray(
            unit(self.now[end] - self.now[start]),
            unit(self.nudged[end] - self.nudged[start]),
            f"the direction from {start} to {end}",
        )

    def distance(self, start: str, end: str, along: Ray) -> tuple[float, float]:
        """How far `end` is beyond `start` in a direction, now and with the secrets moved."""
        return (
            dot(self.now[end] - self.now[start], along.now),
            dot(self.nudged[end] - self.nudged[start], along.nudged),
        )

    def are_apart(self, first: str, second: str) -> bool:
        return abs(self.now[first] - self.now[second]) > self.tolerance

    def is_midway(self, name: str, start: str, end: str) -> bool:
        return all(
            abs(at[start] + at[end] - 2 * at[name]) <= self.tolerance
            for at in (self.now, self.nudged)
        )

    def sources(self, *names: str) -> list[Node]:
        return [node for name in names if (node := self.givens.definition(name))]

    def functions(self, name: str) -> set[str]:
        """The functions that a point's own formula calls."""
        nodes = [part for node in self.sources(name) for part in self.givens.parts(node)]
        return {node.label for node in nodes if isinstance(node, Call)}

    @cached_property
    def placed_by_length(self) -> list[str]:
        """The points that the author placed at a distance from another, not by coordinates."""
        return [name for name in self.layout.shown if self.functions(name) & _BY_LENGTH]

    def stations(self, names: Iterable[str], along: Ray) -> list[list[str]]:
        """The points in order along a direction, grouped where they are abreast."""
        groups: list[list[str]] = []
        for name in sorted(names, key=lambda name: dot(self.now[name], along.now)):
            if (
                groups
                and max(map(abs, self.distance(groups[-1][0], name, along))) <= self.tolerance
            ):
                groups[-1].append(name)
            else:
                groups.append([name])
        return groups

    @cached_property
    def lines(self) -> list[list[str]]:
        """The straight lines that are drawn, each as its points in order."""
        layout, pulleys = self.layout, self.givens.model.pulleys
        cords = [ends for ends in layout.cords if not any(name in pulleys for name in ends)]
        lines: list[set[str]] = []
        through: dict[str, list[tuple[set[str], Ends]]] = {}
        for ends in layout.solid + cords + layout.guides:
            if not self.are_apart(*ends):
                continue
            line = {*ends, *self._between(*ends)}
            for name in list(line):
                for other, other_ends in through.get(name, []):
                    if other and all(self._is_in_line(end, *other_ends) for end in ends):
                        line |= other
                        other.clear()
            lines.append(line)
            for name in line:
                through.setdefault(name, []).append((line, ends))
        return [
            sorted(
                line,
                key=lambda name: (
                    round(self.now[name].imag / self.tolerance / 1e3),
                    self.now[name].real,
                    name,
                ),
            )
            for line in lines
            if line
        ]

    def _between(self, start: str, end: str) -> list[str]:
        a, b = self.now[start], self.now[end]
        return [
            name
            for name in self._riders
            if dot(self.now[name] - a, self.now[name] - b) < 0
            and self._is_in_line(name, start, end)
        ]

    @cached_property
    def _riders(self) -> list[str]:
        """The points that may lie part of the way along a member: all but a truss's joints."""
        joints = {name for bar in self.givens.model.bars for name in bar}
        joints -= {name for body in self.givens.model.bodies for name in body.points}
        return [name for name in self.layout.shown if name not in joints]

    def _is_in_line(self, name: str, start: str, end: str) -> bool:
        return all(
            abs(cross(unit(at[end] - at[start]), at[name] - at[start])) <= self.tolerance
            for at in (self.now, self.nudged)
        )

    def underside(self, names: list[str]) -> list[str]:
        """The points with no member beneath them."""
        return self._exposed(names, -1)

    def upper_side(self, names: list[str]) -> list[str]:
        return self._exposed(names, 1)

    def _exposed(self, names: list[str], sense: int) -> list[str]:
        members = [
            sorted((self.now[a], self.now[b]), key=lambda at: at.real) for a, b in self.layout.solid
        ]
        margin = self.tolerance

        def is_covered(at: complex) -> bool:
            return any(
                left.real + margin < at.real < right.real - margin
                and sense * cross(unit(right - left), at - left) < -margin
                for left, right in members
            )

        return [name for name in names if not is_covered(self.now[name])]

    def rays_from(self, name: str) -> list[Ray]:
        """Both ways along each sloping line through a point."""
        return [
            self.ray(*ends)
            for line in self.lines
            if name in line and not self.ray(line[0], line[-1]).is_square
            for ends in ((line[0], line[-1]), (line[-1], line[0]))
        ]
