"""The one lock that orders all changes to a student's work, attempts and scores."""

from collections.abc import Collection

from sqlalchemy import false, select, update
from sqlalchemy.orm import Session

from grader.service.courses.models import Enrollment
from grader.service.database import is_sqlite


def lock_students(
    session: Session, course_id: int, enrollment_ids: Collection[int] | None = None
) -> list[Enrollment]:
    """Hold these rows of the roster, or all of them, until the session commits.

    Take it before any other write, and only then read what the decision rests on.
    """
    if is_sqlite(session):
        # SQLite has one lock for everything, which any write takes.
        session.connection().execute(update(Enrollment).where(false()).values(name=""))
    query = select(Enrollment).where(Enrollment.course_id == course_id)
    if enrollment_ids is not None:
        query = query.where(Enrollment.id.in_(enrollment_ids))
    return list(session.scalars(query.order_by(Enrollment.id).with_for_update(key_share=True)))
