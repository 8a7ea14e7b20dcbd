"""Work is open to the one person whose work it is."""

from flask import abort
from sqlalchemy import bindparam, select
from sqlalchemy.orm import joinedload

from grader.service.accounts.access import current_user
from grader.service.assignments.access import require_released
from grader.service.courses.access import EVERYONE, admit
from grader.service.courses.models import Enrollment
from grader.service.submissions.models import GradingJob, IssuedVariant, Submission, Work
from grader.service.submissions.practice import require_practice
from grader.service.web import db, or_404

_WORK = (
    select(Work)
    .options(
        joinedload(Work.enrollment, innerjoin=True).joinedload(Enrollment.course, innerjoin=True),
        joinedload(Work.assignment, innerjoin=True),
        joinedload(Work.item, innerjoin=True),
        joinedload(Work.variants).joinedload(IssuedVariant.version),
    )
    .where(Work.id == bindparam("id"))
)
_WAITING = (
    select(GradingJob.submission_id)
    .join(GradingJob.submission)
    .join(Submission.variant)
    .join(IssuedVariant.work)
    .join(Work.enrollment)
    .where(Work.id == bindparam("id"), Enrollment.user_id == bindparam("user_id"))
    .where(GradingJob.parked_at.is_(None))
)


def is_being_graded(work_id: int) -> bool:
    """Of the visitor's own work only."""
    return db().scalar(_WAITING, {"id": work_id, "user_id": current_user().id}) is not None


def enter_work(work_id: int) -> Work:
    work = or_404(db().scalars(_WORK, {"id": work_id}).unique().one_or_none())
    me = admit(work.enrollment, EVERYONE)
    require_released(work.assignment, me)
    if work.item.is_removed or (work.slot or 0) >= work.item.pick:
        abort(404, "Your instructor has taken this problem out of the assignment.")
    if work.is_practice:
        require_practice(db(), me, work.variant.version.problem_id)
    return work
