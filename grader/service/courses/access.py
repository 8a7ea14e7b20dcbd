"""Who may enter a course. To anyone outside it, a course and all in it do not exist."""

from flask import abort, g
from sqlalchemy import select
from sqlalchemy.orm import contains_eager

from grader.service.accounts.access import current_user
from grader.service.courses.joining import claim_rows
from grader.service.courses.models import Course, Enrollment, Role, Status
from grader.service.web import db

EVERYONE = frozenset(Role)
STAFF = frozenset({Role.INSTRUCTOR, Role.ASSISTANT})
INSTRUCTORS = frozenset({Role.INSTRUCTOR})


def enter_course(course: str | int, allowed: frozenset[Role]) -> Enrollment:
    """The visitor's place in the course with this slug or id."""
    own = (
        select(Enrollment)
        .join(Enrollment.course)
        .options(contains_eager(Enrollment.course))
        .where(Course.slug == course if isinstance(course, str) else Course.id == course)
        .where(Enrollment.user_id == current_user().id)
    )
    enrollment = db().scalar(own)
    if enrollment is None and claim_rows(db(), current_user()):
        db().commit()
        enrollment = db().scalar(own)
    return admit(enrollment, allowed)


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
