"""Finding each label a place where it covers nothing."""

from collections.abc import Iterator, Sequence
from itertools import count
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


def best_place(
    size: complex, spots: Sequence[Spot], obstacles: Obstacles, frame: Box
) -> complex | None:
    """The centre of the cheapest spot that is free. Widening the figure has a cost."""
    if not spots:
        return None
    half = size / 2 + _PADDING
    region = Box.around([spot.at for spot in spots])
    nearby = obstacles.near(Box.centred(region.centre, complex(*_halves(region)) + 2 * half))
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
    for spots in _rings(target, obstacles):
        centre = best_place(size, spots, obstacles, frame)
        if centre is not None:
            return centre
    raise AssertionError("The page has no edge, so some ring is free.")


def _rings(target: complex, obstacles: Obstacles) -> Iterator[list[Spot]]:
    for ring in count():
        radius = 24 * 1.35**ring
        yield [
            Spot(
                target + side * radius,
                side,
                6
                * obstacles.crowding([target + side * radius * k for k in (0.4, 0.7, 1.0, 1.6)], 2)
                if ring < 4
                else 0.0,
            )
            for side in _COMPASS
        ]


def _halves(box: Box) -> tuple[float, float]:
    return box.width / 2, box.height / 2
