"""Which bodies lie along the straight way between two points."""

from collections.abc import Iterable
from typing import NamedTuple

from grader.statics import vectors
from grader.statics.deadline import check_time
from grader.statics.errors import StaticsError
from grader.statics.model import Ends, Model
from grader.statics.vectors import Vector

# As a share of a line's length. It lets a point whose coordinates were rounded lie on its member.
_NEAR = 2e-4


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
        return _NEAR * self.length

    def at(self, distance: float) -> Vector:
        return vectors.add(self.start, vectors.scale(self.direction, distance))

    def distance_along(self, position: Vector) -> float | None:
        """None for a position off the line, which runs on past both ends."""
        along = vectors.dot(vectors.subtract(position, self.start), self.direction)
        return along if vectors.distance(self.at(along), position) <= self.slack else None

    def overlap(self, first: Vector, second: Vector) -> tuple[float, float] | None:
        """The distances between which another segment lies on this one."""
        one, other = self.distance_along(first), self.distance_along(second)
        if one is None or other is None:
            return None
        start, end = max(min(one, other), 0.0), min(max(one, other), self.length)
        return (start, end) if end - start > self.slack else None


class Cover(NamedTuple):
    """A body's members lie on a line between these distances."""

    start: float
    end: float
    body: str


def covers(model: Model, ends: Ends, body: str | None = None) -> list[Cover]:
    """The members that lead from one end to the other, in order; none where there is a gap.

    One body that goes the whole way is preferred to several hinged end to end.
    """
    check_time()
    line = Line.between(model, ends)
    found = [
        Cover(*overlap, candidate.name)
        for candidate in model.bodies
        if body in (None, candidate.name)
        for first, second in candidate.members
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
