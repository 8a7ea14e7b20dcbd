"""What loads amount to: their resultants, alone and together."""

from collections.abc import Mapping
from dataclasses import replace

from grader.statics import polynomials, vectors
from grader.statics.errors import StaticsError
from grader.statics.members import Line
from grader.statics.model import Couple, Force, LineLoad, Load, Model
from grader.statics.polynomials import Polynomial
from grader.statics.vectors import Vector


def size_of(load: Load) -> Vector:
    """The numbers that grow with a load."""
    if isinstance(load, LineLoad):
        return load.intensities
    return load.force if isinstance(load, Force) else load.moment


def resized(load: Load, size: Vector) -> Load:
    if isinstance(load, LineLoad):
        return replace(load, intensities=size)
    return type(load)(load.at, size, load.body)


def with_sizes(model: Model, sizes: Mapping[str, float]) -> Model:
    """The model once its unknown loads are known."""
    if not model.unknown_loads:
        return model
    loads = model.loads
    for unknown in model.unknown_loads:
        added = [vectors.scale(size_of(load), sizes[unknown.name]) for load in unknown.loads]
        loads = tuple(
            resized(load, vectors.add(size_of(load), more))
            for load, more in zip(loads, added, strict=True)
        )
    return replace(model, loads=loads, unknown_loads=())


def intensity(line: Line, load: LineLoad) -> Polynomial:
    """Force for each true length, by distance from the load's start."""
    match load.intensities:
        case (start, middle, end):
            shape = (start, 4 * middle - 3 * start - end, 2 * start + 2 * end - 4 * middle)
        case (start, end):
            shape = (start, end - start, 0.0)
        case uniform:
            shape = (uniform[0], 0.0, 0.0)
    share = (
        vectors.norm(vectors.cross(line.direction, load.direction)) if load.per_projection else 1
    )
    return tuple(share * term / line.length**power for power, term in enumerate(shape))


def spread_resultant(
    line: Line, density: Polynomial, direction: Vector, start: float, end: float
) -> tuple[Vector, Vector]:
    """The force of a spread load between two distances, and its moment about the line's start."""
    area, first_moment = (
        polynomials.value(integral, end) - polynomials.value(integral, start)
        for integral in (polynomials.integral(density), polynomials.integral((0.0, *density)))
    )
    turning = vectors.cross(line.direction, direction)
    return vectors.scale(direction, area), vectors.scale(turning, first_moment)


def reduced(model: Model, load: Load, about: Vector) -> tuple[Vector, Vector]:
    """A load as a force at a position and a couple."""
    if isinstance(load, Couple):
        return (0.0,) * model.dimensions, load.moment
    if isinstance(load, Force):
        return load.force, vectors.cross(vectors.subtract(model.points[load.at], about), load.force)
    line = Line.between(model, load.ends)
    force, couple = spread_resultant(line, intensity(line, load), load.direction, 0, line.length)
    return force, vectors.add(couple, vectors.cross(vectors.subtract(line.start, about), force))


def resultant(model: Model) -> Vector:
    origin = (0.0,) * model.dimensions
    return vectors.total([reduced(model, load, origin)[0] for load in model.loads], len(origin))


def moment(model: Model, about: Vector) -> Vector:
    moments = [reduced(model, load, about)[1] for load in model.loads]
    return vectors.total(moments, model.moment_components)


def force_scale(model: Model) -> float:
    """The largest applied force, spread load, spring force, or couple over the length scale."""
    sizes = [abs(model.spring_tension(spring)) for spring in model.springs]
    for load in model.loads:
        if isinstance(load, LineLoad):
            force, couple = reduced(model, load, model.points[load.ends[0]])
            size, turning = vectors.norm(force), vectors.norm(couple) / model.length_scale
            # One whose parts cancel is a couple.
            sizes.append(size if size > 1e-9 * turning else turning)
        else:
            arm = model.length_scale if isinstance(load, Couple) else 1.0
            sizes.append(vectors.norm(size_of(load)) / arm)
    return max(sizes, default=0.0)


def intercept(model: Model, axis: int) -> float:
    """Where a plane resultant's line of action crosses an axis."""
    force = _single_force(model)
    if abs(force[1 - axis]) <= 1e-9 * vectors.norm(force):
        raise StaticsError(f"The resultant is parallel to the {'xy'[axis]} axis.")
    turning = moment(model, (0.0, 0.0))[0]
    return turning / force[1] if axis == 0 else -turning / force[0]


def pitch(model: Model) -> float:
    force = _single_force(model)
    if model.dimensions == 2:
        return 0.0
    return vectors.dot(force, moment(model, (0.0, 0.0, 0.0))) / vectors.dot(force, force)


def axis_point(model: Model) -> Vector:
    """The point of the wrench's axis nearest the origin."""
    force = _single_force(model)
    turning = moment(model, (0.0,) * model.dimensions)
    offset = (
        vectors.cross(force, turning)
        if model.dimensions == 3
        else vectors.scale(vectors.quarter_turn(force), -turning[0])
    )
    return vectors.scale(offset, 1 / vectors.dot(force, force))


def _single_force(model: Model) -> Vector:
    force = resultant(model)
    if vectors.norm(force) <= 1e-9 * force_scale(model):
        raise StaticsError("The forces add to zero, so they have no line of action.")
    return force
