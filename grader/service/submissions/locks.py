"""The one lock that orders all changes to a student's work, attempts and scores."""

from collections.abc import Collection

from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session

from grader.service.courses.models import Enrollment
from grader.service.database import take_sqlite_write_lock
from grader.service.prepared import Call, Prepared, together

_ROSTER = select(Enrollment).order_by(Enrollment.id).with_for_update(key_share=True)
_EVERYONE = Prepared(_ROSTER.where(Enrollment.course_id == bindparam("course_id")))
# Adding zero keeps the planner off the course's index, by which it would read the whole class.
_SOME = Prepared(
    _ROSTER.where(Enrollment.id.in_(bindparam("ids"))).where(
        Enrollment.course_id + 0 == bindparam("course_id")
    )
)


def lock_students(
    session: Session, course_id: int, enrollment_ids: Collection[int] | None = None
) -> list[Enrollment]:
    """Hold these rows of the roster, or all of them, until the session commits.

    Take it before any other write, and only then read what the decision rests on.
    """
    [rows] = together(session, locking(session, course_id, enrollment_ids))
    return [person for (person,) in rows]


def locking(session: Session, course_id: int, enrollment_ids: Collection[int] | None) -> Call:
    """`lock_students`, to be sent first among the statements that need it."""
    take_sqlite_write_lock(session.connection())
    if enrollment_ids is None:
        return _EVERYONE.given(course_id=course_id)
    return _SOME.given(course_id=course_id, ids=tuple(enrollment_ids))
