"""Whether a draw is fair: no tiny answer, and no decision that hangs on a near tie."""

from collections.abc import Callable, Iterator
from functools import cached_property

from grader.problems.asking import Asked
from grader.problems.errors import ProblemError
from grader.problems.expressions.tree import Call
from grader.problems.questions import Reference
from grader.problems.solution import Solution
from grader.problems.solving import Found
from grader.problems.units import MOMENT
from grader.statics import slipping, vectors
from grader.statics.equilibrium import EXACT, Extreme
from grader.statics.errors import StaticsError
from grader.statics.system import LimitName

_GAP = 0.05
_LEAST_MOMENT = 0.02
_PEAKS = {"peak_bending": "bending", "peak_position": "bending", "peak_shear": "shear"}


def is_zero(reference: Reference) -> bool:
    value = reference.value
    return not isinstance(value, frozenset) and not (
        any(value) if isinstance(value, tuple) else value
    )


class Fairness:
    """`nudged` solves the same draw with each parameter moved a little.

    What survives that is so by structure, and what does not was a coincidence of round numbers.
    """

    def __init__(
        self,
        solution: Solution,
        nudged: Callable[[], Solution],
        is_always_zero: Callable[[str], bool],
    ) -> None:
        self._solution, self._solve_nudged, self._is_always_zero = solution, nudged, is_always_zero
        self._definition = solution.setting.definition

    def complaint(self) -> str | None:
        return next(self._complaints(), None)

    def _complaints(self) -> Iterator[str]:
        solution = self._solution
        for name, reference in solution.references().items():
            asked = self._definition.asked[name]
            if self._is_too_small(asked, reference):
                yield f"the answer to {name} is too small beside its scale"
            if asked.kind in ("choice", "count") and self._hangs_on_a_comparison(asked):
                yield f"the answer to {name} hangs on a near tie"
            for call in asked.queries:
                if call.label in _CLOSE_CALLS and _CLOSE_CALLS[call.label](self, call):
                    yield f"{call} hangs on a near tie"
        for unknown in self._definition.unknowns.values():
            if unknown.seek and self._has_near_limit(unknown.name, unknown.seek, None):
                yield f"two ways of failing limit {unknown.name} at nearly the same value"

    @cached_property
    def _nudged(self) -> Solution | None:
        """None where the structure stands only at exactly these values."""
        try:
            nudged = self._solve_nudged()
            nudged.references()
        except ProblemError:
            return None
        return nudged

    def _is_too_small(self, asked: Asked, reference: Reference) -> bool:
        value, scale = reference.value, reference.scale
        if isinstance(value, frozenset) or asked.kind != "number" or not scale:
            return False
        size = vectors.norm(value) if isinstance(value, tuple) else abs(value)
        if size:
            least = _LEAST_MOMENT if asked.unit.dimension == MOMENT else _GAP
            return size < least * scale * (1 - 1e-9)
        if self._is_always_zero(asked.name):
            return False
        return self._nudged is not None and not is_zero(self._nudged.reference(asked.name))

    def _hangs_on_a_comparison(self, asked: Asked) -> bool:
        sides = _comparisons(self._solution, asked)
        scale = self._solution.scales.force if _asks_forces(asked) else 0.0
        ties = [index for index, (left, right) in enumerate(sides) if _is_tie(left, right)]
        for left, right in sides:
            # A force is told from zero by the same share of its scale as an answer is.
            size = max(abs(left), abs(right), scale if 0 in (left, right) else 0.0)
            if not _is_tie(left, right) and abs(left - right) < _GAP * size:
                return True
        if not ties or self._nudged is None:
            return False
        moved = _comparisons(self._nudged, asked)
        return len(moved) != len(sides) or not all(_is_tie(*moved[index]) for index in ties)

    def _has_near_peak(self, call: Call) -> bool:
        ends = (call.parts[0].label, call.parts[1].label)
        diagram = getattr(self._solution.state.diagrams(*ends), _PEAKS[call.label])
        values = [key.value for key in diagram.key_values()]
        lesser, greater = sorted((max(0, -min(values)), max(0, *values)))
        return bool(lesser > (1 - _GAP) * greater > diagram.negligible)

    def _is_near_giving_way(self, call: Call) -> bool:
        solution = self._solution
        if solution.is_at_limit:
            return False
        gives_way = slipping.slips if call.label == "slips" else slipping.tips
        model = solution.setting.model_at(solution.found[0].searched if solution.found else {})
        name = call.parts[0].label
        try:
            return gives_way(model, name, 1 - _GAP) != gives_way(model, name, 1 / (1 - _GAP))
        except StaticsError:
            return True

    def _has_near_extreme(self, call: Call) -> bool:
        which: Extreme = "least" if call.label == "least" else "greatest"
        name = call.parts[0].label
        return self._has_near_limit(name, which, self._solution.extreme(name, which))

    def _has_near_limit(self, name: str, which: Extreme, extreme: Found | None) -> bool:
        """Take away each limit that is reached, and see whether another is met within the gap."""
        solution = self._solution
        searched, (states, active) = extreme or solution.found[0]
        value = {**searched, **states[0].load_sizes}[name]
        unknowns = self._definition.unknowns
        held = {other: searched[other] for other in searched if unknowns[other].minimize}
        step = abs(value) * (1 if which == "greatest" else -1)

        def holds_beyond(share: float, without: tuple[LimitName, ...]) -> bool:
            return solution.solver.margin({**held, name: value + share * step}, without) >= -EXACT

        shared = [limit for limit in active if not holds_beyond(_GAP, (limit,))]
        if not shared:
            return False
        if not holds_beyond(_GAP, active) or any(holds_beyond(1e-4, (each,)) for each in shared):
            return True
        if self._nudged is None:
            return False
        moved = self._nudged.extreme(name, which).outcome.active if extreme else self._nudged.active
        return set(moved) != set(active)


_CLOSE_CALLS: dict[str, Callable[[Fairness, Call], bool]] = {
    **dict.fromkeys(_PEAKS, Fairness._has_near_peak),
    **dict.fromkeys(("slips", "tips"), Fairness._is_near_giving_way),
    **dict.fromkeys(("least", "greatest"), Fairness._has_near_extreme),
}


def _comparisons(solution: Solution, asked: Asked) -> list[tuple[float, float]]:
    sides: list[tuple[float, float]] = []
    for formula in asked.formulas:
        solution.evaluate(formula, lambda left, right: sides.append((left, right)))
    return sides


def _asks_forces(asked: Asked) -> bool:
    forces = ("axial", "tension", "reaction", "pin_force", "friction_force")
    return any(call.label in forces for call in asked.queries)


def _is_tie(left: float, right: float) -> bool:
    return abs(left - right) <= 1e-8 * max(abs(left), abs(right))
