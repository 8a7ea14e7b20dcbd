"""Fresh variants that never count."""

from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.assignments.lookup import terms_for
from grader.service.assignments.models import Assignment, Item, ItemProblem
from grader.service.bank.models import ProblemVersion
from grader.service.courses.models import Enrollment
from grader.service.errors import Refused
from grader.service.submissions.issuing import assigned_version, draw_variant, slots_of
from grader.service.submissions.models import Work
from grader.service.submissions.standing import Standing


def start_practice(session: Session, like: Work) -> Work:
    """On a new variant of the same problem."""
    require_practice(session, like.enrollment, like.variant.version.problem_id)
    work = Work(
        enrollment_id=like.enrollment_id,
        assignment_id=like.assignment_id,
        item_id=like.item_id,
        variants=[draw_variant(assigned_version(like), unlike=like.variants)],
    )
    session.add(work)
    session.flush()
    return work


def require_practice(session: Session, enrollment: Enrollment, problem_id: int) -> None:
    """Not while the same problem can earn them credit in any assignment, unless that allows it."""
    holding = (
        select(Item.assignment_id)
        .join(Item.problems)
        .join(ItemProblem.version)
        .where(ProblemVersion.problem_id == problem_id, ~Item.is_removed)
    )
    guarded = select(Assignment).where(
        Assignment.course_id == enrollment.course_id,
        Assignment.is_published,
        ~Assignment.practice_while_open,
        Assignment.id.in_(holding),
    )
    now = clock.now()
    for assignment in session.scalars(guarded).all():
        if _is_open_for_credit(session, assignment, enrollment, problem_id, now):
            raise Refused(
                f"This problem is open for credit in {assignment.title}. "
                "You can practise it once it can earn you no more there."
            )


def _is_open_for_credit(
    session: Session, assignment: Assignment, enrollment: Enrollment, problem_id: int, now: datetime
) -> bool:
    terms = terms_for(session, assignment, enrollment)
    if not terms.has_opened(now) or terms.has_closed(now):
        return False
    return any(
        slot.work is None or not Standing(slot.work, terms, now).is_finished
        for slot in slots_of(session, assignment, enrollment)
        if slot.version.problem_id == problem_id
    )
