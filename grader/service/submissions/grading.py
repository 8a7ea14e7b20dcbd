"""Turns a submission into marks: exactly once, in order, whatever the queue does."""

import logging
from collections.abc import Sequence
from datetime import timedelta
from fractions import Fraction
from typing import Any

from sqlalchemy import delete, or_, select, update
from sqlalchemy.exc import SQLAlchemyError
from sqlalchemy.orm import Session, aliased, contains_eager

from grader.marking import mark
from grader.problems import Variant
from grader.service import clock
from grader.service.assignments.models import Assignment
from grader.service.submissions.issuing import restore
from grader.service.submissions.locks import lock_students
from grader.service.submissions.models import (
    GradingJob,
    IssuedVariant,
    MarkedAnswer,
    Submission,
    Work,
)
from grader.service.submissions.scores import rescore_locked

log = logging.getLogger(__name__)

MOST_TRIES = 3
FIRST_RETRY_AFTER = timedelta(seconds=3)
# Longer than any problem may take to solve. After it, the worker is taken to have died.
CLAIM_LASTS = timedelta(seconds=8)
_RETRY_AFTER_ERROR = timedelta(seconds=1)


def mark_submission(
    variant: Variant,
    submission: Submission,
    history: Sequence[Submission],
    tolerance: Fraction | None,
) -> list[MarkedAnswer]:
    """Solve the variant and judge the typed text. `history` is the variant's submissions."""
    names = {question.name for question in variant.questions}
    earlier: dict[str, Any] = {}
    for before in history:
        if before.id < submission.id:
            earlier |= before.typed
    marks = mark(
        variant,
        {name: typed for name, typed in submission.typed.items() if name in names},
        decimal_mark=submission.decimal_mark,
        relative_tolerance=None if tolerance is None else float(tolerance),
        earlier={name: typed for name, typed in earlier.items() if name in names},
    )
    return [
        MarkedAnswer(
            submission_id=submission.id,
            position=position,
            question=question.name,
            is_choice=question.kind == "choice",
            verdict=judged.verdict,
            diagnosis=judged.diagnosis,
            advice=judged.advice or None,
            sign_only=judged.sign_only,
            follows_through=judged.follows_through,
        )
        for position, question in enumerate(variant.questions)
        if (judged := marks.get(question.name))
    ]


def grade_in_order(session: Session, submission_id: int) -> None:
    """Grade all that waits on this submission's problem, oldest first, committing each.

    Where another worker has the oldest, leave: it goes on to the rest when it has finished.
    """
    while submission := _oldest_waiting(session, submission_id):
        tries = _claim(session, submission.id)
        if tries is None:
            return
        if tries > MOST_TRIES:
            _give_up(session, submission.id, "The worker stopped each time that it tried this.")
            continue
        try:
            _grade(session, submission)
        except SQLAlchemyError:
            raise
        except Exception as error:
            log.exception("Try %d at grading submission %d failed", tries, submission.id)
            session.rollback()
            cause = f"{type(error).__name__}: {error}"[:1000].replace("\0", "")
            if tries < MOST_TRIES:
                _set_job(session, submission.id, retry_at=clock.now() + _RETRY_AFTER_ERROR)
                return
            _give_up(session, submission.id, cause)


def _oldest_waiting(session: Session, submission_id: int) -> Submission | None:
    rung, its_variant = aliased(Submission), aliased(IssuedVariant)
    work_id = select(its_variant.work_id).join(rung, rung.variant_id == its_variant.id)
    return session.scalar(
        select(Submission)
        .join(Submission.job)
        .join(Submission.variant)
        .join(IssuedVariant.version)
        .join(IssuedVariant.work)
        .join(Work.assignment)
        .options(
            contains_eager(Submission.variant).options(
                contains_eager(IssuedVariant.version),
                contains_eager(IssuedVariant.work).contains_eager(Work.assignment),
            )
        )
        .where(Work.id == work_id.where(rung.id == submission_id).scalar_subquery())
        .where(GradingJob.parked_at.is_(None))
        .order_by(Submission.id)
        .limit(1)
        .execution_options(populate_existing=True)
    )


def _claim(session: Session, submission_id: int) -> int | None:
    """Count the try before it starts, since a worker that is killed can count nothing."""
    now = clock.now()
    tries = session.connection().scalar(
        update(GradingJob)
        .where(GradingJob.submission_id == submission_id, GradingJob.parked_at.is_(None))
        .where(or_(GradingJob.claimed_until.is_(None), GradingJob.claimed_until <= now))
        .values(
            tries=GradingJob.tries + 1, claimed_until=now + CLAIM_LASTS, retry_at=now + CLAIM_LASTS
        )
        .returning(GradingJob.tries)
    )
    session.commit()
    return tries


def _grade(session: Session, submission: Submission) -> None:
    issued = submission.variant
    work, assignment = issued.work, issued.work.assignment
    basis_query = (
        select(Assignment.tolerance, IssuedVariant.version_id)
        .join_from(IssuedVariant, Work)
        .join(Work.assignment)
        .where(IssuedVariant.id == issued.id)
    )
    basis = (assignment.tolerance, issued.version_id)
    # Solving comes before the lock, so that no student waits for it.
    marks = mark_submission(restore(issued), submission, issued.submissions, assignment.tolerance)
    people = lock_students(session, assignment.course_id, [work.enrollment_id])
    if session.execute(basis_query).first() != basis:
        # The problem or the tolerance was fixed meanwhile, and a regrade skips what is ungraded.
        _set_job(session, submission.id, tries=GradingJob.tries - 1)
        return
    finished = session.connection().execute(
        delete(GradingJob).where(
            GradingJob.submission_id == submission.id, GradingJob.parked_at.is_(None)
        )
    )
    if finished.rowcount:
        session.add_all(marks)
        if not work.is_practice:
            rescore_locked(session, assignment.id, people)
    session.commit()


def _give_up(session: Session, submission_id: int, cause: str) -> None:
    log.error("Submission %d is parked for the instructor: %s", submission_id, cause)
    _set_job(session, submission_id, parked_at=clock.now(), error=cause)


def _set_job(session: Session, submission_id: int, **values: object) -> None:
    session.connection().execute(
        update(GradingJob)
        .where(GradingJob.submission_id == submission_id)
        .values(claimed_until=None, **values)
    )
    session.commit()
