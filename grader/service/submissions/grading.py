"""Turns a submission into marks: exactly once, in order, whatever the queue does."""

import logging
import time
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from sqlalchemy import bindparam, insert, select
from sqlalchemy.orm import Session, aliased

from grader.marking import mark
from grader.problems import Variant
from grader.service import clock
from grader.service.assignments.models import Assignment
from grader.service.bank.models import ProblemVersion
from grader.service.database import OUTAGES
from grader.service.monitoring.tallies import FAILURES, GRADING_SECONDS, WAITING_SECONDS
from grader.service.prepared import Call, Prepared, commit_without_waiting_for_disk, together
from grader.service.runtime import runtime_of
from grader.service.submissions import jobs
from grader.service.submissions.apart import Interrupted, mark_apart
from grader.service.submissions.issuing import restore
from grader.service.submissions.locks import locking
from grader.service.submissions.models import (
    GradingJob,
    IssuedVariant,
    MarkedAnswer,
    Submission,
    Work,
)
from grader.service.submissions.scores import score_inputs, store_scores

log = logging.getLogger(__name__)

_rung, _rung_variant = aliased(Submission), aliased(IssuedVariant)
_WORK_ID = (
    select(_rung_variant.work_id).join_from(_rung, _rung_variant).where(_rung.id == bindparam("id"))
)
_SUBMISSIONS_TO_THE_SAME_WORK = Prepared(
    select(Submission, GradingJob, IssuedVariant, ProblemVersion, Work)
    .add_columns(Assignment.course_id, Assignment.tolerance)
    .select_from(Work)
    .join(Work.assignment)
    .join(Work.variants)
    .join(IssuedVariant.version)
    .join(IssuedVariant.submissions)
    .outerjoin(Submission.job)
    .where(Work.id == _WORK_ID.scalar_subquery())
    .order_by(Submission.id)
)
_BASIS = Prepared(
    select(Assignment.tolerance, IssuedVariant.version_id)
    .join_from(IssuedVariant, Work)
    .join(Work.assignment)
    .where(IssuedVariant.id == bindparam("id"))
)
_MARK_COLUMNS = MarkedAnswer.__table__.columns
# Another worker may have saved them since we read the job.
_SAVE_MARK_IF_WAITING = Prepared(
    insert(MarkedAnswer).from_select(
        _MARK_COLUMNS.keys(),
        select(*(bindparam(each.key, type_=each.type) for each in _MARK_COLUMNS)).where(
            GradingJob.submission_id == bindparam("submission_id")
        ),
    )
)


@dataclass(frozen=True)
class _Waiting:
    """The oldest ungraded submission to one problem, with all that marking it takes."""

    submission: Submission
    job: GradingJob
    issued: IssuedVariant
    version: ProblemVersion
    work: Work
    course_id: int
    tolerance: Fraction | None
    history: list[Submission]
    is_last: bool


def mark_submission(
    variant: Variant,
    submission: Submission,
    history: Sequence[Submission],
    tolerance: Fraction | None,
    *,
    apart: bool = False,
    diagnose: bool = True,
) -> list[MarkedAnswer]:
    """Solve the variant and judge the typed text. `history` is the variant's submissions."""
    rows = _mark_rows(variant, submission, history, tolerance, apart, diagnose)
    return [MarkedAnswer(**row) for row in rows]


def _mark_rows(
    variant: Variant,
    submission: Submission,
    history: Sequence[Submission],
    tolerance: Fraction | None,
    apart: bool,
    diagnose: bool = True,
) -> list[dict[str, Any]]:
    names = {question.name for question in variant.questions}
    earlier: dict[str, Any] = {}
    for before in history:
        if before.id < submission.id:
            earlier |= before.typed
    marks = (mark_apart if apart else mark)(
        variant,
        {name: typed for name, typed in submission.typed.items() if name in names},
        decimal_mark=submission.decimal_mark,
        relative_tolerance=None if tolerance is None else float(tolerance),
        diagnose=diagnose,
        earlier={name: typed for name, typed in earlier.items() if name in names},
    )
    return [
        {
            "submission_id": submission.id,
            "position": position,
            "question": question.name,
            "is_choice": question.kind == "choice",
            "verdict": judged.verdict,
            "diagnosis": judged.diagnosis,
            "advice": judged.advice or None,
            "sign_only": judged.sign_only,
            "follows_through": judged.follows_through,
        }
        for position, question in enumerate(variant.questions)
        if (judged := marks.get(question.name))
    ]


def grade_in_order(session: Session, submission_id: int, *, is_overdue: bool = False) -> None:
    """Grade all that waits on this submission's problem, oldest first, committing each.

    Where another worker has claimed the oldest, leave: it goes on to the rest when it has finished.
    """
    while waiting := _oldest_waiting(session, submission_id):
        job = waiting.job
        is_suspect = job.claimed_until is not None
        needs_claim = is_overdue or is_suspect or job.tries > 0
        if needs_claim and not jobs.claim(session, job):
            return
        if is_suspect and not job.tries:
            runtime_of(session).tallies.count(FAILURES)
        graded_id = job.submission_id
        try:
            if not _grade(session, waiting, apart=is_suspect):
                jobs.release(session, graded_id)
            elif waiting.is_last and not needs_claim:
                return
        except (*OUTAGES, Interrupted):
            raise  # no fault of the submission's, so it is not counted
        except Exception as error:
            session.rollback()
            if not _is_given_up(session, graded_id, error, is_suspect):
                return


def _oldest_waiting(session: Session, submission_id: int) -> _Waiting | None:
    rows = _SUBMISSIONS_TO_THE_SAME_WORK.rows(session, id=submission_id)
    ungraded = [row for row in rows if row[1] and not row[1].parked_at]
    if not ungraded:
        return None
    submission, job, issued, version, work, course_id, tolerance = ungraded[0]
    history = [row[0] for row in rows if row[2] is issued]
    is_last = len(ungraded) == 1
    return _Waiting(submission, job, issued, version, work, course_id, tolerance, history, is_last)


def _grade(session: Session, waiting: _Waiting, *, apart: bool) -> bool:
    """False where the problem or the tolerance was fixed meanwhile, and it must be marked anew."""
    started = time.perf_counter()
    submission, issued, work = waiting.submission, waiting.issued, waiting.work
    # Solving comes before the lock, so that no student waits for it.
    variant = restore(issued, waiting.version)
    marks = _mark_rows(variant, submission, waiting.history, waiting.tolerance, apart)
    locked, basis, _, is_ours, *inputs = together(
        session,
        locking(session, waiting.course_id, [work.enrollment_id]),
        _BASIS.given(id=issued.id),
        Call(_SAVE_MARK_IF_WAITING, marks),
        jobs.finishing(submission.id),
        *([] if work.is_practice else score_inputs(work.assignment_id, [work.enrollment_id])),
    )
    is_current = basis == [(waiting.tolerance, waiting.version.id)]
    if not (is_ours and is_current):
        session.rollback()
        return is_current
    if inputs:
        store_scores(session, [person for (person,) in locked], inputs)
    commit_without_waiting_for_disk(session)  # losing the marks would bring the job back
    tallies = runtime_of(session).tallies
    tallies.observe(GRADING_SECONDS, time.perf_counter() - started)
    tallies.observe(WAITING_SECONDS, (clock.now() - submission.submitted_at).total_seconds())
    return True


def _is_given_up(session: Session, submission_id: int, error: Exception, is_suspect: bool) -> bool:
    log.error("A try at submission %d failed", submission_id, exc_info=error)
    runtime_of(session).tallies.count(FAILURES)
    cause = f"{type(error).__name__}: {error}"
    if is_parked := jobs.count_failure(session, submission_id, cause, is_suspect=is_suspect):
        log.error("Submission %d is parked for the instructor: %s", submission_id, cause)
    return is_parked
