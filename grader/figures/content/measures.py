"""Choosing the dimensions of a plane figure: the fewest that fix its shape.

Candidates are offered in order of preference, and one is kept only if it says something new.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import combinations, pairwise
from typing import NamedTuple

from grader.figures.content.bearings import AXES, Bearing, Ray, bearing
from grader.figures.content.rank import Facts, Gradient
from grader.figures.content.shape import Shape
from grader.figures.content.wording import Wording, is_same
from grader.figures.lettering import Label
from grader.figures.plane import dot, turn
from grader.statics.model import Body

ACROSS, UPWARD = AXES[0], AXES[2]
_SMALLEST_LINK = 8.5  # pixels
_ROOMY_LINK = 42.0
_FURTHEST_LINK = 12  # stations
_MOST_PAIRED = 30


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


def choose_measures(
    shape: Shape, wording: Wording, clusters: list[list[str]], scale: float
) -> Measures:
    """The measures that fix each cluster of points, drawn at `scale` pixels to the unit."""
    found = Measures()
    for names in clusters:
        _Chooser(shape, wording, names, scale, found).choose()
    return found


class _Chooser:
    def __init__(
        self, shape: Shape, wording: Wording, names: list[str], scale: float, found: Measures
    ) -> None:
        self.shape, self.wording, self.names, self.scale = shape, wording, names, scale
        model = shape.givens.model
        self.bodies = [body for body in model.bodies if set(body.points) <= set(names)]
        self.contacts = [contact for contact in model.contacts if set(contact.points) <= set(names)]
        # A point at the very centre of a four-sided body is shown by the diagonals.
        self.centres = {
            name: body.outline
            for body in self.bodies
            if len(body.outline) == 4
            for name in body.carries
            if all(shape.is_midway(name, *body.outline[first::2]) for first in (0, 1))
        }
        self.facts = Facts()
        self.found = found
        lines = [[name for name in line if name in names] for line in shape.lines]
        self.lines = [
            line for line in lines if len(line) > 1 and shape.are_apart(line[0], line[-1])
        ]
        self.sloping = [line for line in self.lines if not shape.ray(line[0], line[-1]).is_square]
        self.by_length = [name for name in shape.placed_by_length if name in names]

    def choose(self) -> None:
        for step in (
            self._alignments,
            self._contacts,
            self._hints,
            self._tilted_blocks,
            self._polar_points,
            self._main_chains,
            self._centres,
            self._straightness,
            self._written_angles,
            self._other_chains,
            self._right_angles,
            self._along_lines,
            self._midpoints,
            self._between_any_points,
            self._rounded_chains,
        ):
            if len(self.facts) < 2 * len(self.names) - 2:
                step()

    def _alignments(self) -> None:
        self._abreast(self.names, UPWARD, "are at the same height")
        self._abreast(self.names, ACROSS, "are on one vertical line")

    def _abreast(self, names: Sequence[str], along: Ray, relation: str) -> None:
        for group in self.shape.stations(names, along):
            news = [self.facts.add(_apart(a, b, along.now)) for a, b in pairwise(group)]
            if any(news):
                self.found.evident.append(f"{listed(group)} {relation}")

    def _contacts(self) -> None:
        """A circle's radius places its contacts, and a slope's angle is written on the ground."""
        circles = {body.name: body for body in self.bodies if body.centre}
        grounds = [contact.normal for contact in self.contacts if not contact.against]
        for contact in self.contacts:
            at = contact.points[0]
            if len(contact.points) > 1 and contact.normal in grounds:
                self.facts.add(self._turning(at, contact.points[-1]))
            for body in filter(None, map(circles.get, (contact.body or "", contact.against or ""))):
                if body.centre and at in self.names:
                    self._on_rim(body, at)
                    if not contact.against:
                        self.facts.add(self._turning(body.centre, at))
            pair = [
                circles[name].centre for name in (contact.body, contact.against) if name in circles
            ]
            if len(pair) == 2 and at in self.names:
                self._straight([str(pair[0]), at, str(pair[1])])
        for body in circles.values():
            for name in body.carries:
                self._on_rim(body, name)

    def _on_rim(self, body: Body, name: str) -> None:
        centre = str(body.centre)
        ray = self.shape.ray(centre, name)
        on_rim = is_same(self.shape.distance(centre, name, ray)[0], body.radius)
        if on_rim and self.facts.add(_apart(centre, name, ray.now)):
            self.found.evident.append(f"{name} is on the circle about {centre}")

    def _centres(self) -> None:
        for name, outline in self.centres.items():
            corners = outline[::2]
            news = [
                self.facts.add([(name, 2 * way), *((c, -way) for c in corners)]) for way in (1, 1j)
            ]
            if any(news):
                self.found.centres.append(outline)
                self.found.evident.append(f"{name} is at the centre of {'–'.join(outline)}")

    def _hints(self) -> None:
        hints = self.shape.givens.document.figure
        for run in hints.angles:
            if len(run) == 3 and set(run) <= set(self.names):
                self._corner(*run, always=True)
        for run in hints.dimensions:
            for a, b in pairwise(run):
                if {a, b} <= set(self.names):
                    self._length(a, b, always=True)

    def _tilted_blocks(self) -> None:
        for body in self.bodies:
            sides = [self.shape.ray(a, b) for a, b in pairwise([*body.outline, *body.outline[:1]])]
            is_oblong = len(sides) == 4 and all(
                abs(dot(a.now, b.now)) < 1e-9 for a, b in pairwise(sides)
            )
            if is_oblong and not sides[0].is_square and set(body.outline) & set(self.by_length):
                self._inclination(*body.outline[:2])
                for side, ends in zip(sides[:2], pairwise(body.outline), strict=False):
                    self._abreast(body.points, side, f"are on a line square to {'–'.join(ends)}")
                for side in sides[:2]:
                    self._chain([n for n in body.points if n not in self.centres], side)

    def _polar_points(self) -> None:
        shape = self.shape
        for name in (name for name in self.by_length if name not in self.centres):
            lines = [line for line in self.lines if name in line]
            bases = [base for node in shape.sources(name) for base in shape.givens.points_in(node)]
            bases = bases or [other for other in self.names if shape.now[other] == 0]
            bases += [other for line in lines for other in line]
            earlier = self.names[: self.names.index(name)]
            usable = [
                b
                for b in bases
                if b in earlier and shape.are_apart(b, name) and self._distance(b, name)
            ]
            base = next((b for b in usable if self._bearing(b, name)), None)
            for start in [base] if base else usable:
                line = next((line for line in lines if start in line), [start, name])
                self._straight(line)
                self._inclination(line[0], line[-1], (name,))
                self._chain(line, shape.ray(line[0], line[-1]))

    def _main_chains(self) -> None:
        """Leave out what reads better otherwise: the height of a point on a rafter, say."""
        shape = self.shape
        for along in (ACROSS, UPWARD):
            skipped = {*self.by_length, *self.centres}
            for line in self.sloping:
                is_steep = abs(shape.ray(line[0], line[-1]).now.imag) > 0.87
                skipped.update(line[1:-1] if is_steep == (along is ACROSS) else ())
            for contact in self.contacts:
                for body in self.bodies:
                    if body.centre and body.name in (contact.body, contact.against):
                        skipped.add(body.centre)
                        if contact.against or abs(dot(complex(*contact.normal), along.now)) < 0.999:
                            skipped.update(contact.points)
            names = [name for name in self.names if name not in skipped]
            if along is ACROSS and self._is_crowded(names):
                for edge in (shape.underside(names), shape.upper_side(names)):
                    self._chain(edge, along, whole=True)
            else:
                self._chain(names, along)

    def _is_crowded(self, names: list[str]) -> bool:
        """Whether a truss's joints make so fine a chain that each chord needs its own."""
        stations = self.shape.stations(names, ACROSS)
        gaps = [
            self.shape.distance(a[0], b[0], ACROSS)[0] * self.scale for a, b in pairwise(stations)
        ]
        narrow = sum(gap < _ROOMY_LINK for gap in gaps)
        return bool(self.shape.givens.model.bars) and narrow >= 2 and max(gaps) > min(gaps) + 1

    def _straightness(self) -> None:
        for line in self.sloping:
            self._straight(line)

    def _written_angles(self) -> None:
        for line in self.sloping:
            if any("tan" in self.shape.functions(name) for name in line):
                found = self._bearing(line[0], line[-1], line)
                if found and (self.wording.angles_in(*self.shape.sources(*line)) or found.label):
                    self._inclination(line[0], line[-1], line)

    def _other_chains(self) -> None:
        for along in (ACROSS, UPWARD):
            self._chain(self.names, along)

    def _right_angles(self) -> None:
        for one, other in combinations(self.sloping[:_MOST_PAIRED], 2):
            for vertex in set(one) & set(other):
                first, second = (
                    line[0] if line[0] != vertex else line[-1] for line in (one, other)
                )
                if (
                    abs(dot(self.shape.ray(vertex, first).now, self.shape.ray(vertex, second).now))
                    < 1e-9
                ):
                    self._corner(first, vertex, second)

    def _along_lines(self) -> None:
        for line in self.sloping:
            self._inclination(line[0], line[-1], line)
        for line in self.sloping:
            self._chain(line, self.shape.ray(line[0], line[-1]))

    def _midpoints(self) -> None:
        for start, *inner, end in self.lines:
            along = self.shape.ray(start, end).now
            for name in inner:
                gradient = [(name, 2 * along), (start, -along), (end, -along)]
                if self.shape.is_midway(name, start, end) and self.facts.add(gradient):
                    self.found.midpoints.append((start, name, end))
                    self.found.evident.append(f"{name} is midway between {start} and {end}")

    def _between_any_points(self) -> None:
        now = self.shape.now
        pairs = combinations(self.names[:_MOST_PAIRED], 2)
        for a, b in sorted(pairs, key=lambda pair: abs(now[pair[0]] - now[pair[1]])):
            if self.shape.are_apart(a, b) and (a in self.by_length or b in self.by_length):
                self._inclination(a, b)
                self._length(a, b)

    def _rounded_chains(self) -> None:
        for along in (ACROSS, UPWARD):
            self._chain(self.names, along, rounded=True)

    def _chain(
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
                spans.append((Span(start, end, along, label, chain), self.facts.add(gradient)))
        keeps_all = whole and any(is_new for _, is_new in spans)
        self.found.spans += [span for span, is_new in spans if is_new or keeps_all]

    def _distance(self, start: str, end: str) -> Label | None:
        return self.wording.length(*self.shape.distance(start, end, self.shape.ray(start, end)))

    def _length(self, start: str, end: str, *, always: bool = False) -> None:
        ray = self.shape.ray(start, end)
        label = self.wording.length(*self.shape.distance(start, end, ray), rounded=always)
        if label and (self.facts.add(_apart(start, end, ray.now)) or always):
            self.found.spans.append(Span([start], [end], ray, label))

    def _bearing(self, start: str, end: str, written: Sequence[str] = ()) -> Bearing | None:
        shape = self.shape
        others = [ray for name in (start, end) for ray in shape.rays_from(name)]
        ray = shape.ray(start, end)
        others = [other for other in others if 1e-9 < abs(dot(other.now, ray.now)) < 1 - 1e-9]
        return bearing(self.wording, ray, shape.sources(*(written or (end, start))), others)

    def _inclination(self, start: str, end: str, written: Sequence[str] = ()) -> None:
        found = self._bearing(start, end, written)
        if found is None or not found.label:
            return
        if found.reference in AXES:
            if self.facts.add(self._turning(start, end)):
                self.found.inclinations.append(Inclination(start, end, found))
            return
        for vertex, far, sense in ((start, end, 1), (end, start, -1)):
            for line in self.lines:
                for other in (line[0], line[-1]) if vertex in line else ():
                    way = self.shape.ray(vertex, other).now
                    if other != vertex and abs(way - sense * found.reference.now) < 1e-9:
                        self._corner(other, vertex, far)
                        return

    def _corner(self, first: str, vertex: str, second: str, *, always: bool = False) -> None:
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
        if label is not None and (self.facts.add(gradient) or always):
            self.found.corners.append(Corner(first, vertex, second, label))

    def _straight(self, line: Sequence[str]) -> None:
        start, end = line[0], line[-1]
        ray = self.shape.ray(start, end)
        whole = self.shape.distance(start, end, ray)[0]
        news = []
        for name in line[1:-1]:
            share, aside = self.shape.distance(start, name, ray)[0] / whole, ray.now * 1j
            news.append(
                self.facts.add([(name, aside), (start, (share - 1) * aside), (end, -share * aside)])
            )
        if any(news):
            self.found.evident.append(f"{listed(line)} are on one straight line, in that order")

    def _turning(self, start: str, end: str) -> Gradient:
        """The gradient of a line's direction."""
        along = self.shape.now[end] - self.shape.now[start]
        return _apart(start, end, 1j / along.conjugate()) if along else []


def _apart(start: str, end: str, direction: complex) -> Gradient:
    return [(start, -direction), (end, direction)]


def listed(names: Sequence[str]) -> str:
    return names[0] if len(names) == 1 else f"{', '.join(names[:-1])} and {names[-1]}"
