"""The lever arms and slopes that a step's equations use, marked on its free-body diagram."""

from itertools import pairwise

from grader.figures import marks
from grader.figures.canvas import Canvas
from grader.figures.lettering import symbol
from grader.figures.plane import DOWN, LEFT, RIGHT, UP, dot, mean, turn, unit
from grader.figures.styles import EXTENSION, FAINT_GUIDE
from grader.solutions.algebra.expressions import Num, Op, Symbol, number, split_sign
from grader.solutions.algebra.numerals import measure, numeral
from grader.solutions.drawing.sketch import Sketch
from grader.solutions.mechanics.forces import Push
from grader.solutions.mechanics.geometry import NEGLIGIBLE, Heading

_GAP = 12.0


def mark_slant(canvas: Canvas, push: Push, at: complex, near: complex, far: complex) -> None:
    """By the angle or the slope that the equations take its components from."""
    heading, outward = push.heading, far - near
    if not (heading.exact or heading.is_told_by_angle):
        run, rise = (numeral(abs(part)) for part in heading.span)
        marks.slope_triangle(canvas, near + outward * 0.5, outward, run, rise)
        return
    name, is_from_upright = _unknown_angle(heading) or ("", heading.is_from_upright)
    if heading.exact and not name:
        return
    level = UP if is_from_upright else RIGHT
    level *= 1 if dot(level, outward) > 0 else -1
    sweep, is_bar = turn(level, outward), push.kind == "bar"
    vertex = at if abs(near - at) < 8 or is_bar else near
    text = symbol(name) if name else measure(abs(round(sweep, 2)), "°")
    radius = max(34 if is_bar else 26, min(600 / max(abs(sweep), 1), abs(far - vertex) - 9))
    marks.angle(canvas, vertex, level, sweep, text, radius=radius)


def _unknown_angle(heading: Heading) -> tuple[str, bool] | None:
    """The acute unknown that a direction makes with an axis, and whether that is the upright."""
    run = split_sign(heading.exact[0])[1] if heading.exact else None
    if isinstance(run, Op) and run.kind in ("sin", "cos"):
        angle = run.parts[0]
        if isinstance(angle, Symbol) and 0 < number(angle) < 90:
            return angle.name, run.kind == "sin"
    return None


def mark_tilt(canvas: Canvas, sketch: Sketch) -> None:
    """The unknown angle at which a member leans, at its lower end."""
    place = sketch.structure.geometry.place
    for ends in (ends for body in sketch.model.bodies for ends in body.members):
        low, high = sorted(ends, key=lambda name: place(name).at[1])
        if not (place(low).exact or place(high).exact):
            continue
        if found := _unknown_angle(sketch.structure.geometry.between(low, high)):
            vertex, along = sketch.at(place(low)), sketch.at(place(high)) - sketch.at(place(low))
            level = UP if found[1] else RIGHT if along.real > 0 else LEFT
            marks.angle(canvas, vertex, level, turn(level, along), symbol(found[0]), radius=32)
            return


def mark_distances(canvas: Canvas, sketch: Sketch) -> None:
    if not sketch.centres and not sketch.members:
        return
    canvas.settle()
    middle = mean(sketch.view.at(sketch.model.points[name]) for name in sketch.named)
    for start, end, name in sketch.distances:
        first, second = sketch.at(start), sketch.at(end)
        if abs(second - first) < 6:
            continue
        away = unit(second - first) * DOWN
        if sketch.members:
            away *= -1 if away.imag > 0 else 1
            canvas.guide(first, second, FAINT_GUIDE)
            reach = min(canvas.bounds.reach(away) - dot(first, away) + _GAP, 100.0)
        else:
            away, reach = away * (-1 if dot(middle - first, away) > 0 else 1), 30.0
        marks.offset_dimension(canvas, first, second, symbol(name.name), away * reach)
        canvas.settle()
    for axis in (0, 1) if sketch.centres else ():
        _mark_chain(canvas, sketch, axis)


def _mark_chain(canvas: Canvas, sketch: Sketch, axis: int) -> None:
    """Along one axis: between the centres of moments and the forces across that axis."""
    levers = [
        push.place
        for push in sketch.pushes
        if not push.is_couple and abs(push.heading.fixed[1 - axis]) > NEGLIGIBLE
    ]
    centres = [each for each in sketch.centres if isinstance(each.coordinates[axis], Num)]
    places = [*(each for each in levers if isinstance(each.coordinates[axis], Num)), *centres]
    by_station = {round(place.at[axis] * sketch.view.scale): place for place in places}
    stations = [by_station[key] for key in sorted(by_station)]
    if len(stations) < 2 or not (centres or sketch.members):
        return
    bounds, outward = canvas.bounds, RIGHT if axis else DOWN
    level = bounds.right + _GAP + 10 if axis else bounds.bottom - _GAP
    feet = []
    for at in map(sketch.at, stations):
        feet.append(complex(level, at.imag) if axis else complex(at.real, level))
        canvas.guide(at + outward * 9, feet[-1] + outward * 4, EXTENSION)
    length = sketch.structure.formulas.variant.units.length.symbol
    for (start, end), (a, b) in zip(pairwise(feet), pairwise(stations), strict=True):
        marks.dimension(canvas, start, end, measure(b.at[axis] - a.at[axis], length), outward)
    canvas.settle()
