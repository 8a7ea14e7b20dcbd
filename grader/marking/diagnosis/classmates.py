"""Finds the classmates whose variant a student's wrong answers would be right for."""

from collections.abc import Mapping
from typing import TypeVar

from grader.marking.bands import Band, band_of, components, is_measured
from grader.marking.diagnosis.guessing import is_same_size
from grader.marking.diagnosis.mistakes import opposites
from grader.marking.reading import AnswerValue
from grader.problems import Question, Variant
from grader.statics import vectors

_Classmate = TypeVar("_Classmate")
_ENOUGH = 3


def other_variant(
    own: Variant,
    values: Mapping[str, AnswerValue | None],
    classmates: Mapping[_Classmate, Variant],
) -> list[_Classmate]:
    """The classmates for whom three or more independent wrong answers among `values` are right.

    `values` are answers as they were read. Those of one size count once, since symmetry repeats
    them. Zeros, counts, choices and slips of sign do not count at all.
    """
    wrong = []
    for position, question in enumerate(own.questions):
        if is_measured(question) and values.get(question.name) is not None:
            answer, right = components(values[question.name]), _band(own, question)
            if not any(band.holds(answer) for band in [right, *opposites(right)]):
                wrong.append((position, question, answer))
    if len(wrong) < _ENOUGH:
        return []

    def explained_by(variant: Variant) -> int:
        by_name = {question.name: question for question in variant.questions}
        sizes: list[float] = []
        for position, question, answer in wrong:
            # Variants may ask about different members, and then a copy goes box by box.
            theirs = by_name.get(question.name) or variant.questions[position % len(by_name)]
            if is_measured(theirs) and (theirs.size, theirs.unit) == (question.size, question.unit):
                band = _band(variant, theirs)
                size = vectors.norm(band.centre)
                if size and band.holds(answer) and not any(is_same_size(size, s) for s in sizes):
                    sizes.append(size)
        return len(sizes)

    return [key for key, variant in classmates.items() if explained_by(variant) >= _ENOUGH]


def _band(variant: Variant, question: Question) -> Band:
    return band_of(question, variant.references()[question.name])
