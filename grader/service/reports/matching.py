"""Compares a class's wrong answers to one problem with everyone else's references."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from grader.marking import other_variant
from grader.marking.bands import band_of, components, is_measured
from grader.problems import ProblemError, Variant
from grader.service.submissions.issuing import restore
from grader.service.submissions.models import IssuedVariant
from grader.statics import vectors

_ANSWERS_FOR_A_LEAD = 3


def find_leads(
    variants: Sequence[IssuedVariant], rest: Callable[[], None]
) -> Iterator[tuple[int, list[int]]]:
    """For each variant, the first submission that fits classmates, and their enrollment ids."""
    suspect = {each: found for each in variants if (found := list(_wrong_answers(each)))}
    if not suspect:
        return
    issued, sizes = [], []
    for each in variants:
        try:
            sizes.append(_sizes_of_references(restore(each)))
        except ProblemError:
            suspect.pop(each, None)
        else:
            issued.append(each)
        rest()
    index = _SizeIndex(sizes)
    for own, attempts in suspect.items():
        for submission_id, values in attempts:
            near = (issued[row] for row in index.near(values))
            classmates = {
                each: restore(each)
                for each in near
                if each.work.enrollment_id != own.work.enrollment_id
            }
            fits = other_variant(restore(own), values, classmates) if classmates else []
            rest()
            if fits:
                yield submission_id, sorted({each.work.enrollment_id for each in fits})
                break


def _wrong_answers(issued: IssuedVariant) -> Iterator[tuple[int, dict[str, Any]]]:
    """After each attempt, the latest answers that are wrong, where there are enough of them."""
    wrong: dict[str, Any] = {}
    for submission in issued.submissions:
        for mark in submission.marks:
            wrong.pop(mark.question, None)
            if mark.verdict == "incorrect" and not mark.is_choice:
                wrong[mark.question] = submission.read[mark.question]["value"]
        if submission.marks and len(wrong) >= _ANSWERS_FOR_A_LEAD:
            yield submission.id, dict(wrong)


def _sizes_of_references(variant: Variant) -> list[tuple[float, float]]:
    """The least and the greatest size that a right answer to each question can have."""
    references, sizes = variant.references(), []
    for question in filter(is_measured, variant.questions):
        band = band_of(question, references[question.name])
        size, width = vectors.norm(band.centre), np.inf if band.period else band.width * 1.001
        sizes.append((size - width, size + width))
    return sizes


class _SizeIndex:
    """Rules out nearly all of the class at once, since marking against each is slow."""

    def __init__(self, sizes: Sequence[Sequence[tuple[float, float]]]) -> None:
        self._bounds = np.full((len(sizes), max(map(len, sizes), default=0), 2), np.nan)
        for row, bounds in enumerate(sizes):
            self._bounds[row, : len(bounds)] = np.reshape(bounds, (-1, 2))

    def near(self, values: Mapping[str, Any]) -> list[int]:
        numbers = (value for value in values.values() if not isinstance(value, str))
        given = np.array([vectors.norm(components(value)) for value in numbers])[:, None, None]
        holds = (self._bounds[..., 0] <= given) & (given <= self._bounds[..., 1])
        answers, references = holds.any(axis=2).sum(axis=0), holds.any(axis=0).sum(axis=1)
        return np.flatnonzero(np.minimum(answers, references) >= _ANSWERS_FOR_A_LEAD).tolist()
