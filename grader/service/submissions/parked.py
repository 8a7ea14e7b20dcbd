"""Submissions that could not be graded, which wait for staff."""

from sqlalchemy import select
from sqlalchemy.orm import Session, contains_eager

from grader.service import clock
from grader.service.accounts.models import User
from grader.service.courses.audit import audit
from grader.service.courses.models import Enrollment
from grader.service.formatting import counted
from grader.service.submissions.jobs import FIRST_RETRY_AFTER
from grader.service.submissions.models import GradingJob, IssuedVariant, Submission, Work
from grader.service.submissions.tasks import grade_submission


def parked_in(session: Session, course_id: int) -> list[Submission]:
    return list(
        session.scalars(
            select(Submission)
            .join(Submission.job)
            .join(Submission.variant)
            .join(IssuedVariant.work)
            .join(Work.enrollment)
            .options(
                contains_eager(Submission.job),
                contains_eager(Submission.variant)
                .contains_eager(IssuedVariant.work)
                .contains_eager(Work.enrollment),
            )
            .where(Enrollment.course_id == course_id, GradingJob.parked_at.is_not(None))
            .order_by(Submission.id)
        )
    )


def retry_parked(session: Session, actor: User | None, course_id: int) -> int:
    """Queue them again. Each counts from the time that it was first taken."""
    jobs = [submission.job for submission in parked_in(session, course_id) if submission.job]
    for job in jobs:
        job.tries, job.parked_at, job.claimed_until, job.error = 0, None, None, None
        job.retry_at = clock.now() + FIRST_RETRY_AFTER
        grade_submission.enqueue(session, job.submission_id)
    if jobs:
        summary = f"Sent {counted(len(jobs), 'ungraded submission')} for grading again."
        audit(session, actor, course_id, "submission.retry", summary)
    return len(jobs)
