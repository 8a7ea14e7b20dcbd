"""Words for directions and names."""

from collections.abc import Sequence

from grader.figures.content.bearings import AXES, Bearing, Slope, Told
from grader.figures.content.space import axis_name, direction_name
from grader.figures.lettering import Label, spoken
from grader.figures.plane import heading
from grader.statics.vectors import Vector

_WAYS = {"+x": "to the right", "−x": "to the left", "+y": "upward", "−y": "downward"}


def way(direction: Vector) -> str:
    """A direction in the plane, to the nearest quadrant."""
    if axis := axis_name(direction):
        return _WAYS[axis]
    side = "right" if direction[0] > 0 else "left"
    return f"{'up' if direction[1] > 0 else 'down'} and to the {side}"


def way_in_space(direction: Vector) -> str:
    return f"along {axis_name(direction) or direction_name(direction)}"


def exact_way(direction: Vector, told: Told) -> str:
    if isinstance(told, Slope):
        rise = f"{told.rise} {'up' if direction[1] > 0 else 'down'}"
        return f"{way(direction)}, {told.run} across for {rise}"
    return by_angle(told) if told else way(direction)


def by_angle(told: Bearing) -> str:
    direction = told.reference.now * heading(told.sweep)
    roughly = way((direction.real, direction.imag))
    if not told.sweep:
        return roughly if told.reference in AXES else _along(told.reference.name)
    angle = f"{spoken(told.label) or '90°'} {turning(told.sweep > 0)}"
    return f"{roughly}, at {angle} from {told.reference.name}"


def _along(reference: str) -> str:
    return reference.removeprefix("the direction ") if "slope" in reference else f"in {reference}"


def turning(is_positive: bool) -> str:
    return "counterclockwise" if is_positive else "clockwise"


def run(names: Sequence[str]) -> str:
    return "–".join(names)


def quoted(name: str) -> str:
    return f"“{name.replace('_', ' ')}”"


def data(lines: list[Label]) -> str:
    return ", ".join(map(spoken, lines))
