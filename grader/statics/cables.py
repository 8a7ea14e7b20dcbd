"""The path of a cable: straight stretches on the tangents of its pulleys and drums."""

import math
from itertools import pairwise
from typing import NamedTuple

from grader.statics import vectors
from grader.statics.errors import StaticsError
from grader.statics.model import Cable, Drum, Ends, Model
from grader.statics.vectors import Vector


class Stretch(NamedTuple):
    """A straight length. Stretches with the same `span` have one tension; a drum starts a span."""

    ends: Ends
    start: Vector
    end: Vector
    direction: Vector
    span: int


class Wrap(NamedTuple):
    """Where a cable lies on a drum: `angle` radians, between span `before` and the next."""

    at: str
    drum: Drum
    angle: float
    before: int


def stretches(model: Model, cable: Cable) -> list[Stretch]:
    # A cable that starts or ends at a pulley's centre is tied to its axle.
    radii = [0.0, *(_signed_radius(model, point) for point in cable.run[1:-1]), 0.0]
    found = []
    span = 0
    for index, (first, second) in enumerate(pairwise(cable.run)):
        span += index > 0 and isinstance(model.pulleys.get(first), Drum)
        start, end = model.points[first], model.points[second]
        gap = vectors.distance(start, end)
        offset = radii[index + 1] - radii[index]
        if gap <= abs(offset) + 1e-9 * model.length_scale:
            reason = "no room for a tangent" if offset else "no length"
            raise StaticsError(f"Cable {cable.name} has {reason} between {first} and {second}.")
        direction = vectors.unit(vectors.subtract(end, start))
        if radii[index] or radii[index + 1]:
            heading = math.atan2(direction[1], direction[0]) + math.asin(offset / gap)
            direction = (math.cos(heading), math.sin(heading))
            leftward = vectors.quarter_turn(direction)
            start = vectors.add(start, vectors.scale(leftward, radii[index]))
            end = vectors.add(end, vectors.scale(leftward, radii[index + 1]))
        found.append(Stretch((first, second), start, end, direction, span))
    return found


def wraps(model: Model, path: list[Stretch]) -> list[Wrap]:
    found = []
    for arriving, leaving in pairwise(path):
        drum = model.pulleys.get(arriving.ends[1])
        if isinstance(drum, Drum):
            u, v = arriving.direction, leaving.direction
            turn = math.atan2(vectors.cross(u, v)[0], vectors.dot(u, v))
            arc = 0.0 if abs(turn) < 1e-9 else (-turn if drum.clockwise else turn) % math.tau
            found.append(Wrap(arriving.ends[1], drum, arc + math.tau * drum.turns, arriving.span))
    return found


def _signed_radius(model: Model, point: str) -> float:
    """How far the cable passes to the left of the point."""
    pulley = model.pulleys.get(point)
    if pulley is None:
        return 0.0
    return pulley.radius if pulley.clockwise else -pulley.radius
