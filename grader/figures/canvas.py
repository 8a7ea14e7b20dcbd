"""A page that remembers what is drawn on it, and sets its labels clear of all that."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from grader.figures import svg
from grader.figures.lettering import FONT_SIZE, Label, extent, words
from grader.figures.obstacles import SOLID, Obstacles
from grader.figures.placement import Claim, Spot, best_place, distant_place
from grader.figures.plane import Box, edges, heading, turn, unit
from grader.figures.styles import GUIDE, LEADER, Style

_MARGIN = 5.0
_LEADING = 1.6
_SMALL_SIZE = 12.5


class _Request(NamedTuple):
    rank: int
    lines: list[Label]
    extent: complex
    spots: Sequence[Spot]
    colour: str
    size: float
    target: complex
    optional: bool = False
    claim: Claim | None = None
    origin: complex = 0j
    brief: Label = ()

    def forms(self) -> Iterator["_Request"]:
        """As it was asked for, and then each smaller form that is better than a leader line."""
        yield self
        if self.size > _SMALL_SIZE:
            yield self._replace(size=_SMALL_SIZE, extent=_extent(self.lines, _SMALL_SIZE))
        if self.brief:
            lines = [self.brief]
            yield from self._replace(
                lines=lines, extent=_extent(lines, self.size), brief=()
            ).forms()


class _Placed(NamedTuple):
    request: _Request
    centre: complex
    room: Box
    has_leader: bool

    def texts(self) -> Iterator[svg.Text]:
        request = self.request
        left, _, right, top = Box.centred(self.centre, request.extent / 2)
        for line in request.lines:
            bottom = top - extent(line, request.size).imag
            yield svg.Text(line, Box(left, bottom, right, top), request.colour, request.size)
            top = bottom - _LEADING


class Canvas:
    """Places are complex numbers, in pixels with y upward. The frame grows to hold everything."""

    def __init__(self) -> None:
        self.obstacles = Obstacles()
        self._shafts: list[tuple[list[complex], list[complex]]] = []  # own places, and rivals
        self._shapes: list[svg.Shape] = []
        self._placed: list[_Placed] = []
        self._turned: list[svg.TurnedText] = []
        self._settled = 0  # how many obstacles the placed labels have seen
        self._settled_labels = 0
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
        claim: Claim | None = None,
        origin: complex = 0j,
        brief: Label = (),
    ) -> None:
        """Ask for a label at the cheapest free spot. Lower ranks choose first.

        Where no spot is free it is made smaller, or cut down to `brief`. Failing that it stands
        further off, with a leader line to `target`, or is left out if it is `optional`. Further
        lines of text go `below` it. The spots are measured from `origin`.
        """
        if lines := [text for line in (label, *below) if (text := words(line))]:
            aim = origin + spots[0].at if target is None else target
            room = _extent(lines, size)
            self._waiting.append(
                _Request(
                    rank, lines, room, spots, colour, size, aim, optional, claim, origin, brief
                )
            )

    @property
    def arrow_ends(self) -> list[complex]:
        return [places[-1] for places, _ in self._shafts]

    def claim_for_arrow(self, near: complex, far: complex) -> Claim:
        """Keeps an arrow's label from standing by another arrow, drawn before it or after."""
        own = [near + (far - near) * share for share in (0.25, 0.5, 0.75, 1.0)]
        rivals: list[complex] = []
        for places, its_rivals in self._shafts:
            if abs(places[-1] - far) < 170:
                rivals += places
                its_rivals += own
        self._shafts.append((own, rivals))
        return Claim(own, rivals)

    def write(self, label: Label, centre: complex, colour: str = "ink") -> None:
        """Text at a place that has been kept clear for it."""
        room = _extent([label], FONT_SIZE)
        self._place(_Request(0, [label], room, [Spot(centre)], colour, FONT_SIZE, centre), centre)

    def write_along(
        self, label: Label, start: complex, end: complex, aside: complex, colour: str, size: float
    ) -> bool:
        """Text along a line, that far `aside` or else on its other side, if there is room.

        It is never moved, so all that is solid must have been drawn already.
        """
        half, along = extent(label, size) / 2, unit(end - start)
        along *= 1 if -89.9 < turn(1, along) <= 90.1 else -1
        offset = aside + unit(aside) * (half.imag + 0.5)
        steps = math.ceil(half.real / 1.5)
        # Two rows of small circles fill the turned box more closely than one row of large ones.
        probes = [
            along * complex(half.real * (2 * step / steps - 1), half.imag * row)
            for step in range(steps + 1)
            for row in (-0.5, 0.5)
        ]
        for share, side in product((0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74), (1, -1)):
            centre = start + (end - start) * share + side * offset
            if not self.obstacles.crowding([centre + at for at in probes], half.imag / 2 + 0.4):
                reach = along * half.real
                self.obstacles.add_segment(centre - reach, centre + reach, half.imag, SOLID)
                text = svg.Text(label, Box.centred(centre, half), colour, size)
                self._turned.append(svg.TurnedText(text, turn(1, along)))
                return True
        return False

    def settle(self) -> None:
        """Place the labels asked for so far, so that `bounds` includes them."""
        self._lift_struck_labels()
        frame, unplaced = self.bounds, []
        for request in sorted(self._waiting, key=lambda request: request.rank):
            if not (self._place_on_a_spot(request, frame) or request.optional):
                unplaced.append(request)
        for request in unplaced:
            centre = distant_place(
                request.extent, request.target, self.obstacles, frame, request.claim
            )
            self._place(request, centre, has_leader=True)
            self.obstacles.add_segment(request.target, centre, 0.5, 2.5)
        self._waiting.clear()
        self._settled, self._settled_labels = self.obstacles.count, len(self._placed)

    def _place_on_a_spot(self, request: _Request, frame: Box) -> bool:
        for form in request.forms():
            centre = best_place(
                form.extent, form.spots, self.obstacles, frame, form.claim, form.origin
            )
            if centre is not None:
                self._place(form, centre)
                return True
        return False

    def _lift_struck_labels(self) -> None:
        """A label that something has since been drawn across looks for a new place."""
        since = self.obstacles.solid(self._settled)
        for index, placed in enumerate(list(self._placed) if since.count else ()):
            others = since
            if index >= self._settled_labels:  # it was written since, so it is among them
                others = since.solid()
                others.remove_box(placed.room)
            if others.cost(placed.centre, placed.request.extent / 2 + 0.8 + 0.8j):
                self._placed.remove(placed)
                self.obstacles.remove_box(placed.room)
                self._waiting.append(placed.request)

    @property
    def displaced(self) -> int:
        """How many labels found none of their spots free."""
        return sum(placed.has_leader and bool(placed.request.spots) for placed in self._placed)

    @property
    def bounds(self) -> Box:
        return self.obstacles.bounds

    def svg(self, title: str, description: str = "", *, standalone: bool = False) -> str:
        """The figure as SVG text: for use inside a page, or as a file with its own styles."""
        self.settle()
        texts = [text for placed in self._placed for text in placed.texts()]
        written = [text.box for text in texts] + [text.box for text in self._turned]
        leaders = [(it.request.target, it.centre, LEADER) for it in self._placed if it.has_leader]
        guides = [
            svg.Shape("".join(map(svg.path_data, _between_labels(start, end, written))), style)
            for start, end, style in self._guides + leaders
        ]
        frame = self.bounds.grown(_MARGIN)
        shapes = self._shapes + guides
        return svg.document(frame, shapes, texts, title, description, standalone, self._turned)

    def _place(self, request: _Request, centre: complex, *, has_leader: bool = False) -> None:
        room = Box.centred(centre, request.extent / 2 + 2 + 0.3j)
        self.obstacles.add_box(room)
        self._placed.append(_Placed(request, centre, room, has_leader))


def _extent(lines: list[Label], size: float) -> complex:
    width = height = 0.0
    for line in lines:
        room = extent(line, size)
        width, height = max(width, room.real), height + (room.imag + _LEADING)
    return complex(width, height - _LEADING)


def _between_labels(start: complex, end: complex, written: list[Box]) -> list[list[complex]]:
    region = Box.around([start, end], 3)
    boxes = [box.grown(1.8) for box in filter(region.meets, written)]
    if not boxes:
        return [[start, end]] if abs(end - start) > 2 else []
    covered = sorted(filter(None, (box.stretch_inside(start, end) for box in boxes)))
    pieces, reached = [], 0.0
    for enters, leaves in [*covered, (1.0, 1.0)]:
        if (enters - reached) * abs(end - start) > 2:
            pieces.append([start + (end - start) * share for share in (reached, enters)])
        reached = max(reached, leaves)
    return pieces
