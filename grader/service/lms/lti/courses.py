"""Connecting an LMS's courses to ours, and its gradebook columns to our assignments."""

import re
from datetime import UTC, timedelta
from urllib.parse import urlsplit

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts.models import User
from grader.service.assignments.models import Assignment
from grader.service.courses.audit import audit
from grader.service.courses.models import Course
from grader.service.lms.lti.logins import Arrival
from grader.service.lms.lti.members import lock_roster
from grader.service.lms.lti.outbox import disown_scores, queue_differences
from grader.service.lms.models import GradeColumn, LmsCourse

_KEY = re.compile(r"([0-9]{1,9})-[0-9]+")
# The LMS makes a column only once the instructor saves the form that they chose a link in.
_LOOK_FOR_COLUMNS_AFTER = timedelta(minutes=2)


def lms_courses_of(session: Session, course: Course) -> list[LmsCourse]:
    query = select(LmsCourse).filter_by(course_id=course.id).order_by(LmsCourse.id)
    return list(session.scalars(query))


def find_lms_course(session: Session, arrival: Arrival) -> LmsCourse | None:
    return session.scalar(
        select(LmsCourse).filter_by(
            platform_id=arrival.platform.id, context_id=arrival.launch.context_id
        )
    )


def connect_course(session: Session, actor: User, arrival: Arrival, course: Course) -> None:
    lms_course = LmsCourse(
        platform=arrival.platform,
        course=course,
        context_id=arrival.launch.context_id,
        title=arrival.launch.context_title or arrival.launch.context_label or course.title,
    )
    session.add(lms_course)
    note_services(lms_course, arrival)
    summary = f"Connected the course to {lms_course.title} in {arrival.platform.name}."
    audit(session, actor, course.id, "lms.connect", summary)


def disconnect_course(session: Session, actor: User, lms_course: LmsCourse) -> None:
    """Students and their work stay here, and grades stay in the LMS."""
    summary = f"Disconnected the course from {lms_course.title} in {lms_course.platform.name}."
    audit(session, actor, lms_course.course_id, "lms.disconnect", summary)
    session.delete(lms_course)


def note_services(lms_course: LmsCourse, arrival: Arrival) -> None:
    """Keep the addresses that only a launch tells us. Most launches write nothing."""
    launch, now = arrival.launch, clock.now()
    has_new_service = launch.roster_url and not lms_course.roster_url
    lms_course.title = launch.context_title or lms_course.title
    lms_course.product = launch.product or lms_course.product or ""
    lms_course.roster_url = launch.roster_url or lms_course.roster_url or ""
    lms_course.line_items_url = launch.line_items_url or lms_course.line_items_url or ""
    if has_new_service or lms_course.sync_at is None:
        sync_soon(lms_course)
    elif now - lms_course.visited_at > timedelta(days=1):
        lms_course.visited_at = now


def sync_soon(lms_course: LmsCourse) -> None:
    lms_course.sync_at = lms_course.visited_at = clock.now()


def expect_new_columns(lms_course: LmsCourse) -> None:
    soon = clock.now() + _LOOK_FOR_COLUMNS_AFTER
    lms_course.sync_at = min(soon, lms_course.sync_at or soon)


def key_of(assignment: Assignment) -> str:
    """Names it in the LMS for good. An id alone will not do, since SQLite uses one again."""
    return f"{assignment.id}-{assignment.created_at.astimezone(UTC):%Y%m%d%H%M%S%f}"


def linked_assignment(
    session: Session, lms_course: LmsCourse, key: str, column_url: str
) -> Assignment | None:
    """A link copied from an earlier term leads to this course's assignment of the same title."""
    match, course_id = _KEY.fullmatch(key), lms_course.course_id
    named = session.get(Assignment, int(match[1])) if match else None
    if named and key_of(named) != key:
        named = None
    if named and named.course_id == course_id:
        return named
    if column := column_at(session, lms_course, column_url):
        return column.assignment  # found by its title once, which may have changed since
    if named is None:
        return None
    return session.scalar(select(Assignment).filter_by(course_id=course_id, title=named.title))


def note_column(session: Session, lms_course: LmsCourse, assignment: Assignment, url: str) -> None:
    """A new column is owed every score that the assignment has so far."""
    if (known := column_at(session, lms_course, url)) and known.assignment_id == assignment.id:
        return
    lock_roster(session, lms_course.course_id)
    column = column_at(session, lms_course, url)
    if column is None:
        column = GradeColumn(lms_course=lms_course, assignment=assignment, url=url)
        session.add(column)
    else:
        session.refresh(column)  # another launch may have moved it while we waited for the lock
        if column.assignment_id == assignment.id:
            return
        disown_scores(session, column)
        column.assignment, column.url = assignment, url
    session.flush()
    queue_differences(session, GradeColumn.id == column.id)


def column_at(session: Session, lms_course: LmsCourse, url: str) -> GradeColumn | None:
    # Canvas gives the same column under whichever of its host names is in use.
    columns = session.scalars(select(GradeColumn).filter_by(lms_course_id=lms_course.id)).all()
    place = urlsplit(url)[2:]
    return next((column for column in columns if urlsplit(column.url)[2:] == place), None)
