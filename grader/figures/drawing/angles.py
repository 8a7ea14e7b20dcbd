"""Marking directions on the page, wherever there is most room."""

from collections.abc import Sequence
from typing import NamedTuple

from grader.figures import marks
from grader.figures.canvas import Canvas
from grader.figures.content.bearings import Bearing, Slope, Told
from grader.figures.plane import clearance, heading, turn, unit


class Site(NamedTuple):
    """A vertex for an arc. `sense` is −1 where the line leaves it against its own direction."""

    vertex: complex
    sense: int = 1
    spokes: Sequence[complex] = ()  # the lines that already leave the vertex
    cost: float = 0.0
    radius: float = 28.0
    reach: float = 65.0  # the length of the line that is measured


def mark_bearing(canvas: Canvas, told: Told, sites: Sequence[Site]) -> None:
    """An arc at the best of some sites. A slope needs `mark_slope`."""
    if not isinstance(told, Bearing) or not told.sweep:
        return

    def cost(choice: tuple[Site, float]) -> float:
        site, radius = choice
        start = told.reference.now * site.sense
        shares = [turn(start, spoke) / told.sweep for spoke in site.spokes]
        crossed = sum(0.02 < share < 0.98 for share in shares)
        middle = start * heading(told.sweep / 2)
        probes = [site.vertex + start * heading(told.sweep * k / 4) * radius for k in (1, 2, 3)]
        probes += [site.vertex + middle * (radius + far) for far in (12, 24)]
        is_drawn = clearance(start, site.spokes) < 1
        probes += [site.vertex + start * radius]
        crowding = canvas.obstacles.crowding(probes, 2)
        weight = 3 if abs(told.sweep) > 18 else 1  # a narrow angle is crowded by its own arms
        return site.cost + crossed + weight * crowding - 0.7 * is_drawn + radius / 50

    choices = [
        (site, max(site.radius, min(850 / abs(told.sweep), 0.7 * site.reach, 100)) + more)
        for site in sites
        for more in (0, 14, 28)
        if not more or site.radius + more < site.reach - 5
    ]
    site, radius = min(choices, key=cost)
    start = told.reference.now * site.sense
    if told.label:
        is_drawn = clearance(start, site.spokes) < 1
        marks.angle(
            canvas,
            site.vertex,
            start,
            told.sweep,
            told.label,
            radius=radius,
            reference_line=not is_drawn,
        )
    else:
        site = sites[0]
        start = told.reference.now * site.sense
        direction = start * heading(told.sweep)
        if clearance(start, site.spokes) > 1:
            start = -start
        marks.right_angle(canvas, site.vertex, start, direction)


def mark_slope(canvas: Canvas, told: Told, start: complex, end: complex) -> None:
    if isinstance(told, Slope):
        marks.slope_triangle(canvas, (start + end) / 2, unit(end - start), *told)
