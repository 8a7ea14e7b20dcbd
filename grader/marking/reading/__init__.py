"""Reads what a student typed. Nothing here solves a problem or sees a reference."""

from collections.abc import Sequence
from dataclasses import dataclass

from grader.marking.reading.characters import tidy
from grader.marking.reading.choices import NONE_OF_THEM, read_choices
from grader.marking.reading.errors import InvalidAnswer
from grader.marking.reading.quantities import Box, read_number
from grader.marking.reading.senses import in_words
from grader.marking.reading.vectors import read_vector
from grader.problems.questions import OPPOSITE_SENSE, Question

__all__ = ["NONE_OF_THEM", "AnswerValue", "InvalidAnswer", "Reading", "Typed", "read_answer"]

LONGEST = 200

Typed = str | Sequence[str]
AnswerValue = float | list[float] | str | list[str]


@dataclass(frozen=True)
class Reading:
    """`value` is in the question's unit, and `shown` says it back to the student."""

    value: AnswerValue
    shown: str


def read_answer(question: Question, typed: Typed, decimal_mark: str | None = None) -> Reading:
    """Read one box, a vector's boxes or the ticked choices. Raises `InvalidAnswer`.

    `decimal_mark` is "." or ",", and settles what `1,250` means.
    """
    if decimal_mark not in (None, "", ".", ","):
        raise ValueError(f"The decimal mark must be '.' or ',', not {decimal_mark!r}.")
    boxes = [typed] if isinstance(typed, str) else list(typed)
    if any(len(text) > LONGEST and text not in question.choices for text in boxes):
        raise InvalidAnswer(f"An answer may be at most {LONGEST} characters. Type only the result.")
    texts = [tidy(text) for text in boxes]
    if not any(texts):
        raise InvalidAnswer("No answer was given. Type or choose one.")
    if question.kind == "choice":
        chosen = read_choices(boxes, question)
        return Reading(chosen if question.several else chosen[0], ", ".join(chosen) or NONE_OF_THEM)
    box = Box(question.unit, question.sense, decimal_mark or None)
    if question.size:
        components = read_vector(texts, box, question.size)
        return Reading(components, _with_unit(f"({', '.join(map(_digits, components))})", question))
    if len(texts) > 1:
        raise InvalidAnswer("This answer is one number. Type it in one box.")
    number = read_number(texts[0], box)
    if question.kind == "count" and not number.is_integer():
        raise InvalidAnswer("This answer is a count. Type a whole number.")
    return Reading(number, _with_unit(_digits(number), question) + _sense_words(number, question))


def _digits(number: float) -> str:
    digits, _, exponent = f"{float(f'{number:.6g}'):.9g}".partition("e")
    return (f"{digits} × 10^{int(exponent)}" if exponent else digits).replace("-", "−")


def _with_unit(digits: str, question: Question) -> str:
    return question.unit.show(digits).replace("\u00a0", " ")


def _sense_words(number: float, question: Question) -> str:
    if not number or not question.sense:
        return ""
    return f" ({in_words(question.sense if number > 0 else OPPOSITE_SENSE[question.sense])})"
