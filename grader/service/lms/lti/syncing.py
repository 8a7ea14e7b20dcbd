"""Asks an LMS course, now and then, for its members and its gradebook columns."""

from datetime import timedelta

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.lms.lti.courses import column_at, linked_assignment, note_column
from grader.service.lms.lti.members import follow_roster, lock_roster
from grader.service.lms.lti.outbox import queue_differences
from grader.service.lms.lti.platforms import connection_to
from grader.service.lms.lti.protocol.grades import find_line_items
from grader.service.lms.lti.protocol.roster import fetch_members
from grader.service.lms.lti.protocol.transport import PlatformError
from grader.service.lms.models import GradeColumn, LmsCourse

_EVERY = timedelta(hours=1)
_AFTER_TROUBLE = timedelta(minutes=10)
_UNTIL_UNVISITED_FOR = timedelta(days=60)


def courses_to_sync(session: Session) -> list[int]:
    """Those that are due. Each is due again soon, in case its task is lost."""
    now = clock.now()
    is_due = LmsCourse.sync_at <= now
    if not session.scalar(select(LmsCourse.id).where(is_due).limit(1)):
        return []
    postpone = update(LmsCourse).where(is_due).values(sync_at=now + _AFTER_TROUBLE)
    return list(session.connection().scalars(postpone.returning(LmsCourse.id)))


def sync_course(session: Session, lms_course: LmsCourse) -> None:
    """Commits before it asks, so that no lock is held while the platform answers."""
    connection = connection_to(session, lms_course.platform)
    session.commit()
    asked_at, troubles = clock.now(), []
    people, columns = None, []
    try:
        if lms_course.roster_url:
            people = fetch_members(connection, lms_course.roster_url)
    except PlatformError as error:
        troubles.append(f"The roster could not be read. {error}")
    try:
        if lms_course.line_items_url:
            columns = list(find_line_items(connection, lms_course.line_items_url))
    except PlatformError as error:
        troubles.append(f"The list of gradebook columns could not be read. {error}")

    lock_roster(session, lms_course.course_id)
    if people is not None:
        follow_roster(session, lms_course, people, asked_at)
        lms_course.synced_at = asked_at
    for url, key in columns:
        # Only a launch moves a column: its key can outlast a new choice of assignment.
        assignment = linked_assignment(session, lms_course, key, url)
        if assignment and not column_at(session, lms_course, url):
            note_column(session, lms_course, assignment, url)
    queue_differences(session, GradeColumn.lms_course_id == lms_course.id)
    lms_course.sync_trouble = " ".join(troubles)
    if asked_at - lms_course.visited_at > _UNTIL_UNVISITED_FOR:
        lms_course.sync_at = None
    elif not troubles:
        # A sync that was asked for meanwhile is due sooner than the one for a lost task.
        session.execute(
            update(LmsCourse)
            .filter_by(id=lms_course.id, sync_at=lms_course.sync_at)
            .values(sync_at=asked_at + _EVERY)
        )
