"""Words for why a structure cannot be in equilibrium."""

from collections.abc import Iterable, Mapping

from grader.statics import vectors
from grader.statics.errors import Lifting, NoEquilibrium
from grader.statics.model import Model
from grader.statics.system import WHOLE, LimitName, Part
from grader.statics.vectors import Vector

_MOST_NAMED = 8
# A share of the largest load. Less than this out of balance is more likely rounding than design.
_NEARLY_BALANCED = 0.005


def listed(names: Iterable[str], joiner: str = "and") -> str:
    *others, last = list(dict.fromkeys(names))
    if len(others) >= _MOST_NAMED:
        others, last = others[:_MOST_NAMED], f"{len(others) + 1 - _MOST_NAMED} more"
    return f"{', '.join(others)} {joiner} {last}" if others else last


def free_motion(model: Model, motion: Mapping[Part, Vector]) -> NoEquilibrium:
    """`motion` is what is out of balance on each part, as a share of the largest load."""
    if WHOLE in motion:
        return NoEquilibrium(
            "The loads cannot be in equilibrium, whatever the unknowns are: nothing holds them."
        )
    speeds = {part: vectors.norm(velocity) for part, velocity in motion.items()}
    fastest = max(speeds.values())
    moving = [part for part in speeds if speeds[part] >= 1e-4 * fastest]
    moving.sort(key=lambda part: -round(speeds[part] / fastest, 6))
    bodies = [part.name for part in moving if part.kind == "body"]
    joints = [part.name for part in moving if part.kind == "pin" and not model.bodies_at(part.name)]
    groups = [
        f"{one if len(names) == 1 else several} {listed(names)}"
        for names, one, several in ((bodies, "body", "bodies"), (joints, "joint", "joints"))
        if names
    ]
    verb = "is" if len(bodies) + len(joints) == 1 else "are"
    return NoEquilibrium(
        f"The structure cannot be in equilibrium: {' and '.join(groups)} {verb} free to move "
        f"under these loads. {_likely_cause(model, joints, fastest)}"
    )


def _likely_cause(model: Model, joints: list[str], imbalance: float) -> str:
    if imbalance < _NEARLY_BALANCED:
        return (
            "They very nearly balance, so a coordinate or an angle may have been rounded. Write it "
            "exactly, with an expression such as polar(2, 30) or 1 / 3."
        )
    for cable in model.cables:
        for end, beside in (cable.run[:2], cable.run[:-3:-1]):
            if joints == [end] and beside in model.pulleys:
                return (
                    f"Cable {cable.name} leaves {beside} on a tangent, so the load at {end} must "
                    f"pull along that tangent. Check the place of {end}, and the 'wrap'."
                )
    return "It is a mechanism, or its supports do not hold it."


def passed_limits(model: Model, limits: list[LimitName]) -> NoEquilibrium:
    reasons = listed((_passed(model, limit) for limit in limits), "or")
    message = f"The structure cannot be in equilibrium: {reasons}."
    if all(limit.kind == "lift" for limit in limits):
        return Lifting(message, frozenset(limit.name for limit in limits))
    return NoEquilibrium(message)


def _passed(model: Model, limit: LimitName) -> str:
    kind, name, side = limit
    if kind == "slack":
        return f"cable {name} would be in compression, and a cable cannot push"
    if kind == "lift":
        points = next(contact.points for contact in model.contacts if contact.name == name)
        tipping = f" at {points[side]}, so the body tips or lifts" if len(points) > 1 else ""
        return f"contact {name} would have to pull{tipping}"
    if kind == "slip":
        return f"contact {name} would slip, needing more friction than it has"
    if kind == "belt":
        return f"the cable would slip on drum {name}"
    return f"{'bar' if '-' in name else 'cable'} {name} would pass its capacity in {kind}"
