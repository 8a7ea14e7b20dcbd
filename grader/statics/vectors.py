"""Vectors in the plane or in space as tuples, which at this size beat NumPy."""

import math
import operator
from functools import cache

Vector = tuple[float, ...]

distance = math.dist


def add(u: Vector, v: Vector) -> Vector:
    return tuple(map(operator.add, u, v))


def subtract(u: Vector, v: Vector) -> Vector:
    return tuple(map(operator.sub, u, v))


def scale(v: Vector, factor: float) -> Vector:
    if len(v) == 2:
        return (v[0] * factor, v[1] * factor)
    return tuple([part * factor for part in v])


def opposite(v: Vector) -> Vector:
    return tuple(map(operator.neg, v))


def both_ways(start: Vector, end: Vector, factor: float) -> tuple[Vector, Vector]:
    """The step from one place to another, scaled, and its opposite."""
    if len(start) == 2:
        x, y = (end[0] - start[0]) * factor, (end[1] - start[1]) * factor
        return (x, y), (-x, -y)
    step = scale(subtract(end, start), factor)
    return step, opposite(step)


def total(terms: list[Vector], size: int) -> Vector:
    return tuple(map(math.fsum, zip(*terms, strict=True))) if terms else (0.0,) * size


def dot(u: Vector, v: Vector) -> float:
    return float(sum(map(operator.mul, u, v)))


def cross(u: Vector, v: Vector) -> Vector:
    """In the plane a moment has the one component about z."""
    if len(u) == 2:
        return (u[0] * v[1] - u[1] * v[0],)
    return (u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0])


def norm(v: Vector) -> float:
    return math.hypot(*v)


def unit(v: Vector) -> Vector:
    length = math.hypot(*v)
    return tuple([part / length for part in v])


def quarter_turn(v: Vector) -> Vector:
    """Counter-clockwise, in the plane."""
    return (-v[1], v[0])


@cache
def axes(size: int) -> tuple[Vector, ...]:
    return tuple(tuple(float(i == j) for j in range(size)) for i in range(size))


def across(v: Vector, direction: Vector) -> Vector:
    """The part of `v` at right angles to a unit direction."""
    return subtract(v, scale(direction, dot(v, direction)))


def tangents(normal: Vector) -> tuple[Vector, ...]:
    """Unit vectors across a unit normal. A floor's, in the plane, points right."""
    if len(normal) == 2:
        return ((normal[1], -normal[0]),)
    first = unit(across(min(axes(3), key=lambda axis: abs(dot(axis, normal))), normal))
    return (first, cross(first, normal))
