"""Warns of a structure that only just stands, such as one whose bars are almost in line."""

from grader.problems.variant import Variant
from grader.statics import loads
from grader.statics.system import Key

# Two bars that carry this many times the load between them are a third of a degree out of line.
_MOST_GAIN = 100
_PLACES = {
    "cable": "in cable",
    "reaction": "at support",
    "hinge": "at pin",
    "normal": "at contact",
}


def near_mechanism(variant: Variant) -> str | None:
    """A warning for the author, where a force is out of all proportion to the loads."""
    solution = variant.solution
    if not solution.found:
        return None
    model = solution.model
    # A long truss gathers many loads into one chord, so it is their total that counts.
    total = solution.scales.force * (sum(any(loads.size_of(it)) for it in model.loads) or 1)
    sizes = {
        key: abs(size)
        for key, size in solution.state.forces.items()
        if key.kind == "bar" or key.kind in _PLACES
    }
    key = max(sizes, key=sizes.__getitem__, default=None)
    if key is None or not 0 < _MOST_GAIN * total < sizes[key]:
        return None
    return (
        f"The force {_place(key)} is {sizes[key] / solution.scales.force:,.0f} times the largest "
        "load, so the structure is nearly a mechanism, and a student's rounding may change the "
        "answers. Look for members or reactions that are almost in line, or almost parallel."
    )


def _place(key: Key) -> str:
    if key.kind == "bar":
        return f"in bar {key.name}-{key.which}"
    return f"{_PLACES[key.kind]} {key.name}"
