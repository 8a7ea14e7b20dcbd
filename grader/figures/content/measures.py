"""The measures of a plane figure, and the survey that keeps only those that say something new."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from grader.figures.content.bearings import AXES, Bearing, Ray, bearing
from grader.figures.content.rank import Facts, Gradient
from grader.figures.content.shape import Shape
from grader.figures.content.wording import Wording, is_same
from grader.figures.lettering import Label
from grader.figures.plane import dot, turn
from grader.statics.model import Body

_SMALLEST_LINK = 8.5  # pixels
_FURTHEST_LINK = 12  # stations


class Span(NamedTuple):
    """The distance along a direction, from some points that are abreast to some others."""

    start: Sequence[str]
    end: Sequence[str]
    along: Ray
    label: Label
    chain: int = -1  # spans that were chosen together stay in one row


class Inclination(NamedTuple):
    """The direction of the line from `start` to `end`."""

    start: str
    end: str
    bearing: Bearing


class Corner(NamedTuple):
    """The angle at `vertex`. With no label, it is a right angle."""

    first: str
    vertex: str
    second: str
    label: Label


@dataclass
class Measures:
    spans: list[Span] = field(default_factory=list)
    inclinations: list[Inclination] = field(default_factory=list)
    corners: list[Corner] = field(default_factory=list)
    centres: list[tuple[str, ...]] = field(default_factory=list)  # outlines, to be crossed
    midpoints: list[tuple[str, str, str]] = field(default_factory=list)
    evident: list[str] = field(default_factory=list)  # what the eye sees unaided, in words


class Survey:
    """Each method offers a measure of some of `names`, which goes into `found` if it is new."""

    def __init__(
        self, shape: Shape, wording: Wording, names: list[str], scale: float, found: Measures
    ) -> None:
        self.shape, self.wording, self.names, self.scale = shape, wording, names, scale
        self.found, self._facts = found, Facts()
        lines = [[name for name in line if name in names] for line in shape.lines]
        self.lines = [line for line in lines if line[1:] and shape.are_apart(line[0], line[-1])]

    @property
    def is_complete(self) -> bool:
        """Whether all is fixed but where the whole stands."""
        return len(self._facts) >= 2 * len(self.names) - 2

    def assume_direction(self, start: str, end: str) -> None:
        """The direction of a line that something else in the figure tells."""
        self._facts.add(self._turning(start, end))

    def centre(self, name: str, outline: tuple[str, ...]) -> None:
        news = [self._facts.add(_off_centre(name, outline[0], outline[2], way)) for way in (1, 1j)]
        if any(news):
            self.found.centres.append(outline)
            self.found.evident.append(f"{name} is at the centre of {'–'.join(outline)}")

    def midpoint(self, name: str, start: str, end: str) -> None:
        gradient = _off_centre(name, start, end, self.shape.ray(start, end).now)
        if self.shape.is_midway(name, start, end) and self._facts.add(gradient):
            self.found.midpoints.append((start, name, end))
            self.found.evident.append(f"{name} is midway between {start} and {end}")

    def abreast(self, names: Sequence[str], along: Ray, relation: str) -> None:
        for group in self.shape.stations(names, along):
            news = [self._facts.add(_apart(a, b, along.now)) for a, b in pairwise(group)]
            if any(news):
                self.found.evident.append(f"{listed(group)} {relation}")

    def on_rim(self, body: Body, name: str) -> None:
        centre = str(body.centre)
        ray = self.shape.ray(centre, name)
        on_rim = is_same(self.shape.distance(centre, name, ray)[0], body.radius)
        if on_rim and self._facts.add(_apart(centre, name, ray.now)):
            self.found.evident.append(f"{name} is on the circle about {centre}")

    def chain(
        self, names: Sequence[str], along: Ray, *, rounded: bool = False, whole: bool = False
    ) -> None:
        """Neighbours first, but a link too short to read only if nothing else will do.

        A `whole` chain that says anything new keeps its other links too.
        """
        shape = self.shape
        stations = shape.stations(names, along)
        links = []
        for first, start in enumerate(stations):
            for step, end in enumerate(stations[first + 1 : first + 1 + _FURTHEST_LINK]):
                distance = shape.distance(start[0], end[0], along)
                links.append(
                    (distance[0] * self.scale < _SMALLEST_LINK, step, start, end, distance)
                )
        joined, chain, spans = Facts(), len(self.found.spans), []
        for _, _, start, end, distance in sorted(links, key=lambda link: link[:2]):
            if len(joined) == len(stations) - 1:
                break
            label = self.wording.length(*distance, rounded=rounded)
            gradient = _apart(start[0], end[0], along.now)
            if label and joined.add(gradient):
                spans.append((Span(start, end, along, label, chain), self._facts.add(gradient)))
        keeps_all = whole and any(is_new for _, is_new in spans)
        kept = [span for span, is_new in spans if is_new or (keeps_all and not self._repeats(span))]
        self.found.spans += kept

    def _repeats(self, span: Span) -> bool:
        return any(
            other.along == span.along
            and other.label == span.label
            and abs(self.shape.distance(other.start[0], span.start[0], span.along)[0])
            <= self.shape.tolerance
            for other in self.found.spans
        )

    def distance(self, start: str, end: str) -> Label | None:
        return self.wording.length(*self.shape.distance(start, end, self.shape.ray(start, end)))

    def length(self, start: str, end: str, *, always: bool = False) -> None:
        ray = self.shape.ray(start, end)
        label = self.wording.length(*self.shape.distance(start, end, ray), rounded=always)
        if label and (self._facts.add(_apart(start, end, ray.now)) or always):
            self.found.spans.append(Span([start], [end], ray, label))

    def bearing(self, start: str, end: str, written: Sequence[str] = ()) -> Bearing | None:
        shape = self.shape
        others = [ray for name in (start, end) for ray in shape.rays_from(name)]
        ray = shape.ray(start, end)
        others = [other for other in others if 1e-9 < abs(dot(other.now, ray.now)) < 1 - 1e-9]
        return bearing(self.wording, ray, shape.sources(*(written or (end, start))), others)

    def inclination(self, start: str, end: str, written: Sequence[str] = ()) -> None:
        found = self.bearing(start, end, written)
        if found is None or not found.label:
            return
        if found.reference in AXES:
            if self._facts.add(self._turning(start, end)):
                self.found.inclinations.append(Inclination(start, end, found))
            return
        for vertex, far, sense in ((start, end, 1), (end, start, -1)):
            for line in self.lines:
                for other in (line[0], line[-1]) if vertex in line else ():
                    way = self.shape.ray(vertex, other).now
                    if other != vertex and abs(way - sense * found.reference.now) < 1e-9:
                        self.corner(other, vertex, far)
                        return

    def corner(self, first: str, vertex: str, second: str, *, always: bool = False) -> None:
        shape = self.shape
        if not (shape.are_apart(vertex, first) and shape.are_apart(vertex, second)):
            return
        one, other = shape.ray(vertex, first), shape.ray(vertex, second)
        angle, nudged = abs(turn(one.now, other.now)), abs(turn(one.nudged, other.nudged))
        label = self.wording.angle(angle, nudged, rounded=always)
        if is_same(angle, 90) and is_same(nudged, 90):
            label = ()
        gradient = [
            *self._turning(vertex, second),
            *((n, -r) for n, r in self._turning(vertex, first)),
        ]
        if label is not None and (self._facts.add(gradient) or always):
            self.found.corners.append(Corner(first, vertex, second, label))

    def straight(self, line: Sequence[str]) -> None:
        start, end = line[0], line[-1]
        ray = self.shape.ray(start, end)
        whole = self.shape.distance(start, end, ray)[0]
        news = []
        for name in line[1:-1]:
            share, aside = self.shape.distance(start, name, ray)[0] / whole, ray.now * 1j
            news.append(
                self._facts.add(
                    [(name, aside), (start, (share - 1) * aside), (end, -share * aside)]
                )
            )
        if any(news):
            self.found.evident.append(f"{listed(line)} are on one straight line, in that order")

    def _turning(self, start: str, end: str) -> Gradient:
        """The gradient of a line's direction."""
        along = self.shape.now[end] - self.shape.now[start]
        return _apart(start, end, 1j / along.conjugate()) if along else []


def _apart(start: str, end: str, direction: complex) -> Gradient:
    return [(start, -direction), (end, direction)]


def _off_centre(name: str, start: str, end: str, direction: complex) -> Gradient:
    return [(name, 2 * direction), (start, -direction), (end, -direction)]


def listed(names: Sequence[str]) -> str:
    return names[0] if len(names) == 1 else f"{', '.join(names[:-1])} and {names[-1]}"
