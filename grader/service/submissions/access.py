"""Work is open to the one person whose work it is."""

from flask import abort
from sqlalchemy import bindparam, select
from sqlalchemy.orm.attributes import set_committed_value

from grader.service.accounts.access import current_user, rows_of
from grader.service.assignments.access import require_released
from grader.service.assignments.models import Assignment, Item
from grader.service.bank.models import ProblemVersion
from grader.service.courses.access import EVERYONE, admit
from grader.service.courses.models import Course, Enrollment
from grader.service.prepared import Call, Prepared
from grader.service.submissions.models import GradingJob, IssuedVariant, Submission, Work
from grader.service.submissions.practice import require_practice
from grader.service.web import db, or_404

_WORK = Prepared(
    select(Work, Enrollment, Course, Assignment, Item, IssuedVariant, ProblemVersion)
    .select_from(Work)
    .join(Work.enrollment)
    .join(Enrollment.course)
    .join(Work.assignment)
    .join(Work.item)
    .join(Work.variants)
    .join(IssuedVariant.version)
    .where(Work.id == bindparam("id"))
    .order_by(IssuedVariant.id)
)
_WAITING = Prepared(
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
    return _WAITING.scalar(db(), id=work_id, user_id=current_user().id) is not None


def loading_work(work_id: int) -> Call:
    return _WORK.given(id=work_id)


def enter_work(work_id: int) -> Work:
    rows = or_404(rows_of(loading_work(work_id)) or None)
    work: Work = rows[0][0]
    me, course, assignment, item = rows[0][1:5]
    set_committed_value(me, "course", course)
    for name, related in (("enrollment", me), ("assignment", assignment), ("item", item)):
        set_committed_value(work, name, related)
    set_committed_value(work, "variants", [variant for *_, variant, _ in rows])
    for *_, variant, version in rows:
        set_committed_value(variant, "work", work)
        set_committed_value(variant, "version", version)
    admit(me, EVERYONE)
    require_released(work.assignment, me)
    if work.item.is_removed or (work.slot or 0) >= work.item.pick:
        abort(404, "Your instructor has taken this problem out of the assignment.")
    if work.is_practice:
        require_practice(db(), me, work.variant.version.problem_id)
    return work
