"""Proves a worked solution: every printed line holds, and it ends at the references."""

import math
from collections.abc import Iterator

from grader.problems import Variant
from grader.solutions.algebra.expressions import Expr, Op, Symbol, value
from grader.solutions.algebra.working import Line
from grader.solutions.deriving import Conclusion, Derivation, derive

_EQUAL = 1e-6
# The solver finds a minimum only to about this share.
_AGREED = 2e-5


def solution_faults(variant: Variant) -> list[str]:
    """What is wrong with a variant's worked solution; nothing, if it is sound. Draws no figure."""
    return list(faults_in(derive(variant), variant))


def faults_in(derivation: Derivation, variant: Variant) -> Iterator[str]:
    for index, step in enumerate(derivation.steps, 1):
        if not all(_holds(item) for item in step.items if isinstance(item, Line)):
            yield f"Step {index} of the worked solution, '{step.title}', has an untrue equation."
    for conclusion in derivation.conclusions:
        if not _agrees(conclusion, variant):
            yield f"Question {conclusion.question.name}: the worked solution misses the answer."


def _point(expr: Expr) -> tuple[float, ...]:
    found = value(expr)
    return found if isinstance(found, tuple) else (found,)


def _bulk(expr: Expr) -> float:
    """The size of the largest term, against which what is left of a sum is judged."""
    if isinstance(expr, Symbol) and expr.amount is None and expr.stand_in:
        return _bulk(expr.stand_in)
    if isinstance(expr, Op) and expr.kind in ("sum", "minus", "vector"):
        return max(map(_bulk, expr.parts))
    return math.hypot(*_point(expr))


def _holds(line: Line) -> bool:
    points = list(map(_point, line.sides))
    for index in range(len(points) - 1):
        left, right = points[index : index + 2]
        gap = math.dist(left, right) if len(left) == len(right) else math.inf
        is_equal = gap == 0 or gap <= _EQUAL * max(map(_bulk, line.sides)) + 1e-12
        is_less = not is_equal and left < right
        is_greater = not (is_equal or is_less)
        verdicts = {"=": is_equal, "≠": gap > 0, "<": left < right, ">": left > right}
        verdicts |= {"≤": not is_greater, "≥": not is_less}
        if not verdicts[line.relations[index] if line.relations else "="]:
            return False
    return True


def _agrees(conclusion: Conclusion, variant: Variant) -> bool:
    name, found = conclusion.question.name, conclusion.found
    reference = variant.solution.reference(name)
    if isinstance(found, frozenset) or isinstance(reference.value, frozenset):
        return found == reference.value
    wanted = reference.value if isinstance(reference.value, tuple) else (reference.value,)
    reached = [part / variant.asked(name).size_in_file for part in _point(found)]
    room = _AGREED * math.hypot(*wanted) + _EQUAL * (reference.scale or 1e-3)
    return len(reached) == len(wanted) and math.dist(reached, wanted) <= room
