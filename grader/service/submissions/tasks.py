from datetime import timedelta

from sqlalchemy import exists, func, or_, select, update
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.assignments.lookup import terms_table
from grader.service.assignments.models import Assignment
from grader.service.assignments.terms import DEADLINE_MINUTE
from grader.service.courses.models import Enrollment, Role, Status
from grader.service.queue import Queue, sweep, task
from grader.service.runtime import runtime_of
from grader.service.submissions.grading import grade_in_order
from grader.service.submissions.models import GradingJob, Score
from grader.service.submissions.scores import rescore

_RING_AGAIN_AFTER = timedelta(seconds=5)
_RUNG_PER_SWEEP = 500


@task(Queue.GRADING)
def grade_submission(session: Session, submission_id: int) -> None:
    grade_in_order(session, submission_id)


@task(Queue.GRADING)
def grade_overdue(session: Session, submission_id: int) -> None:
    grade_in_order(session, submission_id, is_overdue=True)


@sweep(seconds=1)
def ring_for_ungraded(session: Session) -> None:
    """Only for as many as the queue lacks, so that a backlog is not swollen with copies."""
    now, is_waiting = clock.now(), GradingJob.parked_at.is_(None)
    is_overdue = (GradingJob.retry_at <= now) & is_waiting
    if not session.scalar(select(exists().where(is_overdue))):
        return
    if (queued := runtime_of(session).broker.length(Queue.GRADING)) is None:
        return
    lacking = session.execute(select(func.count()).where(is_waiting)).scalar_one() - queued
    if lacking <= 0:
        return
    oldest = (
        select(GradingJob.submission_id)
        .where(is_overdue)
        .order_by(GradingJob.retry_at)
        .limit(min(lacking, _RUNG_PER_SWEEP))
        .with_for_update(skip_locked=True)
    )
    for submission_id in session.connection().scalars(
        update(GradingJob)
        .where(GradingJob.submission_id.in_(session.scalars(oldest).all()), is_overdue)
        .values(retry_at=now + _RING_AGAIN_AFTER)
        .returning(GradingJob.submission_id)
    ):
        grade_overdue.enqueue(session, submission_id)


@sweep(seconds=20)
def zero_missing_work(session: Session) -> None:
    """Where the instructor has asked for it, a blank becomes zero as each deadline passes."""
    now = clock.now()
    has_result = exists().where(
        Score.assignment_id == Assignment.id,
        Score.enrollment_id == Enrollment.id,
        Score.points.is_not(None) | Score.is_excused,
    )
    blanks: dict[Assignment, list[Enrollment]] = {}
    for assignment, student in session.execute(
        select(Assignment, Enrollment)
        .join(Enrollment, Enrollment.course_id == Assignment.course_id)
        .where(Assignment.missing_is_zero, Assignment.is_published, ~has_result)
        .where(or_(Assignment.due_at.is_(None), Assignment.due_at <= now - DEADLINE_MINUTE))
        .where(Enrollment.role == Role.STUDENT, Enrollment.status == Status.ACTIVE)
    ):
        blanks.setdefault(assignment, []).append(student)
    for assignment, students in blanks.items():
        table = terms_table(session, [assignment], students)
        if missing := [student for (_, student), terms in table.items() if terms.is_owed(now)]:
            rescore(session, assignment, missing)
            session.commit()
