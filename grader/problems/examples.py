"""Compares a problem's `examples` with what the solver gives."""

import math
from collections.abc import Iterator

from grader.problems.errors import ProblemError, naming_source
from grader.problems.expressions import Scope
from grader.problems.fields import Formula
from grader.problems.problem import Problem
from grader.problems.questions import YES_OR_NO, Reference
from grader.problems.schema import ExampleSpec
from grader.problems.source import line_of
from grader.problems.structure import require_known
from grader.problems.variant import Variant

# Published answers are rounded.
_AGREEMENT = 0.005
_TRUTHS = {"true": YES_OR_NO[0], "1": YES_OR_NO[0], "false": YES_OR_NO[1], "0": YES_OR_NO[1]}


def example_failures(problem: Problem) -> Iterator[ProblemError]:
    for example in problem.document.examples:
        try:
            with naming_source(problem.source):
                yield from _differences(problem, example)
        except ProblemError as error:
            yield ProblemError(f"Example: {error.cause}", error.line or example.line, error.source)


def example_variant(problem: Problem, example: ExampleSpec) -> Variant:
    """The problem as it is written, with every question asked."""
    first_form = dict(problem.variation.form(None, {}).points)
    mirror = {"mirror": False} if problem.document.vary.mirror else {}
    variant = problem.variant(values={**first_form, **mirror, **example.set})
    return Variant(problem, variant.form, problem.variation.questions(None), variant.exact)


def _differences(problem: Problem, example: ExampleSpec) -> Iterator[ProblemError]:
    variant = example_variant(problem, example)
    references = variant.references()
    for name, expected in example.answers.items():
        require_known(name, references, "question", line_of(name))
        if not _agrees(
            references[name], expected, is_direction=variant.asked(name).kind == "direction"
        ):
            shown = _shown(variant.answers()[name])
            cause = f"Example: {name} is given as {', '.join(expected)}, but comes out as {shown}."
            yield ProblemError(cause, line_of(name), problem.source)


def _shown(answer: object) -> str:
    if isinstance(answer, list):
        return ", ".join(map(_shown, answer))
    return f"{answer:.6g}" if isinstance(answer, float) else str(answer)


def _agrees(reference: Reference, expected: list[str], is_direction: bool) -> bool:
    value = reference.value
    if isinstance(value, frozenset):
        as_yes_or_no = {_TRUTHS.get(word.lower(), word.lower()) for word in expected}
        return value == set(expected) or value == as_yes_or_no
    try:
        given = [Formula.read(item).number(Scope()) for item in expected]
    except ValueError as error:
        raise ProblemError(str(error), line_of(expected[0])) from None
    found = value if isinstance(value, tuple) else (value,)
    if len(given) != len(found):
        return False
    gap = abs(math.remainder(given[0] - found[0], 360)) if is_direction else math.dist(given, found)
    return gap <= (_AGREEMENT * math.hypot(*given) or 1e-4 * (reference.scale or 1.0))
