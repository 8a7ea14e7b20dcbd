"""The answer to a choice question, ticked or typed."""

import re
from collections.abc import Sequence

from grader.marking.reading.characters import tidy
from grader.marking.reading.errors import InvalidAnswer, quoted
from grader.problems.questions import YES_OR_NO, Question

NONE_OF_THEM = "none"
_OTHER_WORDS = {"y": "yes", "true": "yes", "n": "no", "false": "no"}
_SEPARATORS = (r"[,;]", r"[,;&]| and ", r"[,;& ]+(?:and )?")


def read_choices(texts: Sequence[str], question: Question) -> list[str]:
    """The chosen labels, in the question's order."""
    chosen = {label for text in texts if tidy(text) for label in _labels_in(text, question)}
    if len(chosen) > 1 and not question.several:
        raise InvalidAnswer(f"Choose only one of: {', '.join(question.choices)}.")
    if len(chosen) > 1 and not chosen <= set(question.choices):
        raise InvalidAnswer(f"“{NONE_OF_THEM}” cannot go with another choice.")
    return [label for label in question.choices if label in chosen]


def _labels_in(text: str, question: Question) -> list[str]:
    if label := _label(text, question):
        return [label]
    listed = tidy(text).strip("[]{}")
    for separator in _SEPARATORS:
        labels = [_label(piece, question) for piece in re.split(separator, listed) if piece.strip()]
        if labels and all(labels):
            return [label for label in labels if label]
    raise InvalidAnswer(
        f"{quoted(text)} is not among the choices. Choose from: {', '.join(question.choices)}."
    )


def _label(text: str, question: Question) -> str | None:
    if text.strip() in question.choices:
        return text.strip()
    key = _key(text)
    if question.choices == YES_OR_NO:
        key = _OTHER_WORDS.get(key, key)
    alike = [label for label in question.choices if _key(label) == key]
    if not alike and question.several and key == NONE_OF_THEM:
        return NONE_OF_THEM
    return alike[0] if len(alike) == 1 else None


def _key(text: str) -> str:
    """What is left when case, quotes and the gaps between words are set aside."""
    return re.sub(r"(?<=[^\W\d])[ _-](?=[^\W\d])", "", tidy(text).strip("'\"! ").casefold())
