"""Marks one variant's stored answers again. This is the part of a regrade that solves."""

import logging
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple, Self

from sqlalchemy.exc import SQLAlchemyError

from grader.problems import ProblemError, Variant
from grader.service.bank.models import ProblemVersion
from grader.service.submissions.grading import mark_submission
from grader.service.submissions.issuing import restore, shares_of
from grader.service.submissions.models import IssuedVariant, MarkedAnswer, Submission

log = logging.getLogger(__name__)


class Judgement(NamedTuple):
    """A mark as a plain value."""

    position: int
    question: str
    is_choice: bool
    verdict: str
    diagnosis: str | None
    advice: str | None
    sign_only: bool
    follows_through: bool

    @classmethod
    def of(cls, mark: MarkedAnswer) -> Self:
        return cls(*(getattr(mark, name) for name in cls._fields))

    @property
    def unnamed(self) -> "Judgement":
        """All that credit depends on."""
        return self._replace(diagnosis=None, advice=None)


Marks = dict[int, list[Judgement]]  # by submission id


@dataclass(frozen=True)
class Proposal:
    """What a variant would become. With no `version_id` it could not be marked at all."""

    graded: list[int]  # the ids of the submissions that it has looked at
    version_id: int | None
    shares: str
    changed: Marks

    def written(self) -> list[Any]:
        return [self.graded, self.version_id, self.shares, list(self.changed.items())]

    @classmethod
    def read(cls, written: list[Any]) -> Self:
        graded, version_id, shares, changed = written
        marks = {key: [Judgement(*each) for each in judged] for key, judged in changed}
        return cls(graded, version_id, shares, marks)


def graded_in(issued: IssuedVariant) -> list[Submission]:
    """The others are left to their own jobs, which use whatever is in force when they finish."""
    return [submission for submission in issued.submissions if submission.job is None]


def stored_marks(issued: IssuedVariant) -> Marks:
    return {each.id: list(map(Judgement.of, each.marks)) for each in graded_in(issued)}


def propose(issued: IssuedVariant, target: ProblemVersion, tolerance: Fraction | None) -> Proposal:
    """Against `target` where the student's numbers fit it, and else against their own version."""
    stored = stored_marks(issued)
    moved = _carried_over(issued, target) if target is not issued.version else None
    if moved is None and not stored:
        return Proposal([], issued.version_id, issued.shares, {})
    try:
        variant = moved or restore(issued)
        marks = {
            each.id: _marked(variant, each, tolerance, None if moved else stored[each.id])
            for each in graded_in(issued)
        }
    except SQLAlchemyError:
        raise
    except Exception:
        log.exception("Variant %d could not be marked again", issued.id)
        return Proposal(list(stored), None, issued.shares, {})
    changed = {key: judged for key, judged in marks.items() if judged != stored[key]}
    version_id = target.id if moved else issued.version_id
    return Proposal(list(stored), version_id, shares_of(variant), changed)


def _marked(
    variant: Variant,
    submission: Submission,
    tolerance: Fraction | None,
    stored: list[Judgement] | None,
) -> list[Judgement]:
    """Naming mistakes is most of the cost, so `stored` marks that still hold keep their names."""

    def marked(diagnose: bool) -> list[Judgement]:
        history = submission.variant.submissions
        marks = mark_submission(variant, submission, history, tolerance, diagnose=diagnose)
        return list(map(Judgement.of, marks))

    if stored and [each.unnamed for each in marked(False)] == [each.unnamed for each in stored]:
        return stored
    return marked(True)


def _carried_over(issued: IssuedVariant, target: ProblemVersion) -> Variant | None:
    """None where the draw lacks a value or cannot be solved, or answers would change meaning."""
    try:
        variant = restore(issued, target)
        variant.references()
        units = {question.name: question.unit for question in variant.questions}
    except ProblemError:
        return None
    try:
        asked = restore(issued).questions
    except ProblemError:
        return variant
    # A bare number was in the unit that stood beside the box, and an answer goes by its name.
    typed = {name for submission in issued.submissions for name in submission.typed}
    answered = [question for question in asked if question.name in typed]
    has_other_unit = any(units.get(each.name, each.unit) != each.unit for each in answered)
    is_any_new = bool(units.keys() - {question.name for question in asked})
    may_be_renamed = is_any_new and any(each.name not in units for each in answered)
    return None if has_other_unit or may_be_renamed else variant
