"""Searches for unknowns that change the equations themselves. Each runs over 0 to 1."""

import math
from collections.abc import Callable
from itertools import product
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from grader.statics.equilibrium import EXACT
from grader.statics.simplex import Array

Curve = Callable[[float], float]

_GOLDEN = (math.sqrt(5) - 1) / 2
_STEPS = 16
# Roots nearer than this are one root.
_SAME_ROOT = 1e-5
# Rounding hides where a smooth curve is least more finely than this.
_FINEST = 5e-9
# How far past an end of the range to look, to tell a limit on the end from one beyond it.
_BEYOND = 1e-5


class Imbalance(NamedTuple):
    """What is out of balance, and the size of the loads that it is to be judged against.

    A search follows the forces themselves. As a share of the loads, they would be the same
    everywhere but next to the root of a stiff spring.
    """

    forces: Array
    scale: float


Balance = Callable[[Array], Imbalance | None]


def first_possible(margin: Curve) -> float | None:
    """The least point at which the margin is not negative: below 0 if that is outside the range."""
    places = [-_BEYOND, *(step / _STEPS for step in range(1, _STEPS)), 1 + _BEYOND]
    margins: list[float] = []
    for index, place in enumerate(places):
        margins.append(margin(place))
        if margins[-1] >= -EXACT:
            if index == 0:
                return -1.0
            found = _boundary(margin, places[index - 1], margins[-2], place, margins[-1])
            return min(max(found, 0.0), 1.0) if -1e-7 < found < 1 + 1e-7 else found
        if index >= 2 and (edge := _narrow_window(margin, places, margins, index - 1)) is not None:
            return edge
    edges = (_narrow_window(margin, places, margins, index) for index in (0, len(places) - 1))
    return next((edge for edge in edges if edge is not None), None)


def _narrow_window(
    margin: Curve, places: list[float], margins: list[float], index: int
) -> float | None:
    """Equilibrium may be possible only between two of the places tried, near a peak of theirs."""
    low, high = max(index - 1, 0), min(index + 1, len(places) - 1)
    around = (margins[low], margins[high])
    if margins[index] < max(around) or margins[index] <= min(around) + EXACT:
        return None
    peak = _golden(lambda place: -margin(place), places[low], places[high], 1e-12, enough=EXACT)
    height = margin(peak)
    return _boundary(margin, places[low], margins[low], peak, height) if height >= -EXACT else None


def _boundary(margin: Curve, outside: float, below: float, inside: float, above: float) -> float:
    """False position, halving the end that sticks (Illinois), and bisection where that stalls."""
    last_moved = 0
    while inside - outside > 1e-11:
        # A margin of zero inside says only that some other limit is always reached.
        is_usable = math.isfinite(below) and above > EXACT
        share = below / (below - above) if is_usable else 0.5
        place = outside + (inside - outside) * min(max(share, 1e-9), 1 - 1e-9)
        found = margin(place)
        if is_usable and abs(found) <= EXACT and margin(place - 1e-7) < -EXACT:
            return place
        if found >= -EXACT:
            inside, above, below = place, found, below / (2 if last_moved > 0 else 1)
            last_moved = 1
        else:
            outside, below, above = place, found, above / (2 if last_moved < 0 else 1)
            last_moved = -1
    return inside


def lowest(curve: Curve) -> float | None:
    """Where a curve is least: outside 0 to 1 if it still falls there, None if it is level."""
    places = [step / _STEPS for step in range(_STEPS + 1)]
    heights = [curve(place) for place in places]
    best = heights.index(min(heights))
    if not math.isfinite(heights[best]):
        return places[best]
    low, high = max((best - 1) / _STEPS, -1e-3), min((best + 1) / _STEPS, 1 + 1e-3)
    around = slice(max(best - 1, 0), best + 2)
    least, found = _descend(curve, low, high, list(zip(heights, places, strict=True))[around])
    level = least + 1e-11 * abs(least)
    if any(curve(found + step) <= level for step in (-0.01, 0.01)) and 0 <= found <= 1:
        return None
    return min(max(found, 0.0), 1.0) if -1e-6 < found < 1 + 1e-6 else found


def is_bottomless(curve: Curve, place: float) -> bool:
    """Whether what `lowest` found is a pole, beside which the curve falls without end."""
    depth = -curve(place)
    if depth <= 0:
        return False
    beside = [abs(curve(place + step)) for step in (-3e-3, 3e-3)]
    return depth > 100 * min(beside)


def _descend(
    curve: Curve, low: float, high: float, known: list[tuple[float, float]]
) -> tuple[float, float]:
    """The least height between two ends, and its place, given some heights and places.

    Brent's method: to the vertex of a parabola while the steps shrink fast, and else a golden
    section, so that a kink is found as exactly as a smooth hollow.
    """
    known = sorted(known)[:3]
    last = before_last = high - low
    while True:
        least, place = known[0]
        wider_side = low - place if place - low > high - place else high - place
        if abs(wider_side) <= 2 * _FINEST:
            return least, place
        step = _vertex(known) - place
        if abs(step) < abs(before_last) / 2 and low < place + step < high:
            if abs(step) < _FINEST:
                step = math.copysign(_FINEST, wider_side)
            before_last, last = last, step
        else:
            step = (1 - _GOLDEN) * wider_side
            before_last, last = wider_side, step
        height = curve(place + step)
        if height < least:
            low, high = (place, high) if step > 0 else (low, place)
        else:
            low, high = (low, place + step) if step > 0 else (place + step, high)
        known = sorted([*known, (height, place + step)], key=itemgetter(0))[:3]


def _vertex(known: list[tuple[float, float]]) -> float:
    """Where the parabola through three heights and places is least, or infinity."""
    if len({place for height, place in known if math.isfinite(height)}) < 3:
        return math.inf
    (at_a, a), (at_b, b), (at_c, c) = known
    slope = (at_b - at_a) / (b - a)
    bend = ((at_c - at_a) / (c - a) - slope) / (c - b)
    return (a + b - slope / bend) / 2 if bend > 0 else math.inf


def _golden(
    curve: Curve, low: float, high: float, width: float, enough: float = -math.inf
) -> float:
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = curve(left), curve(right)
    while high - low > width and min(at_left, at_right) > enough:
        if at_left <= at_right:
            high, right, at_right = right, left, at_left
            left = high - _GOLDEN * (high - low)
            at_left = curve(left)
        else:
            low, left, at_left = left, right, at_right
            right = low + _GOLDEN * (high - low)
            at_right = curve(right)
    return left if at_left <= at_right else right


def roots(imbalance: Balance, count: int) -> list[Array]:
    """The distinct points of the unit cube at which the imbalance vanishes.

    Newton's method starts from each point of a grid that is lower than its neighbours. Where the
    roots form a line or a surface, several of its points come back.
    """
    side = {1: 24, 2: 6, 3: 4}.get(count, 2)
    starts = {cell: (np.array(cell) + 0.47) / side for cell in product(range(side), repeat=count)}
    at_starts = {cell: imbalance(start) for cell, start in starts.items()}
    sizes = {cell: _size(there) for cell, there in at_starts.items()}

    def lower_neighbours(cell: tuple[int, ...]) -> int:
        neighbours = [
            (*cell[:axis], cell[axis] + step, *cell[axis + 1 :])
            for axis in range(count)
            for step in (-1, 1)
        ]
        return sum(sizes.get(other, math.inf) < sizes[cell] * (1 - EXACT) for other in neighbours)

    by_size = sorted((cell for cell in sizes if math.isfinite(sizes[cell])), key=sizes.__getitem__)
    valleys = [cell for cell in by_size if not lower_neighbours(cell)]
    found: list[Array] = []
    for cell in dict.fromkeys(valleys[:side] + by_size[: 2 + count]):
        root = _newton(imbalance, starts[cell], at_starts[cell], found)
        if root is not None and not _is_among(root, found):
            found.append(root)
    return found


def _is_among(point: Array, found: list[Array]) -> bool:
    return any(np.abs(point - root).max() <= _SAME_ROOT for root in found)


def _size(imbalance: Imbalance | None) -> float:
    return math.inf if imbalance is None else math.hypot(*imbalance.forces.tolist())


def _newton(
    imbalance: Balance, point: Array, here: Imbalance | None, found: list[Array]
) -> Array | None:
    """The root that a start leads to. None if it leads nowhere, or back to one already `found`."""
    for _ in range(40):
        if here is None or _size(here) < 1e-13 * here.scale:
            break
        nudged = [imbalance(point + 1e-7 * axis) for axis in np.eye(len(point))]
        slopes = [(there.forces - here.forces) / 1e-7 for there in nudged if there]
        if len(slopes) < len(point):
            break
        step = np.linalg.lstsq(np.column_stack(slopes), -here.forces, rcond=1e-7)[0]
        if _is_among(point + step, found):
            return None
        for shrink in (1, 0.5, 0.2, 0.05, 0.01):
            trial = np.clip(point + shrink * step, 0.0, 1.0)
            there = imbalance(trial)
            if _size(there) < 0.999 * _size(here):
                point, here = trial, there
                break
        else:
            break
    return point if here and _size(here) < 1e-7 * here.scale else None
