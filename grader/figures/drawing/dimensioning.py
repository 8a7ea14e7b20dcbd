"""Laying dimensions out: level and plumb chains outside the structure, sloping ones beside it."""

import math
from collections.abc import Mapping, Sequence
from itertools import groupby, product
from typing import NamedTuple

from grader.figures import marks
from grader.figures.canvas import Canvas
from grader.figures.content.measures import Span
from grader.figures.lettering import Label, extent, spoken, words
from grader.figures.placement import beside
from grader.figures.plane import DOWN, LEFT, RIGHT, UP, Box, cross, dot, mean
from grader.figures.styles import EXTENSION

_CLEAR = 7.0  # between a point and its extension line


class _Link(NamedTuple):
    """A span on the page. `low` and `high` are its ends, as distances along its chain."""

    low: float
    high: float
    label: Label
    feet: Sequence[Sequence[complex]]
    chain: int = -1


class Dimensioning:
    """Reserves room for its extension lines at once. The chains go outside all else, so last."""

    def __init__(
        self,
        canvas: Canvas,
        places: Mapping[str, complex],
        spans: Sequence[Span],
        slender: set[frozenset[str]],
    ) -> None:
        self._canvas, self._places = canvas, places
        self._rows: list[tuple[complex, list[_Link]]] = []
        self._sloping = [span for span in spans if not span.along.is_square]
        self._slender = slender
        for along, sides in ((RIGHT, (DOWN, UP)), (UP, (LEFT, RIGHT))):
            square = [
                s for s in spans if s.along.is_square and abs(cross(s.along.now, along)) < 0.5
            ]
            for row in _rows([self._link(span, along) for span in square]):
                side = min(sides, key=lambda side: self._cost(row, side, side is sides[0]))
                self._rows.append((side, row))
                edge = canvas.bounds.reach(side)
                for foot in _feet(row, side):
                    canvas.obstacles.add_segment(
                        foot + side * _CLEAR, _out(foot, side, edge + 25), 0.5, 1.2
                    )

    def _link(self, span: Span, along: complex) -> _Link:
        feet = [[self._places[name] for name in group] for group in (span.start, span.end)]
        low, high = sorted(dot(group[0], along) for group in feet)
        return _Link(low, high, span.label, feet, span.chain)

    def _cost(self, row: list[_Link], side: complex, is_usual: bool) -> float:
        """Short extension lines that cross little are best."""
        edge = self._canvas.bounds.reach(side)
        cost = 110.0 * sum(taken == side for taken, _ in self._rows)
        groups = [group for link in row for group in link.feet]
        crossing: dict[complex, float] = {}
        for group in groups[:24]:
            foot = max(group, key=lambda place: dot(place, side))
            length = edge - dot(foot, side)
            if foot not in crossing:  # neighbouring links share a foot
                probes = [foot + side * length * share for share in (0.2, 0.4, 0.6, 0.8)]
                crossing[foot] = self._canvas.obstacles.crowding(probes)
            cost += length * (1 + crossing[foot]) / min(len(groups), 24)
        return cost + (0 if is_usual else 12 if side == RIGHT else 40)

    def draw_chains(self) -> None:
        canvas = self._canvas
        reached: dict[tuple[complex, complex], float] = {}
        for side, row in self._rows:
            canvas.settle()
            is_level = side in (DOWN, UP)
            along = RIGHT if is_level else UP
            row = _gathered(row) if is_level else row
            sizes = [extent(link.label, marks.NOTE_SIZE) for link in row]
            if is_level:
                standoff = 24.0 if side == DOWN else 11.0
            else:
                standoff = 9 + max(size.real for size in sizes) / 2
            level = self._edge(row, side, along) + standoff
            for foot in _feet(row, side):
                start = reached.get((foot, side), dot(foot, side) + _CLEAR)
                canvas.guide(_out(foot, side, start), _out(foot, side, level + 5), EXTENSION)
                reached[foot, side] = level + 5
            for link in row:
                ends = [along * end + side * level for end in (link.low, link.high)]
                fits = extent(link.label, marks.NOTE_SIZE).real + 2 < link.high - link.low
                marks.dimension(
                    canvas, ends[0], ends[1], link.label, UP if is_level and fits else side
                )

    def _edge(self, row: list[_Link], side: complex, along: complex) -> float:
        """How far what is drawn reaches toward one side, over the length of a row."""
        low, high = row[0].low - 12, row[-1].high + 12
        strip = Box.around([along * low - side * 1e6, along * high + side * 1e6])
        nearby = self._canvas.obstacles.within(strip).solid()
        feet = [dot(foot, side) for link in row for group in link.feet for foot in group]
        return max(feet + [nearby.bounds.reach(side)] * bool(nearby.count))

    def draw_sloping(self) -> None:
        for _, parallel in groupby(self._sloping, key=lambda span: span.along.now):
            self._draw_parallel(list(parallel))

    def _draw_parallel(self, spans: list[Span]) -> None:
        canvas, along = self._canvas, spans[0].along.now
        dimensioned = []
        for span in spans:
            if frozenset([*span.start, *span.end]) in self._slender:
                start, end = self._places[span.start[0]], self._places[span.end[0]]
                outward = (start + end) / 2 - mean(self._places.values())
                canvas.label(span.label, beside(start, end, outward), size=marks.NOTE_SIZE, rank=1)
            else:
                dimensioned.append(self._link(span, along))
        rows = _rows(dimensioned)
        for row in rows:
            canvas.settle()
            side, level = self._beside(row, along)
            for foot in _feet(row, side):
                canvas.guide(foot + side * _CLEAR, _out(foot, side, level + 5), EXTENSION)
            for link in row:
                ends = [along * end + side * level for end in (link.low, link.high)]
                # Between stacked lines, a label beside one could be either's.
                marks.dimension(canvas, ends[0], ends[1], link.label, side, inline=len(rows) > 1)

    def _beside(self, row: list[_Link], along: complex) -> tuple[complex, float]:
        """The nearest clear line beside a sloping row: its side, and how far out it is."""
        low, high = row[0].low, row[-1].high
        steps = max(2, int((high - low) / 12))
        line = [along * (low + (high - low) * step / steps) for step in range(steps + 1)]
        upper = along * 1j if (along * 1j).imag > 0 else along * -1j
        feet = [foot for link in row for group in link.feet for foot in group]
        best = (math.inf, upper, 0.0)
        for standoff, side in product((22, 32, 44, 58, 74, 92), (upper, -upper)):
            if standoff / 300 < best[0]:
                level = max(dot(foot, side) for foot in feet) + standoff
                probes = [place + side * (level + out) for place in line for out in (0, 14)]
                cost = 3 * self._canvas.obstacles.crowding(probes, 6) + standoff / 300
                best = min(best, (cost, side, level), key=lambda choice: choice[0])
        return best[1:]


def _rows(links: list[_Link]) -> list[list[_Link]]:
    """Links that overlap go in different rows, the shortest innermost, and chains stay whole."""
    runs = [
        run
        for _, chain in groupby(links, key=lambda link: link.chain)
        for run in _packed([[link] for link in sorted(chain, key=lambda it: it.high - it.low)])
    ]
    return [sorted(row, key=lambda link: link.low) for row in _packed(runs)]


def _packed(runs: list[list[_Link]]) -> list[list[_Link]]:
    rows: list[list[_Link]] = []
    for run in runs:
        for row in rows:
            if all(min(a.high, b.high) <= max(a.low, b.low) + 0.01 for a, b in product(run, row)):
                row += run
                break
        else:
            rows.append(run)
    return rows


def _gathered(row: list[_Link]) -> list[_Link]:
    """Equal panels too narrow for their labels become one link: 6 × 2.5 m."""
    gathered = []
    for label, alike in groupby(row, key=lambda link: link.label):
        run = list(alike)
        width = run[0].high - run[0].low
        is_unbroken = run[-1].high - run[0].low < width * len(run) + 0.1
        if len(run) > 2 and is_unbroken and extent(label, marks.NOTE_SIZE).real + 6 > width:
            feet = [group for link in run for group in link.feet]
            gathered.append(
                _Link(run[0].low, run[-1].high, words(f"{len(run)} × {spoken(label)}"), feet)
            )
        else:
            gathered += run
    return gathered


def _feet(row: list[_Link], side: complex) -> list[complex]:
    """Where each extension line starts: at the furthest point that it serves."""
    groups = [group for link in row for group in link.feet]
    return list(dict.fromkeys(min(group, key=lambda place: dot(place, side)) for group in groups))


def _out(foot: complex, side: complex, level: float) -> complex:
    return foot + side * (level - dot(foot, side))
