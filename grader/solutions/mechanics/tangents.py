"""The straight run of a cable to or from a pulley, which may move with an unknown."""

from typing import NamedTuple

from grader.problems.labels import joined
from grader.solutions.algebra.expressions import (
    DEGREES,
    ZERO,
    Expr,
    Num,
    Symbol,
    call,
    difference,
    minus,
    signed,
    times,
)
from grader.solutions.algebra.formulas import Formulas
from grader.solutions.algebra.polynomials import expand, simplified
from grader.solutions.mechanics.forces import Relation
from grader.solutions.mechanics.geometry import Geometry, Heading, Place
from grader.statics import vectors
from grader.statics.cables import Stretch
from grader.statics.model import Drum, Model


class Tangent(NamedTuple):
    """`relations` tie its slope, if that is unknown, to the places of its ends.

    `swing` is how far it has turned counterclockwise from where the solver's model has it.
    """

    heading: Heading
    places: list[Place]
    relations: list[Relation]
    swing: Expr = ZERO


def tangent_of(stretch: Stretch, model: Model, formulas: Formulas, geometry: Geometry) -> Tangent:
    heading = Heading.of(tuple(map(Num, stretch.direction)))
    touching = list(zip(stretch.ends, (stretch.start, stretch.end), strict=True))
    if not any(map(formulas.moves, stretch.ends)):
        places = [Place(at, point if at == model.points[point] else "") for point, at in touching]
        return Tangent(heading, places, [])
    centres = [geometry.place(end) for end in stretch.ends]
    is_on_drum = any(isinstance(model.pulleys.get(end), Drum) for end in stretch.ends)
    if not is_on_drum and all(at == model.points[point] for point, at in touching):
        return Tangent(geometry.between(*stretch.ends), centres, [])
    leftward = vectors.quarter_turn(stretch.direction)
    radii = [
        round(vectors.dot(vectors.subtract(at, model.points[point]), leftward), 12)
        for point, at in touching
    ]
    step, relations = centres[0].to(centres[1]), []
    swing: Expr = ZERO
    heading = Heading.of(tuple(Num(round(part, 14)) for part in stretch.direction))
    if expand(_aside(step, heading)).amount is None:
        name = formulas.fresh("gamma", f"gamma_{''.join(stretch.ends)}")
        # Off the root, as every unknown starts.
        slope = Symbol(name, DEGREES, guess=heading.tilt + 0.03, is_searched=True)
        rising = stretch.direction[0] * stretch.direction[1]
        swing = signed(rising, difference(slope, Num(heading.tilt)))
        pairs = zip(stretch.direction, ("cos", "sin"), strict=True)
        heading = Heading.of(tuple(signed(part, call(kind, slope)) for part, kind in pairs))
        gap, (first, second) = radii[1] - radii[0], stretch.ends
        radius = "the radius" if 0 in radii else "what the two radii add up to, or differ by"
        reason = (
            f"From {first} to {second} the cable lies on a tangent, at ",
            slope,
            f" to the horizontal. Square to it, {first} and {second} are apart by {radius}.",
        )
        aside = simplified(signed(gap, _aside(step, heading)), keep_names=True)
        title = f"The tangent along {joined(stretch.ends)}"
        relations.append(Relation(title, reason, aside, Num(abs(gap))))
    left = (minus(heading.parts[1]), heading.parts[0])
    places = [
        centre.moved(left, Num(radius)) if radius else centre
        for centre, radius in zip(centres, radii, strict=True)
    ]
    return Tangent(heading, places, relations, swing)


def _aside(step: tuple[Expr, ...], heading: Heading) -> Expr:
    """How far a step goes to the right of a heading."""
    return difference(times(step[0], heading.parts[1]), times(step[1], heading.parts[0]))
