"""Who may enter a course. To anyone outside it, a course and all in it do not exist."""

from flask import abort, g
from sqlalchemy import bindparam, select
from sqlalchemy.orm.attributes import set_committed_value

from grader.service.accounts.access import current_user
from grader.service.courses.joining import claim_rows
from grader.service.courses.models import Course, Enrollment, Role, Status
from grader.service.prepared import Prepared
from grader.service.web import db

EVERYONE = frozenset(Role)
STAFF = frozenset({Role.INSTRUCTOR, Role.ASSISTANT})
INSTRUCTORS = frozenset({Role.INSTRUCTOR})

_OWN = (
    select(Enrollment, Course).join(Enrollment.course).where(Enrollment.user_id == bindparam("me"))
)
_OWN_BY_SLUG = Prepared(_OWN.where(Course.slug == bindparam("course")))
_OWN_BY_ID = Prepared(_OWN.where(Course.id == bindparam("course")))


def enter_course(course: str | int, allowed: frozenset[Role]) -> Enrollment:
    """The visitor's place in the course with this slug or id."""
    enrollment = _own_place(course)
    if enrollment is None and claim_rows(db(), current_user()):
        db().commit()
        enrollment = _own_place(course)
    return admit(enrollment, allowed)


def _own_place(course: str | int) -> Enrollment | None:
    own = _OWN_BY_SLUG if isinstance(course, str) else _OWN_BY_ID
    rows: list[tuple[Enrollment, Course]] = own.rows(db(), course=course, me=current_user().id)
    for enrollment, found in rows:
        set_committed_value(enrollment, "course", found)
        return enrollment
    return None


def admit(enrollment: Enrollment | None, allowed: frozenset[Role]) -> Enrollment:
    """Let the visitor in through an enrollment that is already loaded, if it is their own."""
    if enrollment is None or enrollment.user_id != current_user().id:
        abort(404)
    if enrollment.status is Status.UNCONFIRMED:
        abort(403, "Your instructor has not yet confirmed your place in this course.")
    if enrollment.status is Status.DROPPED:
        abort(403, "You are no longer in this course. Your instructor can put you back.")
    if enrollment.role not in allowed:
        abort(403)
    g.enrollment = enrollment
    return enrollment
