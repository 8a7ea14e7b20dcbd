"""Turns a submission into marks: exactly once, in order, whatever the queue does."""

import logging
import time
from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from sqlalchemy import bindparam, select
from sqlalchemy.exc import SQLAlchemyError
from sqlalchemy.orm import Session, contains_eager, joinedload

from grader.marking import mark
from grader.problems import Variant
from grader.service import clock
from grader.service.assignments.models import Assignment
from grader.service.monitoring.tallies import FAILURES, GRADING_SECONDS, WAITING_SECONDS
from grader.service.runtime import runtime_of
from grader.service.submissions import jobs
from grader.service.submissions.issuing import restore
from grader.service.submissions.locks import lock_students
from grader.service.submissions.models import (
    IssuedVariant,
    MarkedAnswer,
    Submission,
    Work,
)
from grader.service.submissions.scores import rescore_locked

log = logging.getLogger(__name__)

MOST_TRIES = 3

_VARIANT_ID = select(Submission.variant_id).where(Submission.id == bindparam("id"))
_VARIANT_OF_SUBMISSION = (
    select(IssuedVariant, Assignment.course_id, Assignment.tolerance)
    .join(IssuedVariant.work)
    .join(Work.assignment)
    .options(
        contains_eager(IssuedVariant.work),
        joinedload(IssuedVariant.version, innerjoin=True),
        joinedload(IssuedVariant.submissions, innerjoin=True),
    )
    .where(IssuedVariant.id == _VARIANT_ID.scalar_subquery())
    .execution_options(populate_existing=True)
)
_BASIS = (
    select(Assignment.tolerance, IssuedVariant.version_id)
    .join_from(IssuedVariant, Work)
    .join(Work.assignment)
    .where(IssuedVariant.id == bindparam("id"))
)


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
    while claim := jobs.claim_oldest(session, submission_id):
        if claim.tries > 1:
            runtime_of(session).tallies.count(FAILURES)
        if claim.tries > MOST_TRIES:
            _give_up(session, claim, "The worker stopped each time that it tried this.")
            continue
        try:
            if not _grade(session, claim.submission_id):
                return
        except SQLAlchemyError:
            raise
        except Exception as error:
            log.exception("Try %d at submission %d failed", claim.tries, claim.submission_id)
            session.rollback()
            if claim.tries < MOST_TRIES:
                jobs.put_off(session, claim.submission_id)
                return
            runtime_of(session).tallies.count(FAILURES)
            _give_up(session, claim, f"{type(error).__name__}: {error}")


def _grade(session: Session, submission_id: int) -> bool:
    """Tells whether anything still waits on the same problem."""
    started = time.perf_counter()
    found = session.execute(_VARIANT_OF_SUBMISSION, {"id": submission_id}).unique().one()
    issued, course_id, tolerance = found
    work, history = issued.work, issued.submissions
    submission = next(each for each in history if each.id == submission_id)
    # Solving comes before the lock, so that no student waits for it.
    marks = mark_submission(restore(issued), submission, history, tolerance)
    people = lock_students(session, course_id, [work.enrollment_id])
    basis = session.connection().execute(_BASIS, {"id": issued.id}).first()
    if basis != (tolerance, issued.version_id):
        # The problem or the tolerance was fixed meanwhile, and a regrade skips what is ungraded.
        jobs.start_over(session, submission_id)
        return True
    if is_ours := jobs.finish(session, submission_id):
        session.add_all(marks)
        if not work.is_practice:
            rescore_locked(session, work.assignment_id, people)
    others_wait = jobs.others_wait(session, submission_id)
    session.commit()
    if is_ours:
        tallies = runtime_of(session).tallies
        tallies.observe(GRADING_SECONDS, time.perf_counter() - started)
        tallies.observe(WAITING_SECONDS, (clock.now() - submission.submitted_at).total_seconds())
    return others_wait


def _give_up(session: Session, claim: jobs.Claim, cause: str) -> None:
    log.error("Submission %d is parked for the instructor: %s", claim.submission_id, cause)
    jobs.park(session, claim.submission_id, cause)
