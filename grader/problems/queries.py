"""What a question can ask of a solved structure."""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Literal, NamedTuple

from grader.problems.expressions import Node, Value
from grader.problems.expressions.kinds import TRUTH, Kind
from grader.problems.units import ANGLE, FORCE, LENGTH, MOMENT, NUMBER, Dimension
from grader.statics import cables, loads, vectors
from grader.statics.vectors import Vector

if TYPE_CHECKING:
    from grader.problems.solution import Case

Shape = Literal["number", "vector", "moment", "truth", "count"]
VALUE_NOUNS = ("number", "position")


class Query(NamedTuple):
    """`arguments` says what each one must name, or that it is a value. The last may be optional.

    `needs` is "forces" for a solved structure, "loads" for those alone, and "nothing" where the
    structure need not even be in equilibrium.
    """

    arguments: tuple[str, ...]
    answer: Callable[..., Value]
    dimension: Dimension | None = FORCE
    shape: Shape = "number"
    last_is_optional: bool = False
    needs: Literal["forces", "loads", "nothing"] = "forces"
    is_plane_only: bool = False

    def kind(self, dimensions: int) -> Kind:
        if self.shape == "truth":
            return TRUTH
        is_vector = self.shape == "vector" or (self.shape == "moment" and dimensions == 3)
        return Kind(self.dimension, dimensions if is_vector else 0)

    def is_value(self, index: int) -> bool:
        return index < len(self.arguments) and self.arguments[index] in VALUE_NOUNS

    def value_arguments(self, parts: tuple[Node, ...]) -> list[Node]:
        return [part for index, part in enumerate(parts) if self.is_value(index)]


def _moment(moment: Vector) -> Value:
    return moment[0] if len(moment) == 1 else moment


def _axial(case: "Case", first: str, second: str, distance: float | None = None) -> float:
    if distance is None or {(first, second), (second, first)} & set(case.model.bars):
        return case.state.axial(first, second)
    return case.state.diagrams(first, second).axial.at(distance)


def _wrap_angle(case: "Case", drum: str) -> float:
    paths = (cables.stretches(case.model, cable) for cable in case.model.cables)
    wraps = (wrap for path in paths for wrap in cables.wraps(case.model, path))
    return next(math.degrees(wrap.angle) for wrap in wraps if wrap.at == drum)


def _at_capacity(case: "Case", first: str, second: str) -> bool:
    bars = (f"{first}-{second}", f"{second}-{first}")
    return any(limit.name in bars for limit in case.active)


_WAY = ("point", "point")
_SECTION = (*_WAY, "number")

QUERIES: dict[str, Query] = {
    "axial": Query(_SECTION, _axial, last_is_optional=True),
    "tension": Query(
        ("cable or spring", "point"),
        lambda case, name, near=None: case.state.tension(name, near),
        last_is_optional=True,
    ),
    "reaction": Query(("support at",), lambda case, at: case.state.reaction(at), shape="vector"),
    "reaction_moment": Query(
        ("support at",), lambda case, at: _moment(case.state.reaction_moment(at)), MOMENT, "moment"
    ),
    "pin_force": Query(
        ("point", "body"), lambda case, at, body: case.state.pin_force(at, body), shape="vector"
    ),
    "normal": Query(("contact",), lambda case, name: case.state.normal(name)),
    "friction": Query(("contact",), lambda case, name: vectors.norm(case.state.friction(name))),
    "friction_force": Query(
        ("contact",), lambda case, name: case.state.friction(name), shape="vector"
    ),
    "shear": Query(
        _SECTION, lambda case, a, b, s: case.state.diagrams(a, b).shear.at(s), is_plane_only=True
    ),
    "bending": Query(
        _SECTION,
        lambda case, a, b, s: case.state.diagrams(a, b).bending.at(s),
        MOMENT,
        is_plane_only=True,
    ),
    "peak_shear": Query(
        _WAY, lambda case, a, b: case.whole("shear", a, b).peak(), is_plane_only=True
    ),
    "peak_bending": Query(
        _WAY, lambda case, a, b: case.whole("bending", a, b).peak(), MOMENT, is_plane_only=True
    ),
    "peak_position": Query(
        _WAY,
        lambda case, a, b: case.whole("bending", a, b).peak_position(),
        LENGTH,
        is_plane_only=True,
    ),
    "zero_shear": Query(
        _WAY, lambda case, a, b: case.whole("shear", a, b).sign_change(), LENGTH, is_plane_only=True
    ),
    "contraflexure": Query(
        _SECTION,
        lambda case, a, b, nth=1: case.whole("bending", a, b).sign_change(round(nth)),
        LENGTH,
        last_is_optional=True,
        is_plane_only=True,
    ),
    "resultant": Query((), lambda case: loads.resultant(case.model), shape="vector", needs="loads"),
    "moment": Query(
        ("position",),
        lambda case, about: _moment(loads.moment(case.model, about)),
        MOMENT,
        "moment",
        needs="loads",
    ),
    "x_intercept": Query(
        (), lambda case: loads.intercept(case.model, 0), LENGTH, needs="loads", is_plane_only=True
    ),
    "y_intercept": Query(
        (), lambda case: loads.intercept(case.model, 1), LENGTH, needs="loads", is_plane_only=True
    ),
    "pitch": Query((), lambda case: loads.pitch(case.model), LENGTH, needs="loads"),
    "axis_point": Query(
        (), lambda case: loads.axis_point(case.model), LENGTH, "vector", needs="loads"
    ),
    "wrap_angle": Query(("drum at",), _wrap_angle, ANGLE, needs="loads"),
    "slips": Query(
        ("contact or drum",), lambda case, name: case.slips(name), shape="truth", needs="nothing"
    ),
    "tips": Query(("face",), lambda case, name: case.tips(name), shape="truth", needs="nothing"),
    "at_capacity": Query(_WAY, _at_capacity, shape="truth"),
    "least": Query(("unknown load",), lambda case, name: case.extreme(name, "least"), None),
    "greatest": Query(("unknown load",), lambda case, name: case.extreme(name, "greatest"), None),
    "indeterminacy": Query(
        (), lambda case: case.unloaded().indeterminacy, NUMBER, "count", needs="nothing"
    ),
    "internal_indeterminacy": Query(
        (), lambda case: case.unloaded().internal_indeterminacy, NUMBER, "count", needs="nothing"
    ),
    "can_turn": Query(
        ("body",), lambda case, body: case.unloaded().can_turn(body), shape="truth", needs="nothing"
    ),
    "mechanisms": Query(
        (), lambda case: case.unloaded().mechanisms, NUMBER, "count", needs="nothing"
    ),
}
