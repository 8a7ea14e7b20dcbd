"""Places on the page, as complex numbers: pixels, with y upward."""

import cmath
import math
from collections.abc import Iterable
from typing import NamedTuple

RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, -1j
CARDINALS = (DOWN, UP, LEFT, RIGHT)

# Makes a named tuple from a plain one at a third of the cost, where a figure needs hundreds.
build = tuple.__new__


def unit(v: complex) -> complex:
    """`v` at length one; to the right if it has no length."""
    return v / length if (length := abs(v)) > 1e-12 else RIGHT


def dot(u: complex, v: complex) -> float:
    return u.real * v.real + u.imag * v.imag


def cross(u: complex, v: complex) -> float:
    return u.real * v.imag - u.imag * v.real


def heading(degrees: float) -> complex:
    return cmath.rect(1.0, math.radians(degrees))


def turn(start: complex, end: complex) -> float:
    """Degrees counter-clockwise from one direction to another, from −180 to 180."""
    x, y, to_x, to_y = start.real, start.imag, end.real, end.imag
    return math.degrees(math.atan2(x * to_y - y * to_x, x * to_x + y * to_y))


def clearance(direction: complex, others: Iterable[complex]) -> float:
    """Degrees from a direction to the nearest of some others."""
    least = 180.0
    for other in others:
        if (angle := abs(turn(direction, other))) < least:
            least = angle
    return least


def is_level_or_plumb(direction: complex) -> bool:
    return min(abs(direction.real), abs(direction.imag)) <= 1e-9 * abs(direction)


def arc(centre: complex, radius: float, start: complex, sweep: float) -> list[complex]:
    """Points along an arc that leaves direction `start` and turns `sweep` degrees."""
    steps = max(2, math.ceil(abs(sweep) * math.sqrt(max(radius, 9)) / 50))
    arm = radius * unit(start)
    return [centre + arm * heading(sweep * i / steps) for i in range(steps + 1)]


def nearest_on_segment(point: complex, start: complex, end: complex) -> complex:
    along, offset = end - start, point - start
    x, y = along.real, along.imag
    share = (offset.real * x + offset.imag * y) / (x * x + y * y or 1.0)
    return start + along * (0.0 if share < 0 else 1.0 if share > 1 else share)


def distance_to_segment(point: complex, start: complex, end: complex) -> float:
    return abs(point - nearest_on_segment(point, start, end))


def edges(corners: list[complex]) -> list[tuple[complex, complex]]:
    return list(zip(corners, [*corners[1:], *corners[:1]], strict=True))


def encloses(corners: list[complex], point: complex) -> bool:
    is_inside, height = False, point.imag
    a = corners[-1] if corners else point
    for b in corners:
        if (a.imag > height) != (b.imag > height):
            is_inside ^= (cross(b - a, point - a) > 0) == (b.imag > a.imag)
        a = b
    return is_inside


def mean(points: Iterable[complex]) -> complex:
    listed = list(points)
    return sum(listed, 0j) / (len(listed) or 1)


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[complex], margin: float = 0.0) -> "Box":
        rest = iter(points)
        first = next(rest, 0j)
        left = right = first.real
        bottom = top = first.imag
        for point in rest:
            if (x := point.real) < left:
                left = x
            elif x > right:
                right = x
            if (y := point.imag) < bottom:
                bottom = y
            elif y > top:
                top = y
        return build(cls, (left - margin, bottom - margin, right + margin, top + margin))

    @classmethod
    def centred(cls, centre: complex, half: complex) -> "Box":
        low, high = centre - half, centre + half
        return build(cls, (low.real, low.imag, high.real, high.imag))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> list[complex]:
        left, bottom, right, top = self
        return [left + bottom * 1j, right + bottom * 1j, right + top * 1j, left + top * 1j]

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def meets(self, other: "Box") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.bottom < other.top
            and other.bottom < self.top
        )

    def reach(self, direction: complex) -> float:
        """How far the box extends along a direction."""
        x, y = direction.real, direction.imag
        return max(self.left * x, self.right * x) + max(self.bottom * y, self.top * y)

    def stretch_inside(self, start: complex, end: complex) -> tuple[float, float] | None:
        """The shares of a segment's length at which it enters and leaves the box."""
        enters, leaves = 0.0, 1.0
        for origin, step, low, high in (
            (start.real, (end - start).real, self.left, self.right),
            (start.imag, (end - start).imag, self.bottom, self.top),
        ):
            if abs(step) > 1e-9:
                first, second = sorted(((low - origin) / step, (high - origin) / step))
                enters, leaves = max(enters, first), min(leaves, second)
            elif not low < origin < high:
                return None
        return (enters, leaves) if enters < leaves else None
