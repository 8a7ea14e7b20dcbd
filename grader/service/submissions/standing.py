"""Where a student stands on one problem: what is earned, what is left, and what may be shown."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from fractions import Fraction
from functools import cached_property
from typing import Any

from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session
from sqlalchemy.orm.attributes import set_committed_value

from grader.service import clock
from grader.service.assignments.lookup import extensions_of, terms_under
from grader.service.assignments.models import Feedback, Solutions
from grader.service.assignments.terms import FULL, Terms
from grader.service.bank.models import ProblemVersion
from grader.service.prepared import Call, Prepared, together
from grader.service.submissions.locks import locking
from grader.service.submissions.models import (
    GradingJob,
    IssuedVariant,
    MarkedAnswer,
    Submission,
    Work,
)
from grader.service.submissions.scoring import (
    Attempt,
    ProblemScore,
    read_shares,
    score_problem,
    score_questions,
    uses_up_question,
)

_HISTORIES = Prepared(
    select(IssuedVariant, ProblemVersion, Submission, GradingJob, MarkedAnswer)
    .select_from(IssuedVariant)
    .join(IssuedVariant.version)
    .outerjoin(IssuedVariant.submissions)
    .outerjoin(Submission.job)
    .outerjoin(Submission.marks)
    .where(IssuedVariant.work_id.in_(bindparam("ids")))
    .order_by(IssuedVariant.id, Submission.id, MarkedAnswer.position)
)


@dataclass(frozen=True)
class Standing:
    work: Work
    assignment_terms: Terms
    now: datetime

    @cached_property
    def terms(self) -> Terms:
        if not self.work.is_practice:
            return self.assignment_terms
        return replace(
            self.assignment_terms, attempts=None, ignores_dates=True, choices_can_be_retried=True
        )

    @cached_property
    def submissions(self) -> list[Submission]:
        return [each for variant in self.work.variants for each in variant.submissions]

    @property
    def attempts_used(self) -> int:
        made = sum(not submission.is_parked for submission in self.submissions)
        return max(made - self.work.attempts_returned, 0)

    @property
    def attempts_left(self) -> int | None:
        limit = self.terms.attempts
        return None if limit is None else max(limit - self.attempts_used, 0)

    @property
    def is_pending(self) -> bool:
        return any(submission.is_pending for submission in self.submissions)

    @cached_property
    def _attempts(self) -> list[Attempt]:
        return [
            Attempt(submission.submitted_at, variant.id, read_shares(variant.shares), marks)
            for variant in self.work.variants
            for submission in variant.submissions
            if (marks := submission.marks)
        ]

    @cached_property
    def points(self) -> Fraction | None:
        score = score_problem(self._attempts, self.terms)
        return score.earned * self.work.item.points if score else None

    @cached_property
    def questions(self) -> ProblemScore:
        """The credit for each question of the variant in force."""
        shares = read_shares(self.work.variant.shares)
        alike = (attempt for attempt in self._attempts if attempt.shares == shares)
        return score_questions(shares, alike, self.terms)

    @cached_property
    def used_up(self) -> set[int]:
        """The positions of the choices that have had their one answer."""
        return {
            mark.position
            for submission in self.work.variant.submissions
            for mark in submission.marks
            if uses_up_question(mark, self.terms)
        }

    @property
    def is_complete(self) -> bool:
        return all(credit == FULL for credit in self.questions.best)

    @property
    def takes_answers(self) -> bool:
        return self.attempts_left != 0 and not self.terms.has_closed(self.now)

    @cached_property
    def can_earn(self) -> bool:
        return self.takes_answers and any(
            credit < FULL and position not in self.used_up
            for position, credit in enumerate(self.questions.best)
        )

    @property
    def is_finished(self) -> bool:
        # A pending submission may yet be parked, which would give its attempt back.
        return not self.can_earn and not self.is_pending

    @property
    def needs_fresh_variant(self) -> bool:
        """The problem was reopened after its solution had been seen."""
        has_seen = self.work.variant.solution_seen_at is not None
        return has_seen and self.can_earn and not self.work.is_practice

    @property
    def shows_solution(self) -> bool:
        if not self.work.is_practice and not self.is_finished:
            return False
        match self.work.assignment.solutions:
            case Solutions.WHEN_FINISHED:
                return True
            case Solutions.WHEN_CLOSED:
                return self.assignment_terms.has_closed(self.now)
            case Solutions.NEVER:
                return False

    @property
    def feedback(self) -> Feedback:
        """Nothing is held back in practice whose whole solution can be read."""
        is_open_book = self.work.is_practice and self.shows_solution
        return Feedback.HINTS if is_open_book else self.work.assignment.feedback


def standing_of(
    session: Session, work: Work, now: datetime | None = None, *, lock: bool = False
) -> Standing:
    """With `lock`, the student is locked first, so that this holds until the session commits."""
    return standing_from(work, together(session, *standing_inputs(session, work, lock=lock)), now)


def standing_inputs(session: Session, work: Work, *, lock: bool) -> tuple[Call, ...]:
    assignment, person = work.assignment, work.enrollment
    return (
        *([locking(session, assignment.course_id, [person.id])] if lock else []),
        _HISTORIES.given(ids=(work.id,)),
        extensions_of([assignment.id], [person]),
    )


def standing_from(work: Work, inputs: Sequence[list[Any]], now: datetime | None) -> Standing:
    assignment, person = work.assignment, work.enrollment
    *_, histories, extensions = inputs
    _link_histories([work], histories)
    terms = terms_under(extensions, [assignment], [person])[assignment.id, person.id]
    return Standing(work, terms, now or clock.now())


def load_histories(session: Session, works: Sequence[Work]) -> None:
    """Read afresh every variant, submission and mark of these, in one query."""
    if works:
        _link_histories(works, _HISTORIES.rows(session, ids=tuple(work.id for work in works)))


def _link_histories(works: Sequence[Work], rows: list[Any]) -> None:
    by_id = {work.id: work for work in works}
    variants: dict[Work, list[IssuedVariant]] = {work: [] for work in works}
    submissions: dict[IssuedVariant, list[Submission]] = {}
    marks: dict[Submission, list[MarkedAnswer]] = {}
    for variant, version, submission, job, mark in rows:
        if variant not in submissions:
            variants[by_id[variant.work_id]].append(variant)
            submissions[variant] = []
            set_committed_value(variant, "work", by_id[variant.work_id])
            set_committed_value(variant, "version", version)
        if submission and submission not in marks:
            submissions[variant].append(submission)
            marks[submission] = []
            set_committed_value(submission, "job", job)
        if mark:
            marks[submission].append(mark)
    for name, lists in (("variants", variants), ("submissions", submissions), ("marks", marks)):
        for owner, members in lists.items():
            set_committed_value(owner, name, members)
