"""Marks a submission's answers against their variant."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from grader.marking.bands import band_of, components, is_measured
from grader.marking.diagnosis import Diagnosis
from grader.marking.reading import AnswerValue, InvalidAnswer, Typed, read_answer
from grader.problems import ProblemError, Question, Variant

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
    variant: Variant,
    typed: Mapping[str, Typed],
    decimal_mark: str | None = None,
    relative_tolerance: float | None = None,
    diagnose: bool = True,
    earlier: Mapping[str, Typed] | None = None,
) -> dict[str, Mark]:
    """A mark for each answer in `typed`, in the order of the questions.

    `relative_tolerance` stands in for the usual 1%. `earlier` is what the student typed in earlier
    attempts, which this attempt's answers may follow from. Without `diagnose` no mistake is named,
    but `sign_only` and `follows_through` are still set, since credit depends on them.
    """
    for name in typed.keys() - variant.asked_names:
        asked = ", ".join(variant.asked_names)
        raise ProblemError(f"There is no question '{name}'. This variant asks for {asked}.")

    def judged(texts: Mapping[str, Typed]) -> dict[str, Mark]:
        return {
            question.name: _judge(
                variant, question, texts[question.name], decimal_mark, relative_tolerance
            )
            for question in variant.questions
            if question.name in texts
        }

    marks = judged(typed)
    if all(each.verdict != "incorrect" for each in marks.values()):
        return marks
    known = (
        judged({name: text for name, text in (earlier or {}).items() if name not in typed}) | marks
    )
    answers = {
        question.name: components(known[question.name].value)
        for question in filter(is_measured, variant.questions)
        if question.name in known and known[question.name].verdict != "invalid"
    }
    diagnosis = Diagnosis(variant, answers, answers.keys() & marks.keys(), relative_tolerance)
    for name, finding in diagnosis.findings(with_names=diagnose).items():
        marks[name] = replace(marks[name], **finding._asdict())
    return marks


def _judge(
    variant: Variant,
    question: Question,
    typed: Typed,
    decimal_mark: str | None,
    relative: float | None,
) -> Mark:
    try:
        value = read_answer(question, typed, decimal_mark).value
    except InvalidAnswer as error:
        return Mark("invalid", error.message)
    reference = variant.references()[question.name]
    if isinstance(reference.value, frozenset):
        is_right = reference.value == set(value if isinstance(value, list) else [value])
    else:
        is_right = band_of(question, reference, relative).holds(components(value))
    return (
        Mark("correct", "Correct.", value) if is_right else Mark("incorrect", "Incorrect.", value)
    )
