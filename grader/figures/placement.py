"""Finding each label a place where it covers nothing."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from grader.figures.obstacles import SOLID, Obstacles, cost_of_covering
from grader.figures.plane import Box, heading, turn, unit

_PADDING = 1 + 1j
_COMPASS = [heading(22.5 * step) for step in range(16)]


class Spot(NamedTuple):
    """A label lies on the `side` of `at`, or is centred there if that is 0. Cheap spots win."""

    at: complex
    side: complex = 0j
    cost: float = 0.0

    def centre(self, half: complex) -> complex:
        across = max(-1.0, min(1.0, 2.2 * self.side.real))
        up = max(-1.0, min(1.0, 2.2 * self.side.imag))
        return self.at + complex(across * half.real, up * half.imag)


def around(point: complex, toward: complex = 1j, gap: float = 6.0, cost: float = 0.0) -> list[Spot]:
    """Spots on every side of a point, the nearest and those `toward` one side first."""
    sides = [(side, abs(turn(toward, side)) / 90) for side in _COMPASS]
    return [
        Spot(point + side * (gap + further), side, cost + further / 3.5 + away)
        for further in (0, 4, 9, 15)
        for side, away in sides
    ]


def beside(
    start: complex, end: complex, toward: complex = 1j, gap: float = 5.0, cost: float = 0.0
) -> list[Spot]:
    """Spots along both sides of a segment, its middle and the side `toward` first."""
    normal = unit(end - start) * 1j
    if abs(turn(normal, toward)) > 90:
        normal = -normal
    return [
        Spot(
            start + (end - start) * share + side * (gap + further),
            side,
            cost + 4 * abs(share - 0.5) + other + further / 3,
        )
        for share in (0.5, 0.4, 0.6, 0.28, 0.72, 0.15, 0.85)
        for side, other in ((normal, 0.0), (-normal, 0.7))
        for further in (0, 5)
    ]


def nearest_to(
    point: complex, spots: list[Spot], half: complex, rivals: Sequence[complex]
) -> list[Spot]:
    """The spots at which a label would not seem to belong to one of the rival points."""
    if not rivals:
        return spots

    def gap(centre: complex, place: complex) -> float:
        offset = place - centre
        return math.hypot(
            max(0, abs(offset.real) - half.real), max(0, abs(offset.imag) - half.imag)
        )

    return [
        spot
        for spot in spots
        for centre in [spot.centre(half)]
        if gap(centre, point) < min(gap(centre, rival) for rival in rivals)
    ]


def best_place(
    size: complex, spots: Sequence[Spot], obstacles: Obstacles, frame: Box
) -> complex | None:
    """The centre of the cheapest spot that is free. Widening the figure has a cost."""
    if not spots:
        return None
    half = size / 2 + _PADDING
    region = Box.around([spot.at for spot in spots])
    nearby = obstacles.near(
        Box.centred(region.centre, complex(region.width, region.height) / 2 + 2 * half)
    )
    best, least = None, SOLID
    for spot in sorted(spots, key=lambda spot: spot.cost):
        if spot.cost >= least:
            break
        centre = spot.centre(half)
        beyond = max(0, frame.left - centre.real + half.real, centre.real + half.real - frame.right)
        cost = spot.cost + beyond / 25 + cost_of_covering(centre, half, nearby)
        if cost < least:
            best, least = centre, cost
    return best


def distant_place(size: complex, target: complex, obstacles: Obstacles, frame: Box) -> complex:
    """A free place further off, for a label that a leader line will tie to its target."""
    radius = 24.0
    while True:  # the page has no edge, so some ring is free
        spots = [
            Spot(end, side, _cost_of_leader(target, end, obstacles))
            for side in _COMPASS
            for end in (target + side * radius, target + side * radius * 1.6)
        ]
        if (centre := best_place(size, spots, obstacles, frame)) is not None:
            return centre
        radius *= 2.2


def _cost_of_leader(start: complex, end: complex, obstacles: Obstacles) -> float:
    """A leader that crosses another label would seem to be that label's."""
    if abs(end - start) > 100:
        return abs(end - start) / 8
    probes = [start + (end - start) * share for share in (0.4, 0.7, 1.0, 1.4)]
    boxes = [it.box for it in obstacles.near(Box.around([start, end], 1)) if not it.along]
    struck = sum(box.height > 12 and bool(box.stretch_inside(start, end)) for box in boxes)
    return abs(end - start) / 8 + 6 * obstacles.crowding(probes, 2) + 10 * struck
