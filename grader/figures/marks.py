"""Dimension lines, angle arcs, slope triangles and axes."""

import math
from collections.abc import Sequence

from grader.figures.arrows import arrow, arrowhead
from grader.figures.canvas import Canvas
from grader.figures.lettering import Label, extent, symbol, words
from grader.figures.obstacles import SOLID
from grader.figures.placement import Spot, around, beside
from grader.figures.plane import DOWN, UP, arc, dot, heading, turn, unit
from grader.figures.styles import AXIS, EXTENSION, THIN

NOTE_SIZE = 14.0


def dimension(
    canvas: Canvas,
    start: complex,
    end: complex,
    label: str | Label,
    outward: complex = UP,
    *,
    inline: bool = False,
) -> None:
    """A dimension line, labelled on its `outward` side if there is room, or `inline`."""
    along = unit(end - start)
    is_plumb = abs(along.real) < 1e-9
    # An upright line is broken for its label, which saves width.
    size = extent(words(label), NOTE_SIZE)
    room = size.imag * abs(along.imag) + size.real * abs(along.real) + 15
    is_broken = (is_plumb or inline) and abs(end - start) > room
    canvas.guide(start, end, THIN, 8.0 if is_broken else SOLID)
    for tip, pointing in ((start, -along), (end, along)):
        if abs(end - start) >= 18:
            arrowhead(canvas, tip, pointing, "thin", 7)
        else:
            canvas.line([tip - along * (2.5 + 2.5j), tip + along * (2.5 + 2.5j)], THIN)
    middle = (start + end) / 2
    spots = beside(start, end, outward, 2.6, weight=3)
    spots += [Spot(middle, 0j, -20.0)] * is_broken
    spots += [Spot(middle + outward * 3 + along * shift, outward, 9.0) for shift in (-12, 12)]
    canvas.label(label, spots, rank=0, size=NOTE_SIZE, target=middle)


def offset_dimension(
    canvas: Canvas, start: complex, end: complex, label: str | Label, offset: complex
) -> None:
    """The distance between two places, drawn `offset` from them with extension lines."""
    outward = unit(offset)
    for place in (start, end):
        canvas.guide(place + outward * 7, place + offset + outward * 4, EXTENSION)
    dimension(canvas, start + offset, end + offset, label, outward)


def angle(
    canvas: Canvas,
    vertex: complex,
    reference: complex,
    sweep: float,
    label: str | Label,
    *,
    radius: float = 28.0,
    reference_line: bool = True,
) -> None:
    """An arc that turns `sweep` degrees counter-clockwise from the `reference` direction."""
    reference = unit(reference)
    if reference_line:
        canvas.guide(vertex + reference * 5, vertex + reference * (radius + 14), AXIS, 5.0)
    canvas.line(arc(vertex, radius, reference, sweep), THIN)
    middle = reference * heading(sweep / 2)
    size = extent(words(label), NOTE_SIZE)
    depth = (abs(middle.real) * size.real + abs(middle.imag) * size.imag) / 2
    breadth = abs(middle.imag) * size.real + abs(middle.real) * size.imag
    spread = abs(math.radians(sweep))
    spots = [
        Spot(
            vertex + middle * heading(sweep * lean) * (radius + depth + far),
            0j,
            far / 7 + abs(lean) + 5 * (spread * (radius + depth + far) < breadth),
        )
        for far in (2, 5, 9, 14, 20, 27)
        for lean in (0, -0.15, 0.15, -0.3, 0.3)
    ]
    # A narrow angle has its label just outside, by either end of the arc.
    for arm, sense, cost in ((reference, -1, 3.2), (reference * heading(sweep), 1, 3.8)):
        side = arm * 1j * (sense if sweep > 0 else -sense)
        spots += [
            Spot(vertex + arm * (radius + far) + side * gap, side, cost + gap / 6 + abs(far) / 12)
            for gap in (2.5, 6, 10)
            for far in (0, 10, -8)
        ]
    if spread * radius < 5:
        spots = []  # the arc is too short to see, so a leader points to it
    canvas.label(label, spots, rank=0, size=NOTE_SIZE, target=vertex + middle * radius)


def right_angle(canvas: Canvas, vertex: complex, first: complex, second: complex) -> None:
    first, second = unit(first) * 12, unit(second) * 12
    canvas.line([vertex + first, vertex + first + second, vertex + second], THIN)


def equal_tick(canvas: Canvas, start: complex, end: complex) -> None:
    """The stroke across a line that marks it as equal to another."""
    middle, across = (start + end) / 2, unit(end - start) * 6j
    canvas.line([middle - across, middle + across], THIN)


def slope_triangle(
    canvas: Canvas, middle: complex, direction: complex, run: str, rise: str, slant: str = ""
) -> None:
    """A small right triangle whose long side lies on a sloping line, at `middle`."""
    direction = unit(direction)
    start, end = middle - direction * 13, middle + direction * 13
    corner = min(
        (complex(end.real, start.imag), complex(start.real, end.imag)),
        key=lambda place: (canvas.obstacles.crowding([place, 2 * place - middle], 6), place.imag),
    )
    canvas.line([start, corner, end], THIN)
    level, plumb = (start, end) if corner.imag == start.imag else (end, start)
    below = DOWN if corner.imag < middle.imag else UP
    aside = unit(complex(corner.real - middle.real, 0))
    away = direction * (1j if dot(direction * 1j, corner - middle) < 0 else -1j)
    for text, place, side in (
        (run, (level + corner) / 2, below),
        (rise, (plumb + corner) / 2, aside),
        (slant, middle, away),
    ):
        spots = [
            Spot(place + side * gap + side * 1j * shift, side, gap + abs(shift))
            for gap in (0.8, 2.5, 5)
            for shift in (0, 3, -3, 6, -6, 9, -9, 12, -12)
        ]
        canvas.label(text, spots, rank=0, size=12.5, target=place)


def axes(canvas: Canvas, origin: complex, tips: Sequence[complex]) -> None:
    """Axes named x, y and z, from `origin` to each of `tips`."""
    for name, tip in zip("xyz", tips, strict=False):
        direction = unit(tip - origin)
        canvas.guide(origin, tip, AXIS, 5.0)
        arrow(canvas, tip - direction * 8, tip, "thin", 0.9)
        canvas.label(symbol(name), around(tip, direction, 2), "thin", size=NOTE_SIZE, target=tip)


def angle_between(
    canvas: Canvas, vertex: complex, first: complex, second: complex, label: str | Label
) -> None:
    """The angle between two directions along which lines are already drawn."""
    angle(canvas, vertex, first, turn(first, second), label, reference_line=False)
