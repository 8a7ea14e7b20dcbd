"""What is already on the page, so that labels and arrows can keep clear of it."""

import math
from functools import cached_property
from typing import NamedTuple

from grader.figures.plane import Box, distance_to_segment, edges, encloses

SOLID = math.inf
_FILLED = (SOLID, 0j, 0j, 0.0)


class Obstacle(NamedTuple):
    """A thick segment, or all of `box`. Covering it costs `weight`."""

    box: Box
    weight: float
    start: complex = 0j
    along: complex = 0j
    radius: float = 0.0


# An obstacle with the sides of its box spelt out: plain tuples unpack much faster than named ones.
_Entry = tuple[float, float, float, float, tuple[float, complex, complex, float]]


class Obstacles:
    def __init__(self) -> None:
        self.areas: list[list[complex]] = []
        self._added: list[_Entry] = []
        self._bounds, self._bounded = Box(0, 0, 0, 0), 0  # the box about the first so many

    @cached_property
    def all(self) -> list[Obstacle]:
        """A caller may change this list, so once asked for it is the record, and a slower one."""
        return list(map(_obstacle, self._added))

    @property
    def _entries(self) -> list[_Entry]:
        return list(map(_entry, self.all)) if "all" in self.__dict__ else self._added

    @property
    def count(self) -> int:
        return len(self._entries)

    def _add(self, entry: _Entry) -> None:
        if "all" in self.__dict__:
            self.all.append(_obstacle(entry))
        else:
            self._added.append(entry)

    def add_segment(self, start: complex, end: complex, radius: float, weight: float) -> None:
        left, right = (start.real, end.real) if start.real < end.real else (end.real, start.real)
        low, high = (start.imag, end.imag) if start.imag < end.imag else (end.imag, start.imag)
        line = (weight, start, end - start, radius)
        self._add((left - radius, low - radius, right + radius, high + radius, line))

    def add_box(self, box: Box) -> None:
        self._add((*box, _FILLED))

    def remove_box(self, box: Box) -> None:
        if "all" in self.__dict__:
            self.all.remove(Obstacle(box, SOLID))
        else:
            self._added.remove((*box, _FILLED))
        self._bounds, self._bounded = Box(0, 0, 0, 0), 0

    @property
    def bounds(self) -> Box:
        if "all" in self.__dict__:
            self._bounds, self._bounded = Box(0, 0, 0, 0), 0
        if new := self._entries[self._bounded :]:
            known = [self._bounds] * bool(self._bounded)
            lefts, bottoms, rights, tops, *_ = zip(*new, *known, strict=False)
            self._bounds = Box(min(lefts), min(bottoms), max(rights), max(tops))
            self._bounded = len(self._entries)
        return self._bounds

    def near(self, region: Box) -> list[Obstacle]:
        return self.within(region).all

    def within(self, region: Box) -> "Obstacles":
        """Those whose boxes meet a region."""
        left, bottom, right, top = region
        return self._part(
            [
                entry
                for entry in self._entries
                if entry[0] < right and left < entry[2] and entry[1] < top and bottom < entry[3]
            ]
        )

    def solid(self, since: int = 0) -> "Obstacles":
        """Those that nothing may cover, leaving out the first so many that were added."""
        return self._part([entry for entry in self._entries[since:] if entry[4][0] == SOLID])

    def _part(self, entries: list[_Entry]) -> "Obstacles":
        part = Obstacles()
        part.areas, part._added = self.areas, entries
        return part

    def cost(self, centre: complex, half: complex) -> float:
        """Of covering a box."""
        return _cost(centre, half, self._entries)

    def is_free(self, box: Box) -> bool:
        return self.cost(box.centre, complex(box.width, box.height) / 2) < SOLID

    def is_well_inside(self, point: complex) -> bool:
        """Whether a point is in a solid body, and not on its edge."""
        return any(
            encloses(area, point) and all(distance_to_segment(point, *e) > 3 for e in edges(area))
            for area in self.areas
        )

    def crowding(self, points: list[complex], margin: float = 3.0) -> float:
        """The share of some points that lie on what is drawn. Inside a body counts for half."""
        least_x, least_y, most_x, most_y = Box.around(points, margin)
        nearby = [
            (left - margin, bottom - margin, right + margin, top + margin, line)
            for left, bottom, right, top, line in self._entries
            if left < most_x and least_x < right and bottom < most_y and least_y < top
            if line[0] == SOLID
        ]
        total = 0.0
        for point in points:
            x, y = point.real, point.imag
            for left, bottom, right, top, line in nearby:
                if left < x < right and bottom < y < top:
                    _, start, along, radius = line
                    reach = radius + margin
                    if not along or distance_to_segment(point, start, start + along) < reach:
                        total += 1
                        break
            else:
                for area in self.areas:
                    if encloses(area, point):
                        total += 0.5
                        break
        return total / len(points)


def cost_of_covering(centre: complex, half: complex, obstacles: list[Obstacle]) -> float:
    return _cost(centre, half, list(map(_entry, obstacles)))


def _entry(obstacle: Obstacle) -> _Entry:
    return (*obstacle.box, obstacle[1:])


def _obstacle(entry: _Entry) -> Obstacle:
    return Obstacle(Box(*entry[:4]), *entry[4])


def _cost(centre: complex, half: complex, entries: list[_Entry]) -> float:
    x, y, across, up = centre.real, centre.imag, half.real, half.imag
    left, right, bottom, top = x - across, x + across, y - up, y + up
    cost = 0.0
    for its_left, its_bottom, its_right, its_top, line in entries:
        if its_left < right and left < its_right and its_bottom < top and bottom < its_top:
            weight, start, along, radius = line
            aside = abs(along.real * (y - start.imag) - along.imag * (x - start.real))
            if aside <= across * abs(along.imag) + up * abs(along.real) + radius * abs(along):
                if weight == SOLID:
                    return SOLID
                cost += weight
    return cost
