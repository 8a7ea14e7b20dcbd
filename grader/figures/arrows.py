"""Forces, couples and distributed loads."""

from collections.abc import Sequence
from itertools import groupby
from typing import Literal

from grader.figures import styles
from grader.figures.canvas import Canvas
from grader.figures.lettering import FONT_SIZE, Label, extent, words
from grader.figures.obstacles import SOLID
from grader.figures.placement import Spot, around, around_origin, beside
from grader.figures.plane import Box, arc, cross, dot, encloses, heading, unit
from grader.figures.styles import Style

FORCE_LENGTH = 50.0
LOAD_HEIGHT = 36.0
Attachment = Literal["push", "pull"]


def arrowhead(
    canvas: Canvas, tip: complex, direction: complex, colour: str, size: float = 11.0
) -> None:
    back = tip - unit(direction) * size
    wing = unit(direction) * 1j * size * 0.33
    canvas.polygon(
        [tip, back + wing, back - wing], Style(None, 0, colour, styles.ARROW), blocks=False
    )
    canvas.obstacles.add_box(Box.around([tip, back + wing, back - wing], -0.5))


def arrow(
    canvas: Canvas, tail: complex, tip: complex, colour: str = "load", width: float = 2.2
) -> None:
    head = min(4.5 + 3 * width, abs(tip - tail))
    canvas.line(
        [tail, tip - unit(tip - tail) * head * 0.8], Style(colour, width, layer=styles.ARROW)
    )
    arrowhead(canvas, tip, tip - tail, colour, head)


def force(
    canvas: Canvas,
    at: complex,
    direction: complex,
    label: str | Label,
    colour: str = "load",
    *,
    attach: Attachment | None = None,
    prefer: Attachment = "push",
    gap: float = 5.0,
    length: float = FORCE_LENGTH,
    heads: int = 1,
    below: Sequence[str | Label] = (),
    brief: Label = (),
) -> tuple[complex, complex]:
    """An arrow that pushes on `at` or pulls from it, whichever is clearer; its near and far ends.

    Two heads make it the vector of a couple in space. `brief` stands in for a label with no room.
    """
    direction = unit(direction)
    if attach is None:
        samples = [gap + 9 + (length - 4) * step / 6 for step in range(7)]
        behind = canvas.obstacles.crowding([at - direction * far for far in samples])
        ahead = canvas.obstacles.crowding([at + direction * far for far in samples])
        bias = 0.1 if prefer == "push" else -0.1
        attach = "push" if behind < ahead + bias else "pull"
    outward = direction if attach == "pull" else -direction
    near, far = at + outward * gap, at + outward * (gap + length)
    # An arrow that ends among other things reaches on, so that its label can stand clear.
    half = extent(words(label), FONT_SIZE) / 2 + 1 + 1j
    for further in (0, 14, 28, 44) if gap else (0, 12):
        if further and not canvas.obstacles.is_free(Box.around([far, far + outward * further], 1)):
            break
        centre = Spot(far + outward * (further + 2), outward).centre(half)
        if canvas.obstacles.is_free(Box.centred(centre, half)):
            far += outward * further
            break
    # Neighbours that ended level would share one place for their labels.
    while any(abs(end - far) < 24 for end in canvas.arrow_ends) and abs(far - near) < length + 60:
        far += outward * 8
    tail, tip = (near, far) if attach == "pull" else (far, near)
    arrow(canvas, tail, tip, colour)
    if heads == 2:
        arrowhead(canvas, tip - direction * 8, direction, colour)
    spots = [Spot(outward * 2, outward, -3.5), *around_origin(outward, 5, 0.5)[:48]]
    spots += beside(near + outward * min(12, length / 3) - far, 0j, cost=2.0)
    if any(encloses(area, near) for area in canvas.obstacles.areas) and not gap:
        # A weight's value can stand over its point, rather than far off beyond the ground.
        spots += around(near - far, -outward, 5, 3.5)[:16]
    # A label that strayed out of a block would seem to belong to the next.
    for area in [area for area in canvas.obstacles.areas if encloses(area, far)][-1:]:
        spots += around(near - far, -outward, 4, 4.0)[:16]
        spots = [
            spot if encloses(area, spot.centre(half, far)) else Spot(*spot[:2], spot.cost + 12)
            for spot in spots
        ]
    claim = canvas.claim_for_arrow(near, far)
    canvas.label(
        label, spots, colour, rank=1, target=far, below=below, claim=claim, origin=far, brief=brief
    )
    return near, far


def couple(
    canvas: Canvas,
    at: complex,
    counter_clockwise: bool,
    label: str | Label,
    colour: str = "load",
    *,
    radius: float = 19.0,
) -> None:
    """A curved arrow about `at`, open on the side where most is already drawn."""
    sweep = 220 if counter_clockwise else -220

    def path(middle: complex) -> list[complex]:
        return arc(at, radius, middle * heading(-sweep / 2), sweep)

    def crowding(middle: complex) -> float:
        points = path(middle)
        beyond = [at + middle * (radius + far) for far in (8, 18)]
        return canvas.obstacles.crowding(points[::2] + points[-3:] + beyond, 2)

    middle = min((heading(90 + 45 * step) for step in (0, 1, -1, 4, 2, -2, 3, -3)), key=crowding)
    points = path(middle)
    canvas.line(points[:-1], Style(colour, 2.0, layer=styles.ARROW))
    onward = points[-1] - points[-3]
    arrowhead(canvas, points[-1] + unit(onward) * 3, onward, colour, 10.5)
    canvas.label(label, around(at, middle, radius + 4), colour, rank=1, target=at + middle * radius)


def line_load(
    canvas: Canvas,
    start: complex,
    end: complex,
    direction: complex,
    heights: Sequence[float],
    labels: Sequence[str | Label],
    colour: str = "load",
    *,
    gap: float = 5.0,
    per_projection: bool = False,
    remark: str = "",
) -> None:
    """A shaded row of arrows. `heights` are in pixels: one uniform, two linear, three parabolic.

    `labels` go with the heights, and may be empty. A load per projection stands on its own base.
    """
    direction = unit(direction)
    if abs(cross(unit(end - start), direction)) < 0.15:
        _load_along(canvas, start, end, direction, heights, labels, colour, gap)
        return
    start, end = start - direction * gap, end - direction * gap
    if per_projection:
        level = min(dot(start, direction), dot(end, direction))
        for foot in (start, end):
            if dot(foot, direction) - level > 8:
                canvas.guide(foot, foot + direction * (level - dot(foot, direction)))
        start, end = (foot + direction * (level - dot(foot, direction)) for foot in (start, end))

    def column(share: float) -> tuple[complex, complex]:
        foot = start + (end - start) * share
        if is_reversed(share) and not per_projection:
            foot += direction * (gap + 5)
        return foot, foot - direction * _height(heights, share)

    def is_reversed(share: float) -> bool:
        """Where the intensity is negative, the load pushes from the member's other side."""
        return _height(heights, share) < -1e-9

    steps = 40 if min(heights) < 0 else 16 if len(heights) == 3 else 1
    for _, stretch in groupby((step / steps for step in range(steps + 1)), is_reversed):
        feet, crest = zip(*map(column, stretch), strict=True)
        canvas.polygon([feet[0], *crest, feet[-1]], Style(fill="load-wash", layer=styles.BACK))
        canvas.line(crest, Style(colour, 1.3, layer=styles.ARROW))
    arrows = 2 * max(1, round(abs(cross(end - start, direction)) / 34))  # one is at the middle
    for step in range(arrows):  # labels keep out from between the arrows
        canvas.obstacles.add_segment(*column((step + 0.5) / arrows), 0.5, SOLID)
    for step in range(arrows + 1):
        foot, top = column(step / arrows)
        if abs(top - foot) > 6:
            arrow(canvas, top, foot, colour, 1.1)
    shares = {1: [0.5], 2: [0.0, 1.0], 3: [0.0, 0.5, 1.0]}[len(heights)]
    for share, label in zip(shares, labels, strict=False):
        below, remark = ([remark], "") if label else ([], remark)
        top = column(share)[1]
        below = ["midway"] * (bool(label) and len(heights) == 3 and share == 0.5) + below
        outward = direction if is_reversed(share) else -direction
        if len(heights) == 1:
            spots = beside(crest[0], crest[-1], outward, 2)
        else:
            spots = around(top, outward, 2)
        canvas.label(label, spots, colour, rank=1, target=top, below=below)


def _height(heights: Sequence[float], share: float) -> float:
    if len(heights) < 3:
        return heights[0] + (heights[-1] - heights[0]) * share
    first, middle, last = heights
    return (
        first * (1 - share) * (1 - 2 * share)
        + 4 * middle * share * (1 - share)
        + last * share * (2 * share - 1)
    )


def _load_along(
    canvas: Canvas,
    start: complex,
    end: complex,
    direction: complex,
    heights: Sequence[float],
    labels: Sequence[str | Label],
    colour: str,
    gap: float,
) -> None:
    """A load that acts along its own line: short arrows head to tail, beside the member."""
    side = unit(end - start) * 1j
    side = -side if side.imag < 0 else side
    start, end = start + side * (gap + 5), end + side * (gap + 5)
    arrows = max(2, round(abs(end - start) / 24))
    for step in range(arrows):
        share = (step + 0.5) / arrows
        half = direction * (9 if _height(heights, share) >= 0 else -9)
        middle = start + (end - start) * share
        arrow(canvas, middle - half, middle + half, colour, 1.3)
    for index, label in enumerate(labels):
        share = index / (len(labels) - 1) if len(labels) > 1 else 0.5
        canvas.label(label, around(start + (end - start) * share, side), colour, rank=1)
