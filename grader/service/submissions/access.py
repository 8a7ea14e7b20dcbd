"""Work is open to the one person whose work it is."""

from flask import abort
from sqlalchemy import select
from sqlalchemy.orm import joinedload

from grader.service.assignments.access import require_released
from grader.service.courses.access import EVERYONE, admit
from grader.service.courses.models import Enrollment
from grader.service.submissions.models import IssuedVariant, Work
from grader.service.submissions.practice import require_practice
from grader.service.web import db, or_404

_WORK = select(Work).options(
    joinedload(Work.enrollment, innerjoin=True).joinedload(Enrollment.course, innerjoin=True),
    joinedload(Work.assignment, innerjoin=True),
    joinedload(Work.item, innerjoin=True),
    joinedload(Work.variants).joinedload(IssuedVariant.version),
)


def enter_work(work_id: int) -> Work:
    work = or_404(db().scalars(_WORK.where(Work.id == work_id)).unique().one_or_none())
    me = admit(work.enrollment, EVERYONE)
    require_released(work.assignment, me)
    if work.item.is_removed or (work.slot or 0) >= work.item.pick:
        abort(404, "Your instructor has taken this problem out of the assignment.")
    if work.is_practice:
        require_practice(db(), me, work.variant.version.problem_id)
    return work
