"""Which bodies lie along the straight way between two points."""

from collections.abc import Iterable
from typing import NamedTuple

from grader.statics import vectors
from grader.statics.deadline import check_time
from grader.statics.errors import StaticsError
from grader.statics.model import Ends, Model
from grader.statics.vectors import Vector

# Shares of a line's length. A point whose coordinates have three figures still lies on its member,
# and two places along a line are told apart much more finely than that.
ROUNDING = 3e-3
_SAME_PLACE = 2e-4
# The sine of the angle that a short member may make with a line, and still lie on it.
_PARALLEL = 0.1


class Line(NamedTuple):
    start: Vector
    direction: Vector
    length: float

    @classmethod
    def between(cls, model: Model, ends: Ends) -> "Line":
        start, end = model.points[ends[0]], model.points[ends[1]]
        length = vectors.distance(start, end)
        if length <= 1e-9 * model.length_scale:
            raise StaticsError(f"{ends[0]}-{ends[1]} has zero length: its ends coincide.")
        return cls(start, vectors.scale(vectors.subtract(end, start), 1 / length), length)

    @property
    def slack(self) -> float:
        return _SAME_PLACE * self.length

    def at(self, distance: float) -> Vector:
        return vectors.add(self.start, vectors.scale(self.direction, distance))

    def projection(self, position: Vector) -> float:
        return vectors.dot(vectors.subtract(position, self.start), self.direction)

    def distance_along(self, position: Vector) -> float | None:
        """None for a position off the line, which runs on past both ends."""
        along = self.projection(position)
        is_on = vectors.distance(self.at(along), position) <= ROUNDING * self.length
        return along if is_on else None

    def overlap(self, first: Vector, second: Vector) -> tuple[float, float] | None:
        """The distances between which another segment lies on this one."""
        one, other = self.projection(first), self.projection(second)
        start, end = max(min(one, other), 0.0), min(max(one, other), self.length)
        if end - start <= self.slack:
            return None
        step = vectors.subtract(second, first)
        # Only the stretch in common is compared: a short line's rounding grows beyond its ends.
        gaps = [
            vectors.distance(
                self.at(at), vectors.add(first, vectors.scale(step, (at - one) / (other - one)))
            )
            for at in (start, end)
        ]
        length = vectors.norm(step)
        is_parallel = vectors.norm(vectors.across(step, self.direction)) <= _PARALLEL * length
        is_on = is_parallel and max(gaps) <= ROUNDING * max(self.length, length)
        return (start, end) if is_on else None


class Cover(NamedTuple):
    """A body's members lie on a line between these distances."""

    start: float
    end: float
    body: str


def covers(model: Model, ends: Ends, with_outlines: bool = False) -> list[Cover]:
    """The members that lead from one end to the other, in order; none where there is a gap.

    One body that goes the whole way is preferred to several hinged end to end. `with_outlines`
    counts the sides of polygons as members.
    """
    check_time()
    line = Line.between(model, ends)
    found = [
        Cover(*overlap, candidate.name)
        for candidate in model.bodies
        for first, second in candidate.members + (candidate.sides if with_outlines else ())
        if (overlap := line.overlap(model.points[first], model.points[second]))
    ]
    whole = {
        name: chain
        for name in dict.fromkeys(cover.body for cover in found)
        if (chain := _chain((cover for cover in found if cover.body == name), line))
    }
    if len(whole) > 1:
        owners = {each.name for each in model.bodies_at(ends[0]) if ends[1] in each.points}
        if len(owners & whole.keys()) != 1:
            raise StaticsError(f"Bodies {' and '.join(whole)} both lie along {'-'.join(ends)}.")
        return whole[(owners & whole.keys()).pop()]
    return next(iter(whole.values())) if whole else _chain(found, line)


def _chain(found: Iterable[Cover], line: Line) -> list[Cover]:
    chain: list[Cover] = []
    reached = 0.0
    for cover in sorted(found):
        if cover.start > reached + line.slack:
            return []
        if cover.end > reached + line.slack:
            continues = chain and chain[-1].body == cover.body
            chain.append(cover._replace(start=chain.pop().start if continues else reached))
            reached = cover.end
    if reached < line.length - line.slack:
        return []
    return [*chain[:-1], chain[-1]._replace(end=line.length)]
