"""Choosing the dimensions of a plane figure: the fewest that fix its shape.

Candidates are offered in order of preference, those nearest to what the author wrote first.
"""

from itertools import combinations, pairwise

from grader.figures.content.bearings import AXES, Ray
from grader.figures.content.measures import Measures, Survey
from grader.figures.content.shape import Shape
from grader.figures.content.wording import Wording, is_same
from grader.figures.lettering import FONT_SIZE, extent, words
from grader.figures.plane import dot
from grader.problems.expressions.tree import VectorOf
from grader.problems.units import LENGTH
from grader.statics.model import Body

ACROSS, UPWARD = AXES[0], AXES[2]
_MOST_PAIRED = 30


def choose_measures(
    shape: Shape, wording: Wording, clusters: list[list[str]], scale: float
) -> Measures:
    """The measures that fix each cluster of points, drawn at `scale` pixels to the unit."""
    found = Measures()
    for names in clusters:
        _Chooser(Survey(shape, wording, names, scale, found)).choose()
    return found


def choose_angles(shape: Shape, wording: Wording, clusters: list[list[str]]) -> Measures:
    """The angles to give where no length is, so that none is left to follow from lengths."""
    found = Measures()
    for names in clusters:
        _Chooser(Survey(shape, wording, names, 1.0, found)).choose_angles()
    return found


class _Chooser:
    def __init__(self, survey: Survey) -> None:
        self.survey, self.shape, self.names = survey, survey.shape, survey.names
        shape, names, model = survey.shape, survey.names, survey.shape.givens.model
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
        self.lines = survey.lines
        self.sloping = [line for line in self.lines if not shape.ray(line[0], line[-1]).is_square]
        self.by_length = [name for name in shape.placed_by_length if name in names]

    def choose(self) -> None:
        for step in (
            self._alignments,
            self._contacts,
            self._angle_hints,
            self._length_hints,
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
            if not self.survey.is_complete:
                step()

    def choose_angles(self) -> None:
        self._alignments()
        self._contacts()
        self._angle_hints()
        self._straightness()
        for body in self.bodies:
            self._square_sides(body)
        for line in self.sloping:
            if any(map(self.shape.functions, line)):
                self.survey.inclination(line[0], line[-1], line)

    def _alignments(self) -> None:
        self.survey.abreast(self.names, UPWARD, "are at the same height")
        self.survey.abreast(self.names, ACROSS, "are on one vertical line")

    def _contacts(self) -> None:
        """A circle's radius places its contacts, and a slope's angle is written on the ground."""
        circles = {body.name: body for body in self.bodies if body.centre}
        grounds = [contact.normal for contact in self.contacts if not contact.against]
        for contact in self.contacts:
            at = contact.points[0]
            if len(contact.points) > 1 and contact.normal in grounds:
                self.survey.assume_direction(at, contact.points[-1])
            for body in filter(None, map(circles.get, (contact.body or "", contact.against or ""))):
                if body.centre and at in self.names:
                    self.survey.on_rim(body, at)
                    if not contact.against and contact.name not in self.shape.layout.edges:
                        self.survey.assume_direction(body.centre, at)
            pair = [
                circles[name].centre for name in (contact.body, contact.against) if name in circles
            ]
            if len(pair) == 2 and at in self.names:
                self.survey.straight([str(pair[0]), at, str(pair[1])])
        for body in circles.values():
            for name in body.carries:
                self.survey.on_rim(body, name)

    def _centres(self) -> None:
        for name, outline in self.centres.items():
            self.survey.centre(name, outline)

    def _angle_hints(self) -> None:
        for run in self.shape.givens.document.figure.angles:
            if set(run) <= set(self.names):
                self.survey.corner(*run, always=True)

    def _length_hints(self) -> None:
        hints = self.shape.givens.document.figure.dimensions
        for run in [*hints, *dict.fromkeys(self.shape.layout.hollows)]:
            for a, b in pairwise(run):
                if {a, b} <= set(self.names):
                    self.survey.length(a, b, always=True)

    def _tilted_blocks(self) -> None:
        for body in self.bodies:
            for side in self._square_sides(body):
                self.survey.chain([name for name in body.points if name not in self.centres], side)

    def _square_sides(self, body: Body) -> list[Ray]:
        """Take in that a body is a tilted oblong, if it is, and give two of its sides."""
        sides = [self.shape.ray(a, b) for a, b in pairwise([*body.outline, *body.outline[:1]])]
        is_oblong = len(sides) == 4 and all(_are_square(a, b) for a, b in pairwise(sides))
        if not is_oblong or sides[0].is_square or set(body.outline).isdisjoint(self.by_length):
            return []
        self.survey.inclination(*body.outline[:2])
        for side, ends in zip(sides[:2], pairwise(body.outline), strict=False):
            self.survey.abreast(body.points, side, f"are on a line square to {'–'.join(ends)}")
        return sides[:2]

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
                if b in earlier and shape.are_apart(b, name) and self.survey.distance(b, name)
            ]
            base = next((b for b in usable if self.survey.bearing(b, name)), None)
            for start in [base] if base else usable:
                line = next((line for line in lines if start in line), [start, name])
                self.survey.straight(line)
                self.survey.inclination(line[0], line[-1], (name,))
                self.survey.chain(line, shape.ray(line[0], line[-1]))

    def _main_chains(self) -> None:
        """Leave out what reads better otherwise: the height of a point on a rafter, say."""
        shape = self.shape
        for along in (ACROSS, UPWARD):
            skipped = {*self.by_length, *self.centres}
            for line in self.sloping:
                is_steep = abs(shape.ray(line[0], line[-1]).now.imag) > 0.87
                skipped.update(
                    self._followers(line, along) if is_steep == (along is ACROSS) else ()
                )
            for contact in self.contacts:
                for body in self.bodies:
                    if body.centre and body.name in (contact.body, contact.against):
                        skipped.add(body.centre)
                        if contact.against or abs(dot(complex(*contact.normal), along.now)) < 0.999:
                            skipped.update(contact.points)
            names = [name for name in self.names if name not in skipped]
            if along is ACROSS and self._is_crowded(names):
                for edge in (shape.underside(names), shape.upper_side(names)):
                    self.survey.chain(edge, along, whole=True)
            else:
                self.survey.chain(names, along)

    def _followers(self, line: list[str], along: Ray) -> list[str]:
        """A line's inner points, less those that a parameter of their own puts there by chance."""
        givens = self.shape.givens
        of_ends = frozenset().union(*map(givens.inputs, self.shape.sources(line[0], line[-1])))
        found = []
        for name in line[1:-1]:
            written = givens.resolved(self.shape.sources(name)[0])
            if isinstance(written, VectorOf):
                own, other = map(givens.inputs, written.parts[:: 1 if along is ACROSS else -1])
                if own - other - of_ends:
                    continue
            found.append(name)
        return found

    def _is_crowded(self, names: list[str]) -> bool:
        """Whether the joints make so fine a chain that the top and the bottom need one each."""
        stations = self.shape.stations(names, ACROSS)
        gaps = [self.shape.distance(a[0], b[0], ACROSS)[0] for a, b in pairwise(stations)]
        labels = [words(self.survey.wording.measured(gap, LENGTH)) for gap in gaps]
        narrow = sum(
            gap * self.survey.scale < extent(label, FONT_SIZE).real
            for gap, label in zip(gaps, labels, strict=True)
        )
        is_skeletal = self.shape.givens.model.bars or any(body.members for body in self.bodies)
        return bool(is_skeletal) and narrow >= 2 and not is_same(min(gaps), max(gaps))

    def _straightness(self) -> None:
        for line in self.sloping:
            self.survey.straight(line)

    def _written_angles(self) -> None:
        for line in self.sloping:
            if any("tan" in self.shape.functions(name) for name in line):
                self.survey.inclination(line[0], line[-1], line)

    def _other_chains(self) -> None:
        for along in (ACROSS, UPWARD):
            self.survey.chain(self.names, along)

    def _right_angles(self) -> None:
        for one, other in combinations(self.sloping[:_MOST_PAIRED], 2):
            for vertex in set(one) & set(other):
                first, second = (
                    line[0] if line[0] != vertex else line[-1] for line in (one, other)
                )
                if _are_square(self.shape.ray(vertex, first), self.shape.ray(vertex, second)):
                    self.survey.corner(first, vertex, second)

    def _along_lines(self) -> None:
        for line in self.sloping:
            self.survey.inclination(line[0], line[-1], line)
        for line in self.sloping:
            self.survey.chain(line, self.shape.ray(line[0], line[-1]))

    def _midpoints(self) -> None:
        for start, *inner, end in self.lines:
            for name in inner:
                self.survey.midpoint(name, start, end)

    def _between_any_points(self) -> None:
        now = self.shape.now
        pairs = combinations(self.names[:_MOST_PAIRED], 2)
        for a, b in sorted(pairs, key=lambda pair: abs(now[pair[0]] - now[pair[1]])):
            if self.shape.are_apart(a, b) and (a in self.by_length or b in self.by_length):
                self.survey.inclination(a, b)
                self.survey.length(a, b)

    def _rounded_chains(self) -> None:
        for along in (ACROSS, UPWARD):
            self.survey.chain(self.names, along, rounded=True)


def _are_square(first: Ray, second: Ray) -> bool:
    return abs(dot(first.now, second.now)) < 1e-9
