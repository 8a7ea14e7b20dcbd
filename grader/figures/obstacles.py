"""What is already on the page, so that labels and arrows can keep clear of it."""

import math
from typing import NamedTuple

from grader.figures.plane import Box, distance_to_segment, edges, encloses

SOLID = math.inf


class Obstacle(NamedTuple):
    """A thick segment, or all of `box`. Covering it costs `weight`."""

    box: Box
    weight: float
    start: complex = 0j
    along: complex = 0j
    radius: float = 0.0


class Obstacles:
    def __init__(self) -> None:
        self.all: list[Obstacle] = []
        self.areas: list[list[complex]] = []

    def add_segment(self, start: complex, end: complex, radius: float, weight: float) -> None:
        left, right = (start.real, end.real) if start.real < end.real else (end.real, start.real)
        low, high = (start.imag, end.imag) if start.imag < end.imag else (end.imag, start.imag)
        box = Box(left - radius, low - radius, right + radius, high + radius)
        self.all.append(Obstacle(box, weight, start, end - start, radius))

    def add_box(self, box: Box) -> None:
        self.all.append(Obstacle(box, SOLID))

    def near(self, region: Box) -> list[Obstacle]:
        left, bottom, right, top = region
        return [
            obstacle
            for obstacle in self.all
            if (box := obstacle[0])[0] < right
            and left < box[2]
            and box[1] < top
            and bottom < box[3]
        ]

    def is_free(self, box: Box) -> bool:
        half = complex(box.width, box.height) / 2
        return cost_of_covering(box.centre, half, self.all) < SOLID

    def is_well_inside(self, point: complex) -> bool:
        """Whether a point is in a solid body, and not on its edge."""
        return any(
            encloses(area, point) and all(distance_to_segment(point, *e) > 3 for e in edges(area))
            for area in self.areas
        )

    def crowding(self, points: list[complex], margin: float = 3.0) -> float:
        """The share of some points that lie on what is drawn. Inside a body counts for half."""
        nearby = [o for o in self.near(Box.around(points, margin)) if o.weight == SOLID]
        total = 0.0
        for point in points:
            x, y = point.real, point.imag
            for (left, bottom, right, top), _, start, along, radius in nearby:
                if (
                    left - margin < x < right + margin
                    and bottom - margin < y < top + margin
                    and (
                        not along
                        or distance_to_segment(point, start, start + along) < radius + margin
                    )
                ):
                    total += 1
                    break
            else:
                total += 0.5 * any(encloses(area, point) for area in self.areas)
        return total / len(points)


def cost_of_covering(centre: complex, half: complex, obstacles: list[Obstacle]) -> float:
    x, y, across, up = centre.real, centre.imag, half.real, half.imag
    left, right, bottom, top = x - across, x + across, y - up, y + up
    cost = 0.0
    for box, weight, start, along, radius in obstacles:
        if box[0] < right and left < box[2] and box[1] < top and bottom < box[3]:
            aside = abs(along.real * (y - start.imag) - along.imag * (x - start.real))
            if aside <= across * abs(along.imag) + up * abs(along.real) + radius * abs(along):
                if weight == SOLID:
                    return SOLID
                cost += weight
    return cost
