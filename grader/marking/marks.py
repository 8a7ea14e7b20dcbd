"""Marks a submission's answers against their variant."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from grader.marking.bands import band_of, components
from grader.marking.reading import AnswerValue, InvalidAnswer, Typed, read_answer
from grader.problems.questions import Question, Reference

if TYPE_CHECKING:
    from grader.problems import Variant

Verdict = Literal["correct", "incorrect", "invalid"]


@dataclass(frozen=True)
class Mark:
    """The judgement of one answer. None of its words give the reference away."""

    verdict: Verdict
    message: str  # the verdict alone, or why the answer is invalid
    value: AnswerValue | None = None  # as it was read, in the question's unit
    diagnosis: str | None = None  # the mistake's code
    advice: str = ""  # the diagnosis in words
    follows_through: bool = False  # right, given the student's own earlier wrong answers
    sign_only: bool = False  # right but for its sign


def mark(
    variant: "Variant",
    typed: Mapping[str, Typed],
    decimal_mark: str | None = None,
    relative_tolerance: float | None = None,
    diagnose: bool = True,
    earlier: Mapping[str, Typed] | None = None,
) -> dict[str, Mark]:
    """A mark for each answer in `typed`, in the order of the questions."""
    references = variant.references()
    return {
        question.name: _judge(
            question,
            references[question.name],
            typed[question.name],
            decimal_mark,
            relative_tolerance,
        )
        for question in variant.questions
        if question.name in typed
    }


def _judge(
    question: Question,
    reference: Reference,
    typed: Typed,
    decimal_mark: str | None,
    relative: float | None,
) -> Mark:
    try:
        value = read_answer(question, typed, decimal_mark).value
    except InvalidAnswer as error:
        return Mark("invalid", error.message)
    if isinstance(reference.value, frozenset):
        is_right = reference.value == set(value if isinstance(value, list) else [value])
    else:
        is_right = band_of(question, reference, relative).holds(components(value))
    return (
        Mark("correct", "Correct.", value) if is_right else Mark("incorrect", "Incorrect.", value)
    )
