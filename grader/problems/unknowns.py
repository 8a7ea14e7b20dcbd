"""A problem's unknowns, and which of them the equations hold linearly."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from grader.problems.errors import ProblemError
from grader.problems.expressions import Scope
from grader.problems.expressions.kinds import NONLINEAR, degree_of
from grader.problems.fields import Formula
from grader.problems.namespace import Namespace
from grader.problems.schema import Document, UnknownSpec
from grader.problems.structure import formulas_in, structure_specs
from grader.problems.units import ANGLE, Unit
from grader.statics.equilibrium import Extreme

# How far a search goes where the file gives no min or max.
_FAR = 1e5
_MOST_SEARCHED = 6


class Range(NamedTuple):
    """In the file's units. A missing end is infinite."""

    least: float
    greatest: float

    def at(self, share: float) -> float:
        """Evenly spaced between two ends, and ever more widely toward a missing one."""
        if math.isfinite(self.least) and math.isfinite(self.greatest):
            return self.least + share * (self.greatest - self.least)
        low, high = (math.asinh(10 * min(max(end, -_FAR), _FAR)) for end in self)
        return math.sinh(low + share * (high - low)) / 10

    def holds(self, value: float) -> bool:
        slack = 1e-7 * max([abs(value), *(abs(end) for end in self if math.isfinite(end))]) + 1e-9
        return self.least - slack <= value <= self.greatest + slack


@dataclass(frozen=True)
class Unknown:
    """`is_load` when it only scales loads, so that it is one more column of the equations."""

    name: str
    unit: Unit
    size: float
    spec: UnknownSpec
    is_load: bool

    @property
    def seek(self) -> Extreme | None:
        return self.spec.seek

    @property
    def minimize(self) -> Formula | None:
        return self.spec.minimize

    def range(self, scope: Scope) -> Range:
        least = self.spec.min.number(scope) * self.size if self.spec.min else -math.inf
        greatest = self.spec.max.number(scope) * self.size if self.spec.max else math.inf
        if least >= greatest:
            raise self.error(f"The min of {self.name} must be less than its max.")
        if self.unit.dimension == ANGLE and not (self.spec.min and self.spec.max):
            least = least if self.spec.min else greatest - 360 if self.spec.max else 0.0
            return Range(least, least + 360)
        return Range(least, greatest)

    def neutral(self, scope: Scope) -> float:
        """A value to draw it at, which owes nothing to the answer."""
        if self.is_load:
            return 1.0
        limits = self.range(scope)
        if all(map(math.isfinite, limits)):
            return limits.at(0.5)
        return max(min(1.0, limits.greatest - 1), limits.least + 1)

    def show(self, value: float) -> str:
        return self.unit.show(f"{value / self.size:.4g}")

    def error(self, cause: str) -> ProblemError:
        return ProblemError(cause, self.spec.line)


def read_unknowns(document: Document, namespace: Namespace) -> dict[str, Unknown]:
    specs: dict[str, UnknownSpec] = dict(document.unknowns.items())
    sought = [name for name, spec in specs.items() if spec.seek]
    for name, spec in specs.items():
        if spec.seek and spec.minimize:
            raise ProblemError(f"{name} takes 'seek' or 'minimize', not both.", spec.line)
        if name in sought[1:]:
            cause = f"Only one unknown can have 'seek', and both {sought[0]} and {name} do."
            raise ProblemError(cause, spec.line)
        for end in filter(None, (spec.min, spec.max)):
            namespace.check(end)
            if namespace.needs_unknown(end):
                raise end.error(f"The range of {name} cannot depend on an unknown.")

    loads = _linear_loads(document, namespace, sorted(specs, key=lambda name: name not in sought))
    searched = [name for name in specs if name not in loads]
    if any(not specs[name].minimize and name not in sought for name in searched):
        # The sought value moves those roots, so it is searched for around them.
        loads = [name for name in loads if name not in sought]
    if len(searched) > _MOST_SEARCHED:
        cause = f"At most {_MOST_SEARCHED} unknowns can be dimensions or angles."
        raise ProblemError(cause, specs[searched[-1]].line)
    return {
        name: Unknown(name, namespace.unit_of(name), namespace.sizes[name], spec, name in loads)
        for name, spec in specs.items()
    }


def _linear_loads(document: Document, namespace: Namespace, names: list[str]) -> list[str]:
    if not names:
        return []
    sizes = [
        size
        for load in document.loads
        for size in (load.force, load.couple, *load.intensity)
        if size
    ]
    others = [formula for spec in structure_specs(document) for formula in formulas_in(spec)]
    others += [*document.points.values(), *(ld.direction for ld in document.loads if ld.direction)]
    elsewhere = frozenset().union(*map(namespace.sources_of, others))
    linear: list[str] = []
    for name in names:
        if name in elsewhere or document.unknowns[name].minimize:
            continue
        degrees = dict.fromkeys([*linear, name], 1)
        for late in namespace.late:
            degrees[late] = degree_of(namespace.formulas[late].tree, degrees)
        if all(degree_of(size.tree, degrees) < NONLINEAR for size in sizes):
            linear.append(name)
    return linear
