"""Cuts a body at a section, and gives what lies on either side."""

from dataclasses import dataclass
from itertools import cycle, pairwise
from string import ascii_lowercase
from typing import NamedTuple

from grader.problems import Variant
from grader.problems.units import FORCE, MOMENT
from grader.solutions.algebra.expressions import Expr, Num, Symbol, number, times, total
from grader.solutions.algebra.polynomials import expand, simplified
from grader.solutions.algebra.solving import ratio
from grader.solutions.algebra.working import Stuck
from grader.solutions.mechanics.forces import FreeBody, Push
from grader.solutions.mechanics.geometry import Heading, Place
from grader.solutions.mechanics.naming import true_members
from grader.solutions.mechanics.structure import Structure
from grader.statics import vectors
from grader.statics.members import Line, covers
from grader.statics.model import Ends, LineLoad
from grader.statics.system import Part
from grader.statics.vectors import Vector


class Segment(NamedTuple):
    """Part of a way, between two points of one body with no other between them."""

    start: float
    end: float
    ends: Ends
    body: str


@dataclass
class Side:
    """One side of a cut, with the internal forces on it. `members` are for drawing."""

    free_body: FreeBody
    members: list[tuple[Place, Place]]
    cut: Place
    forces: dict[str, Push]


def asked_signs(variant: Variant, ends: Ends) -> dict[str, int]:
    """A mirrored problem asks for `-bending(…)`, so that sagging stays positive."""
    signs = {"axial": 1, "shear": 1, "bending": 1}
    for name in reversed(variant.asked_names):
        single = variant.asked(name).single
        if single and tuple(part.label for part in single.node.parts[:2]) == ends:
            kind = single.node.label.removeprefix("peak_")
            signs |= {kind: single.sign} if kind in ("shear", "bending") else {}
    return signs


def _extent(start: Place, end: Place, direction: Vector) -> Expr:
    pairs = zip(start.to(end), direction, strict=True)
    return simplified(total(times(step, Num(share)) for step, share in pairs), keep_names=True)


class Way:
    """The straight way from one point to another, along the members of bodies.

    `signs` has −1 for shear or bending whose positive sense the questions reverse.
    """

    def __init__(self, structure: Structure, ends: Ends) -> None:
        self.signs = asked_signs(structure.formulas.variant, ends)
        self.structure, self.ends, self._model = structure, ends, structure.model
        self.line = Line.between(self._model, ends)
        self.heading = Heading.along(vectors.subtract(*(self._model.points[e] for e in ends[::-1])))
        near = 1e-7 * self._model.length_scale
        first: dict[tuple[int, ...], str] = {}
        self._node = {
            name: first.setdefault(tuple(round(part / near) for part in at), name)
            for name, at in self._model.points.items()
        }
        self._edges: dict[str, list[Ends]] = {}
        self.segments: list[Segment] = []
        for cover in covers(self._model, ends):
            for a, b in self._edges_of(cover.body):
                span = self.line.overlap(self._model.points[a], self._model.points[b])
                if span and cover.start < sum(span) / 2 < cover.end:
                    is_forward = self._station(a) < self._station(b)
                    self.segments.append(
                        Segment(*span, (a, b) if is_forward else (b, a), cover.body)
                    )
        self.segments.sort()
        if not self.segments:
            raise Stuck

    def _station(self, name: str) -> float:
        step = vectors.subtract(self._model.points[name], self.line.start)
        return vectors.dot(step, self.line.direction)

    def _edges_of(self, body: str) -> list[Ends]:
        if body not in self._edges:
            self._edges[body] = edges = []
            for member in true_members(self._model, self.structure.body(body)):
                line = Line.between(self._model, member)
                stations = sorted(
                    (along, name)
                    for name in dict.fromkeys(self._node.values())
                    if (along := line.distance_along(self._model.points[name])) is not None
                    and -line.slack <= along <= line.length + line.slack
                )
                edges += [(a, b) for (_, a), (_, b) in pairwise(stations) if (b, a) not in edges]
        return self._edges[body]

    def segment_at(self, distance: float) -> Segment:
        return next(
            (s for s in self.segments if distance <= s.end + self.line.slack), self.segments[-1]
        )

    def pieces(self) -> list[Segment]:
        """Segments run together wherever nothing acts or joins. Each keeps its last one's ends."""
        found = self.segments[:1]
        for segment in self.segments[1:]:
            if segment.body == found[-1].body and not self._is_busy(segment):
                segment = segment._replace(start=found.pop().start)
            found.append(segment)
        return found

    def _is_busy(self, segment: Segment) -> bool:
        here, part = segment.ends[0], Part("body", segment.body)
        points = [push.point for push in self.structure.on.get(part, ()) if not push.spread]
        points += [e for load in self._model.loads if isinstance(load, LineLoad) for e in load.ends]
        joining = sum(here in edge for edge in self._edges[segment.body])
        return joining > 2 or here in map(self._node.get, points)

    def name_at(self, distance: float) -> str:
        stations = [(s.start, s.ends[0]) for s in self.segments] + [
            (self.line.length, self.ends[1])
        ]
        stations.insert(0, (0.0, self.ends[0]))
        return next((name for at, name in stations if abs(at - distance) <= self.line.slack), "")

    def distance_to(self, name: str) -> Expr:
        """In terms of any unknown that moves either point."""
        geometry = self.structure.geometry
        return _extent(geometry.place(self.ends[0]), geometry.place(name), self.heading.fixed)

    def side(
        self, segment: Segment, distance: Expr, keeps_start: bool, tag: str, is_open: bool = False
    ) -> Side:
        """The internal forces are drawn in their positive senses.

        `is_open` while a dimension is left as a symbol, so that the cut must move with it.
        """
        structure, geometry, part = (
            self.structure,
            self.structure.geometry,
            Part("body", segment.body),
        )
        kept, lost = segment.ends if keeps_start else segment.ends[::-1]
        edges = [edge for edge in self._edges[segment.body] if set(edge) != {kept, lost}]
        reached = [kept]
        for here in reached:
            reached += [o for edge in edges if here in edge for o in edge if o not in reached]
        if lost in reached or (is_open and geometry.between(*self.ends).exact):
            raise Stuck
        start = geometry.place(self.ends[0]) if is_open else Place(self.line.start)
        cut = start.moved(self.heading.parts, distance)
        members = [(geometry.place(a), geometry.place(b)) for a, b in edges if a in reached]
        members.append((geometry.place(kept), cut))
        pushes = [
            push
            for push in structure.on[part]
            if not push.spread and self._node[push.point] in reached
        ]
        if is_open:
            pushes += self._moving_loads(part, members)
        else:
            pushes += self._spread_loads(part, members, distance)
        forces = self._internal(part, cut, keeps_start, tag)
        return Side(
            FreeBody("body", frozenset([part]), [*pushes, *forces.values()]), members, cut, forces
        )

    def _spread_loads(
        self, part: Part, members: list[tuple[Place, Place]], cut: Expr
    ) -> list[Push]:
        loading, pushes = self.structure.loading, []
        names = (f"R_{letter}" for letter in cycle(ascii_lowercase))
        for stretch in (each for each in loading.stretches if each.part == part):
            load = self._model.loads[stretch.load]
            assert isinstance(load, LineLoad)
            line = Line.between(self._model, load.ends)
            spans = [span for a, b in members if (span := line.overlap(a.at, b.at))]
            if not spans:
                continue
            ends = min(span[0] for span in spans), max(span[1] for span in spans)
            shares: list[Expr] = [Num(round(end / line.length, 12)) for end in ends]
            at_cut = line.distance_along(members[-1][1].at)
            for index, end in enumerate(ends):
                if (
                    isinstance(cut, Symbol)
                    and at_cut is not None
                    and abs(end - at_cut) <= line.slack
                ):
                    rate = round(vectors.dot(line.direction, self.line.direction)) / line.length
                    start = Num(round(end / line.length - rate * number(cut), 12))
                    shares[index] = simplified(total([start, times(Num(rate), cut)]))
            pushes += loading.resultants(stretch, shares[0], shares[1], names)
        return pushes

    def _moving_loads(self, part: Part, members: list[tuple[Place, Place]]) -> list[Push]:
        """Like `_spread_loads`, with each end of what is kept in terms of the unknown."""
        loading, pushes = self.structure.loading, []
        names = (f"R_{letter}" for letter in cycle(ascii_lowercase))
        for stretch in (each for each in loading.stretches if each.part == part):
            load = self._model.loads[stretch.load]
            assert isinstance(load, LineLoad)
            first, last = map(self.structure.geometry.place, load.ends)
            step = vectors.subtract(last.at, first.at)
            line = Line(first.at, vectors.unit(step), vectors.norm(step))
            under = [end for a, b in members if line.overlap(a.at, b.at) for end in (a, b)]
            if not under:
                continue
            under.sort(key=lambda place, line=line: line.projection(place.at))  # type: ignore[misc]
            low = under[0] if line.projection(under[0].at) > line.slack else first
            high = under[-1] if line.projection(under[-1].at) < line.length - line.slack else last
            length = _extent(first, last, line.direction)
            start, end = (
                ratio(expand(_extent(first, place, line.direction)), expand(length))
                for place in (low, high)
            )
            pushes += loading.resultants(stretch, start, end, names, (low, high))
        return pushes

    def _internal(self, part: Part, cut: Place, keeps_start: bool, tag: str) -> dict[str, Push]:
        formulas = self.structure.formulas
        force, moment = formulas.unit(FORCE), formulas.unit(MOMENT)
        sizes = [(Symbol(f"N{tag}", force, senses=("tension", "compression")), self.heading)]
        if self._model.dimensions == 2:
            across = self.heading.turned().fixed
            shear, bending = self.signs["shear"], self.signs["bending"]
            run = self.heading.fixed[0] * bending
            bends = ("sagging", "hogging") if run > 0 else ("hogging", "sagging")
            sizes.append(
                (
                    Symbol(f"V{tag}", force),
                    self.heading.turned().facing(vectors.scale(across, -shear)),
                )
            )
            sizes.append(
                (
                    Symbol(f"M{tag}", moment, senses=bends if run else None),
                    Heading((float(bending),)),
                )
            )
        return {
            kind: Push(
                part,
                "internal",
                size,
                heading if keeps_start else heading.reversed(),
                cut,
                "",
                is_couple=kind == "bending",
            )
            for kind, (size, heading) in zip(("axial", "shear", "bending"), sizes, strict=False)
        }
