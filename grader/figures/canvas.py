"""A page that remembers what is drawn on it, and sets its labels clear of all that."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from grader.figures import svg
from grader.figures.lettering import FONT_SIZE, Label, extent, words
from grader.figures.obstacles import SOLID, Obstacles
from grader.figures.placement import Spot, best_place, distant_place
from grader.figures.plane import Box, edges, heading
from grader.figures.styles import GUIDE, LEADER, Style

_MARGIN = 5.0
_LEADING = 1.6


class _Request(NamedTuple):
    rank: int
    lines: list[Label]
    spots: Sequence[Spot]
    colour: str
    size: float
    target: complex
    optional: bool = False

    @property
    def extent(self) -> complex:
        sizes = [extent(line, self.size) for line in self.lines]
        return complex(
            max(size.real for size in sizes), sum(size.imag + _LEADING for size in sizes) - _LEADING
        )


class Canvas:
    """Places are complex numbers, in pixels with y upward. The frame grows to hold everything."""

    def __init__(self) -> None:
        self.obstacles = Obstacles()
        self.displaced = 0  # how many labels found none of their spots free
        self._shapes: list[svg.Shape] = []
        self._texts: list[svg.Text] = []
        self._guides: list[tuple[complex, complex, Style]] = []
        self._waiting: list[_Request] = []

    def line(self, points: Sequence[complex], style: Style, *, blocks: bool = True) -> None:
        """An open path. Labels keep off it if it `blocks`."""
        self.lines([points], style, blocks=blocks)

    def lines(
        self, paths: Sequence[Sequence[complex]], style: Style, *, blocks: bool = True
    ) -> None:
        self._shapes.append(svg.Shape("".join(map(svg.path_data, paths)), style))
        if blocks:
            for path in paths:
                for start, end in pairwise(path):
                    self.obstacles.add_segment(start, end, style.width / 2, SOLID)

    def polygon(self, corners: Sequence[complex], style: Style, *, blocks: bool = True) -> None:
        """A closed path. Labels keep off its edges, but may lie inside."""
        self._shapes.append(svg.Shape(svg.path_data(corners) + "Z", style))
        if blocks:
            for start, end in edges(list(corners)):
                self.obstacles.add_segment(start, end, style.width / 2, SOLID)

    def circle(self, centre: complex, radius: float, style: Style) -> None:
        self._shapes.append(svg.Shape(svg.circle_data(centre, radius), style))
        if radius < 9:
            self.obstacles.add_box(Box.around([centre], radius))
        else:
            for start, end in edges([centre + radius * heading(15 * k) for k in range(24)]):
                self.obstacles.add_segment(start, end, style.width / 2 + 1, SOLID)

    def guide(self, start: complex, end: complex, style: Style = GUIDE, cost: float = 2.5) -> None:
        """A construction line. It is broken where a label pays the `cost` of covering it."""
        self._guides.append((start, end, style))
        self.obstacles.add_segment(start, end, 0.5, cost)

    def label(
        self,
        label: str | Label,
        spots: Sequence[Spot],
        colour: str = "ink",
        *,
        rank: int = 2,
        size: float = FONT_SIZE,
        target: complex | None = None,
        below: Sequence[str | Label] = (),
        optional: bool = False,
    ) -> None:
        """Ask for a label at the cheapest free spot. Lower ranks choose first.

        Where no spot is free it stands further off, with a leader line to `target`, or is left
        out if it is `optional`. Further lines of text go `below` it.
        """
        if lines := [text for line in (label, *below) if (text := words(line))]:
            aim = spots[0].at if target is None else target
            self._waiting.append(_Request(rank, lines, spots, colour, size, aim, optional))

    def write(self, label: Label, centre: complex, colour: str = "ink") -> None:
        """Text at a place that has been kept clear for it."""
        request = _Request(0, [label], [], colour, FONT_SIZE, centre)
        self._write(request, Box.centred(centre, request.extent / 2))

    def settle(self) -> None:
        """Place the labels asked for so far, so that `bounds` includes them."""
        frame = self.bounds
        unplaced = []
        for request in sorted(self._waiting, key=lambda request: request.rank):
            size = request.extent
            centre = (
                best_place(size, request.spots, self.obstacles, frame) if request.spots else None
            )
            if centre is not None:
                self._write(request, Box.centred(centre, size / 2))
            elif not request.optional:
                unplaced.append(request)
        for request in unplaced:
            size = request.extent
            box = Box.centred(distant_place(size, request.target, self.obstacles, frame), size / 2)
            self._write(request, box)
            self.guide(request.target, box.centre, LEADER)
            self.displaced += bool(request.spots)
        self._waiting.clear()

    @property
    def bounds(self) -> Box:
        boxes = [obstacle.box for obstacle in self.obstacles.all] or [Box(0, 0, 0, 0)]
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return Box(min(lefts), min(bottoms), max(rights), max(tops))

    def svg(self, title: str, description: str = "", *, standalone: bool = False) -> str:
        """The figure as SVG text: for use inside a page, or as a file with its own styles."""
        self.settle()
        guides = [
            svg.Shape("".join(map(svg.path_data, self._between_labels(start, end))), style)
            for start, end, style in self._guides
        ]
        frame = self.bounds.grown(_MARGIN)
        return svg.document(
            frame, self._shapes + guides, self._texts, title, description, standalone
        )

    def _write(self, request: _Request, box: Box) -> None:
        top = box.top
        for line in request.lines:
            row = box._replace(top=top, bottom=top - extent(line, request.size).imag)
            self._texts.append(svg.Text(line, row, request.colour, request.size))
            top = row.bottom - _LEADING
        self.obstacles.add_box(box.grown(0.3)._replace(left=box.left - 2, right=box.right + 2))

    def _between_labels(self, start: complex, end: complex) -> list[list[complex]]:
        region = Box.around([start, end], 3)
        covered = [
            text.box.grown(1.8).stretch_inside(start, end)
            for text in self._texts
            if text.box.meets(region)
        ]
        pieces, reached = [], 0.0
        for enters, leaves in [*sorted(filter(None, covered)), (1.0, 1.0)]:
            if (enters - reached) * abs(end - start) > 2:
                pieces.append([start + (end - start) * share for share in (reached, enters)])
            reached = max(reached, leaves)
        return pieces
