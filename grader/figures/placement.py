"""Finding each label a place where it covers nothing."""

import math
from collections.abc import Sequence
from functools import lru_cache
from operator import attrgetter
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
    rings = _rings(round(turn(1, toward)), gap, cost)
    return [Spot(point + offset, side, its_cost) for offset, side, its_cost in rings]


@lru_cache(maxsize=1024)
def _rings(degrees: int, gap: float, cost: float) -> tuple[Spot, ...]:
    sides = [(side, abs(turn(heading(degrees), side)) / 90) for side in _COMPASS]
    return tuple(
        Spot(side * (gap + further), side, cost + further / 3.5 + away)
        for further in (0, 4, 9, 15)
        for side, away in sides
    )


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


class Claim(NamedTuple):
    """A label must be nearer to one of its `own` places than to any of the `rivals`."""

    own: Sequence[complex]
    rivals: Sequence[complex]

    def allows(self, centre: complex, half: complex) -> bool:
        def gap(place: complex) -> float:
            offset = place - centre
            across, up = abs(offset.real) - half.real, abs(offset.imag) - half.imag
            return math.hypot(max(0.0, across), max(0.0, up))

        return not self.rivals or min(map(gap, self.own)) + 1.5 < min(map(gap, self.rivals))


def best_place(
    size: complex,
    spots: Sequence[Spot],
    obstacles: Obstacles,
    frame: Box,
    claim: Claim | None = None,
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
    for spot in sorted(spots, key=attrgetter("cost")):
        if spot.cost >= least:
            break
        centre = spot.centre(half)
        beyond = max(0, frame.left - centre.real + half.real, centre.real + half.real - frame.right)
        cost = spot.cost + beyond / 25 + cost_of_covering(centre, half, nearby)
        if cost < least and (claim is None or claim.allows(centre, half)):
            best, least = centre, cost
    return best


def distant_place(
    size: complex, target: complex, obstacles: Obstacles, frame: Box, claim: Claim | None
) -> complex:
    """A free place further off, for a label that a leader line will tie to its target."""
    radius = 24.0
    while True:  # the page has no edge, so some ring is free
        spots = [
            Spot(end, side, _cost_of_leader(target, end, obstacles))
            for side in _COMPASS
            for end in (target + side * radius, target + side * radius * 1.6)
        ]
        if (centre := best_place(size, spots, obstacles, frame, claim)) is not None:
            return centre
        radius, claim = radius * 2.2, claim if radius < 40 else None


def _cost_of_leader(start: complex, end: complex, obstacles: Obstacles) -> float:
    """A leader that crosses another label would seem to be that label's."""
    if abs(end - start) > 100:
        return abs(end - start) / 8
    probes = [start + (end - start) * share for share in (0.4, 0.7, 1.0, 1.4)]
    boxes = [it.box for it in obstacles.near(Box.around([start, end], 1)) if not it.along]
    struck = sum(box.height > 12 and bool(box.stretch_inside(start, end)) for box in boxes)
    return abs(end - start) / 8 + 6 * obstacles.crowding(probes, 2) + 10 * struck
