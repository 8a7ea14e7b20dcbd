"""Proves a problem fit to assign: its examples hold; its variants solve, mark, draw and explain."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field

from grader.figures import describe, draw
from grader.marking import NONE_OF_THEM, mark
from grader.problems import Problem, ProblemError, Reference, Variant
from grader.problems.examples import example_failures
from grader.problems.near_mechanisms import near_mechanism
from grader.solutions import solution_faults

_MOST_FAILURES = 5


@dataclass
class Report:
    failures: list[str] = field(default_factory=list)
    variants: int = 0
    distinct: int = 0
    refusals: Counter[str] = field(default_factory=Counter)
    warnings: list[str] = field(default_factory=list)

    @property
    def refused_share(self) -> float:
        """Of all draws, those that were drawn again."""
        refused = self.refusals.total()
        return refused / (refused + self.variants) if refused else 0.0


def check_problem(
    problem: Problem, variants: int = 20, on_variant: Callable[[], None] | None = None
) -> Report:
    report = Report([str(failure) for failure in example_failures(problem)])
    checked: set[str] = set()
    pages: set[str] = set()
    for seed in range(1, variants + 1):
        try:
            variant = problem.variant(seed, refusals=report.refusals)
            variant.references()
        except ProblemError as error:
            report.failures.append(f"{error} (seed {seed})")
            break
        report.variants += 1
        if not report.warnings and (warning := near_mechanism(variant)):
            report.warnings.append(f"{warning} (seed {seed})")
        if (drawn := repr(variant.drawn)) not in checked:
            checked.add(drawn)
            place = f"{problem.source}: " if problem.source else ""
            report.failures += [f"{place}{fault} (seed {seed})" for fault in _faults(variant)]
            # What cannot be worded or drawn is among the faults already.
            with suppress(ProblemError):
                pages.add(as_read(variant))
        if on_variant:
            on_variant()
        if len(report.failures) >= _MOST_FAILURES:
            break
    report.distinct = len(pages)
    return report


def as_read(variant: Variant) -> str:
    """All that a student is told. Draws that differ only in what is never stated read alike."""
    asked = [part for it in variant.questions for part in (it.label, it.convention, *it.choices)]
    return "\n".join([variant.text, describe(variant), *asked])


def _faults(variant: Variant) -> Iterator[str]:
    try:
        typed = {name: _as_typed(found) for name, found in variant.references().items()}
        for name, result in mark(variant, typed, decimal_mark=".", diagnose=False).items():
            if result.verdict != "correct":
                yield f"Question {name}: {typed[name]}, the rounded answer, is {result.verdict}."
        draw(variant)
        yield from solution_faults(variant)
    except ProblemError as error:
        yield error.cause


def _as_typed(reference: Reference) -> str | list[str]:
    """As a student gives it: to three significant figures."""
    value = reference.value
    if isinstance(value, frozenset):
        return sorted(value) or [NONE_OF_THEM]
    if isinstance(value, tuple):
        return [f"{part:.3g}" for part in value]
    return str(value) if isinstance(value, int) else f"{value:.3g}"
