"""Finding each label a place where it covers nothing."""

import math
from collections.abc import Sequence
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from grader.figures.obstacles import SOLID, Obstacles
from grader.figures.plane import Box, build, heading, turn, unit

_PADDING = 1 + 1j
_HOPEFUL_TRIES = 4  # most labels are placed by then, so sifting the obstacles first would not pay
_COMPASS = [heading(22.5 * step) for step in range(16)]


class Spot(NamedTuple):
    """A label lies on the `side` of `at`, or is centred there if that is 0. Cheap spots win."""

    at: complex
    side: complex = 0j
    cost: float = 0.0

    def centre(self, half: complex, origin: complex = 0j) -> complex:
        at, side, _ = self
        across, up = 2.2 * side.real, 2.2 * side.imag
        across = -1.0 if across < -1 else 1.0 if across > 1 else across
        up = -1.0 if up < -1 else 1.0 if up > 1 else up
        return origin + at + complex(across * half.real, up * half.imag)


def around(point: complex, toward: complex = 1j, gap: float = 6.0, cost: float = 0.0) -> list[Spot]:
    """Spots on every side of a point, the nearest and those `toward` one side first."""
    spots = around_origin(toward, gap, cost)
    return [build(Spot, (point + offset, side, its_cost)) for offset, side, its_cost in spots]


def around_origin(toward: complex, gap: float, cost: float = 0.0) -> tuple[Spot, ...]:
    """The same for a label that names its own origin. These are made once, and shared."""
    return _rings(round(turn(1, toward)), gap, cost)


@lru_cache(maxsize=512)
def _rings(degrees: int, gap: float, cost: float) -> tuple[Spot, ...]:
    return tuple(
        Spot(side * (gap + further), side, cost + further / 3.5 + away)
        for further in (0, 4, 9, 15)
        for side, away in _sides(degrees)
    )


@lru_cache(maxsize=361)
def _sides(degrees: int) -> list[tuple[complex, float]]:
    return [(side, abs(turn(heading(degrees), side)) / 90) for side in _COMPASS]


def beside(
    start: complex,
    end: complex,
    toward: complex = 1j,
    gap: float = 5.0,
    cost: float = 0.0,
    *,
    weight: float = 1.0,
) -> list[Spot]:
    """Spots along both sides of a segment, its middle and the side `toward` first.

    All their costs are multiplied by `weight`.
    """
    normal = unit(end - start) * 1j
    if abs(turn(normal, toward)) > 90:
        normal = -normal
    offsets = [
        (side * (gap + further), side, other, further / 3)
        for side, other in ((normal, 0.0), (-normal, 0.7))
        for further in (0, 5)
    ]
    return [
        build(Spot, (foot + offset, side, weight * (off_centre + other + further)))
        for share in (0.5, 0.4, 0.6, 0.28, 0.72, 0.15, 0.85)
        for foot, off_centre in [(start + (end - start) * share, cost + 4 * abs(share - 0.5))]
        for offset, side, other, further in offsets
    ]


class Claim(NamedTuple):
    """A label must be nearer to one of its `own` places than to any of the `rivals`."""

    own: Sequence[complex]
    rivals: Sequence[complex]

    def allows(self, centre: complex, half: complex) -> bool:
        def gap(places: Sequence[complex]) -> float:
            least = math.inf
            for place in places:
                offset = place - centre
                across, up = abs(offset.real) - half.real, abs(offset.imag) - half.imag
                if across < least and up < least:
                    least = min(least, math.hypot(across * (across > 0), up * (up > 0)))
            return least

        return not self.rivals or gap(self.own) + 1.5 < gap(self.rivals)


def best_place(
    size: complex,
    spots: Sequence[Spot],
    obstacles: Obstacles,
    frame: Box,
    claim: Claim | None = None,
    origin: complex = 0j,
) -> complex | None:
    """The centre of the cheapest spot that is free. Widening the figure has a cost."""
    if not spots:
        return None
    half = size / 2 + _PADDING
    best, least = None, SOLID
    for tried, spot in enumerate(sorted(spots, key=attrgetter("cost"))):
        if spot.cost >= least:
            break
        if tried == _HOPEFUL_TRIES:
            region = Box.around([spot.at for spot in spots])
            reach = complex(region.width, region.height) / 2 + 2 * half
            obstacles = obstacles.within(Box.centred(origin + region.centre, reach))
        centre = spot.centre(half, origin)
        if (covering := obstacles.cost(centre, half)) == SOLID:
            continue
        beyond = max(0, frame.left - centre.real + half.real, centre.real + half.real - frame.right)
        cost = spot.cost + beyond / 25 + covering
        if cost < least and (claim is None or claim.allows(centre, half)):
            best, least = centre, cost
    return best


def distant_place(
    size: complex, target: complex, obstacles: Obstacles, frame: Box, claim: Claim | None
) -> complex:
    """A free place further off, for a label that a leader line will tie to its target."""
    radius, half = 24.0, size / 2 + _PADDING
    while True:  # the page has no edge, so some ring is free
        spots = [
            Spot(end, side, _cost_of_leader(target, end, obstacles))
            for side in _COMPASS
            for end in (target + side * radius, target + side * radius * 1.6)
            if obstacles.cost(Spot(end, side).centre(half), half) < SOLID
        ]
        if (centre := best_place(size, spots, obstacles, frame, claim)) is not None:
            return centre
        radius, claim = radius * 2.2, claim if radius < 40 else None


def _cost_of_leader(start: complex, end: complex, obstacles: Obstacles) -> float:
    """A leader that crosses another label would seem to be that label's."""
    if abs(end - start) > 200:
        return abs(end - start) / 8
    probes = [start + (end - start) * share for share in (0.4, 0.7, 1.0, 1.4)]
    boxes = [it.box for it in obstacles.near(Box.around([start, end], 1)) if not it.along]
    struck = sum(box.height > 12 and bool(box.stretch_inside(start, end)) for box in boxes)
    return abs(end - start) / 8 + 6 * obstacles.crowding(probes, 2) + 10 * struck
