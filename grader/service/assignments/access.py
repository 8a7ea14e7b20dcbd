"""Who may see an assignment."""

from flask import abort
from sqlalchemy import bindparam, select

from grader.service import clock
from grader.service.assignments.lookup import base_terms
from grader.service.assignments.models import Assignment
from grader.service.courses.access import enter_course
from grader.service.courses.models import Enrollment, Role
from grader.service.formatting import format_time
from grader.service.prepared import Prepared
from grader.service.web import db, or_404

_ASSIGNMENT = Prepared(select(Assignment).where(Assignment.id == bindparam("id")))


def enter_assignment(assignment_id: int, allowed: frozenset[Role]) -> tuple[Assignment, Enrollment]:
    assignment = or_404(_ASSIGNMENT.scalar(db(), id=assignment_id))
    me = enter_course(assignment.course_id, allowed)
    require_released(assignment, me)
    return assignment, me


def require_released(assignment: Assignment, me: Enrollment) -> None:
    if me.is_staff:
        return
    if not assignment.is_published:
        abort(404, "This assignment is not published. Your instructor may still be working on it.")
    if assignment.opens_at and not base_terms(assignment).has_opened(clock.now()):
        opens = format_time(assignment.opens_at, me.course.zone)
        abort(403, f"{assignment.title} opens on {opens}.")
