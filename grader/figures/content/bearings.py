"""How a direction in the plane is told: by an angle from some line, or by a slope."""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from grader.figures.content.wording import Wording, is_exact, is_same, number, size
from grader.figures.lettering import Label, symbol, words
from grader.figures.plane import DOWN, LEFT, RIGHT, UP, heading, is_level_or_plumb, turn
from grader.problems.expressions import Node
from grader.problems.expressions.tree import Name
from grader.problems.units import ANGLE


class Ray(NamedTuple):
    """A direction, the same once the secrets have moved, and what a reader would call it."""

    now: complex
    nudged: complex
    name: str = ""

    def reversed(self, name: str = "") -> "Ray":
        return Ray(-self.now, -self.nudged, name)

    @property
    def is_fixed(self) -> bool:
        return abs(turn(self.now, self.nudged)) < 1e-7

    @property
    def is_square(self) -> bool:
        """Whether it is level or plumb, whatever the secrets are."""
        return self.is_fixed and is_level_or_plumb(self.now)


class Bearing(NamedTuple):
    """`sweep` degrees counter-clockwise from `reference`. No label: along it, or square to it."""

    reference: Ray
    sweep: float
    label: Label


class Slope(NamedTuple):
    run: str
    rise: str
    slant: str


Told = Bearing | Slope | None

AXES = [
    Ray(side, side, f"the {name} direction")
    for side, name in ((RIGHT, "+x"), (LEFT, "−x"), (UP, "+y"), (DOWN, "−y"))
]


def bearing(
    wording: Wording, ray: Ray, sources: Sequence[Node], others: Sequence[Ray] = ()
) -> Bearing | None:
    """An exact angle for a direction, from an axis or from one of the `others`.

    The angle that the author wrote in `sources` comes first, so that text and figure agree.
    """
    givens = wording.givens
    references = [*AXES, *others]
    sweeps = [(turn(one.now, ray.now), turn(one.nudged, ray.nudged)) for one in references]
    for reference, (sweep, nudged) in zip(references, sweeps, strict=True):
        if _is_same_angle(sweep, 0) and _is_same_angle(nudged, 0):
            return Bearing(reference, 0.0, ())
    for reference, (sweep, nudged) in list(zip(references, sweeps, strict=True))[len(AXES) :]:
        if _is_same_angle(sweep, nudged) and is_same(abs(sweep), 90):
            return Bearing(reference, sweep, ())
    for name in wording.angles_in(*sources):
        value, moved = size(givens.value(Name(name))), size(givens.nudged(Name(name)))
        is_secret = name in givens.secrets
        if value > 90 and not is_secret and name not in givens.stated:
            continue
        label = symbol(name) if is_secret else words(wording.measured(value, ANGLE))
        for reference, (sweep, nudged) in zip(references, sweeps, strict=True):
            for sense in (1, -1):
                if _is_same_angle(sweep, sense * value) and _is_same_angle(nudged, sense * moved):
                    return Bearing(reference, sense * value, label)
    steady = [
        (reference, sweep)
        for reference, (sweep, nudged) in zip(references, sweeps, strict=True)
        if _is_same_angle(sweep, nudged) and abs(sweep) < 90 + 1e-7
    ]
    for reference, sweep in steady:
        if is_exact(sweep):
            return Bearing(reference, sweep, words(f"{number(abs(sweep))}°"))
    return None


def any_bearing(
    wording: Wording, ray: Ray, sources: Sequence[Node], others: Sequence[Ray] = ()
) -> Told:
    """The best way to tell a direction that nothing else in the figure fixes."""
    found = bearing(wording, ray, sources, others)
    if found or not ray.is_fixed:
        return found or _by_multiple(wording, ray, sources)
    if exact := slope(ray.now):
        return exact
    inputs = frozenset().union(*map(wording.givens.inputs, sources))
    if inputs and inputs <= wording.givens.stated:
        return None  # the text has all that it is made of, and the student is to work it out
    reference = AXES[ray.now.real < 0]
    sweep = turn(reference.now, ray.now)
    return Bearing(reference, sweep, words(f"{number(abs(sweep))}°"))


def _by_multiple(wording: Wording, ray: Ray, sources: Sequence[Node]) -> Bearing | None:
    """An angle such as 2θ, for a direction that no points in the figure fix."""
    for axis in () if any(map(wording.givens.points_in, sources)) else AXES:
        sweep, nudged = turn(axis.now, ray.now), turn(axis.nudged, ray.nudged)
        if label := wording.angle(abs(sweep), abs(nudged)):
            return Bearing(axis, sweep, label)
    return None


def needs_mark(told: Told) -> bool:
    """Whether it takes an arc or a slope triangle to show a direction."""
    return isinstance(told, Slope) or bool(told and told.label)


def slope(direction: complex) -> Slope | None:
    """The slope in whole numbers, if it has small ones."""
    steepness = abs(direction.imag / direction.real)
    ratio = Fraction(steepness).limit_denominator(100)
    if not is_same(float(ratio), steepness) or ratio.numerator > 200:
        return None
    slant = math.hypot(ratio.denominator, ratio.numerator)
    return Slope(str(ratio.denominator), str(ratio.numerator), number(slant) * slant.is_integer())


def _is_same_angle(first: float, second: float) -> bool:
    return abs(heading(first) - heading(second)) < 1e-8
