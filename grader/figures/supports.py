"""Pins, rollers, sliders and built-in ends, each on hatched ground."""

from collections.abc import Sequence

from grader.figures.canvas import Canvas
from grader.figures.obstacles import SOLID
from grader.figures.plane import CARDINALS, DOWN, UP, clearance, dot, mean, unit
from grader.figures.styles import FITTING, HATCH, JOINT, SURFACE, Style
from grader.figures.view import View
from grader.statics.model import Support

HATCH_DEPTH = 7.0
ROLLER_DEPTH = 22.0


def ground(
    canvas: Canvas, start: complex, end: complex, inward: complex, layer: int = SURFACE.layer
) -> None:
    """A fixed surface, hatched on its `inward` side."""
    canvas.line([start, end], SURFACE._replace(layer=layer))
    along = inward * 1j
    if dot(end - start, along) < 0:
        start, end = end, start
    strokes = max(1, int(abs(end - start) / 6))
    feet = [start + (end - start) * (step + 1) / strokes for step in range(strokes)]
    slant = inward * HATCH_DEPTH - along * 6
    canvas.lines([[foot, foot + slant] for foot in feet], HATCH._replace(layer=layer), blocks=False)
    half = HATCH_DEPTH / 2
    canvas.obstacles.add_segment(start + inward * half, end + inward * half, half, SOLID)


def draw_support(
    canvas: Canvas,
    view: View,
    support: Support,
    at: complex,
    members: Sequence[complex],
    wall: complex = 0j,
    wheel: float = 0.0,
) -> complex:
    """Draw a support clear of the directions in which `members` leave it; give its ground's side.

    `wall` is the side on which there is already a wall or a floor, if there is one.
    A bracket reaches past the rim of a `wheel` of that radius, unless it is a large one.
    """
    held = [view.heading(direction) for direction in support.forces]
    holds_every_way = len(held) >= len(view.axes)
    if holds_every_way and len(support.moments) >= 2 * len(view.axes) - 3:
        side = _fixed_side(members, in_plane=len(view.axes) == 2)
        # The wall covers the member's rounded end.
        canvas.polygon(
            [at + side * c for c in (21j, 7 + 21j, 7 - 21j, -21j)], Style(fill="metal", layer=JOINT)
        )
        ground(canvas, at + side * 21j, at - side * 21j, side, JOINT)
    elif holds_every_way:
        side = DOWN if wall == DOWN and clearance(DOWN, members) > 30 else _pin_side(members, wall)
        depth = wheel + 8 if 9 < wheel < 40 else 17
        _bracket(canvas, at, side, depth)
        ground(canvas, at + side * (depth + 17j), at + side * (depth - 17j), side)
    elif len(held) == 1:
        side = -held[0]
        if clearance(side, members) < min(50, clearance(-side, members)):
            side = -side
        _roller(canvas, at, side, turns=not support.moments)
    else:
        side = DOWN
        _bearing(canvas, at, unit(members[0]) if members else 1)
    return side


def _pin_side(members: Sequence[complex], wall: complex) -> complex:
    away = -unit(mean(members)) if members else DOWN

    def merit(side: complex) -> float:
        room = min(clearance(side, members), 62)
        habit = 30 * (side == wall) + (22 if len(members) > 1 or away.imag < 0.05 else 0) * (
            side == DOWN
        )
        return room + habit + 10 * dot(side, away) + 8 * (side == UP and len(members) == 1)

    return max(CARDINALS, key=merit)


def _fixed_side(members: Sequence[complex], in_plane: bool) -> complex:
    away = -unit(mean(members)) if members and abs(mean(members)) > 0.1 else DOWN
    return max(CARDINALS, key=lambda side: dot(side, away)) if in_plane else away


def _bracket(canvas: Canvas, at: complex, side: complex, depth: float) -> None:
    canvas.polygon([at - side * 2, at + side * (depth + 10j), at + side * (depth - 10j)], FITTING)


def _roller(canvas: Canvas, at: complex, side: complex, turns: bool) -> None:
    if turns:
        _bracket(canvas, at, side, 14.5)
        depth = ROLLER_DEPTH
    else:
        plate = (0 + 14j, 5 + 14j, 5 - 14j, 0 - 14j)
        canvas.polygon([at + side * corner for corner in plate], FITTING)
        depth = 12.5
    for across in (-5.5j, 5.5j):
        canvas.circle(at + side * (depth - 3.8 + across), 3.2, FITTING)
    ground(canvas, at + side * (depth + 17j), at + side * (depth - 17j), side)


def _bearing(canvas: Canvas, at: complex, shaft: complex) -> None:
    """A sleeve about a member."""
    for side in (shaft * 1j, shaft * -1j):
        ground(canvas, at + side * (7 + 10j), at + side * (7 - 10j), side)
