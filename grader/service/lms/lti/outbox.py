"""Puts scores in the outbox, in the same transaction as whatever made them due."""

from collections.abc import Sequence
from datetime import datetime
from functools import cache

from sqlalchemy import ColumnElement, Insert, and_, bindparam, delete, literal, or_, select, update
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.courses.models import Enrollment, Role, Status
from grader.service.database import UtcTime, is_sqlite
from grader.service.lms.models import Delivery, GradeColumn, LmsCourse, Member, OutgoingScore
from grader.service.prepared import Prepared, piggyback
from grader.service.submissions.models import Score
from grader.service.submissions.scores import ScoreChange, on_score_change

IS_IN_BOTH_COURSES = and_(
    Member.is_active,
    Member.role == Role.STUDENT,
    Enrollment.role == Role.STUDENT,
    Enrollment.status == Status.ACTIVE,
)
IS_UNSENT = OutgoingScore.delivery.in_([Delivery.WAITING, Delivery.REFUSED])


@on_score_change
def queue_changes(session: Session, changes: Sequence[ScoreChange]) -> None:
    statement, now = _queueing_changes(is_sqlite(session)), clock.now()
    for assignment_id in {change.assignment_id for change in changes}:
        students = tuple(c.enrollment_id for c in changes if c.assignment_id == assignment_id)
        piggyback(session, statement.given(assignment=assignment_id, students=students, now=now))


@cache
def _queueing_changes(for_sqlite: bool) -> Prepared:
    is_changed = (
        GradeColumn.assignment_id == bindparam("assignment"),
        Member.enrollment_id.in_(bindparam("students")),
    )
    return Prepared(_queueing(for_sqlite, bindparam("now", type_=UtcTime), *is_changed))


def queue_differences(session: Session, *conditions: ColumnElement[bool]) -> None:
    """Queue the scores that the LMS has not been told."""
    is_settled = OutgoingScore.delivery != Delivery.WAITING
    has_moved = or_(
        Score.points.is_distinct_from(OutgoingScore.points),
        Score.points.is_not(None) & Score.possible.is_distinct_from(OutgoingScore.possible),
    )
    is_held_back = (OutgoingScore.delivery == Delivery.WAITING) & OutgoingScore.send_at.is_(None)
    is_new = OutgoingScore.delivery.is_(None)
    # Looking at these again costs no request, and an excusal can end without a change of points.
    is_by_hand = OutgoingScore.delivery == Delivery.BY_HAND
    _queue(session, or_(is_new, is_held_back, is_by_hand, is_settled & has_moved), *conditions)


def send_again(session: Session, lms_course: LmsCourse, *conditions: ColumnElement[bool]) -> int:
    """Queue scores whatever became of them, and stop waiting for the platform. Gives how many."""
    lms_course.platform.paused_until = None
    return _queue(session, GradeColumn.lms_course_id == lms_course.id, *conditions)


def disown_scores(session: Session, column: GradeColumn) -> None:
    """For a column that gets another assignment: the LMS shows the old scores until replaced."""
    is_here = OutgoingScore.column_id == column.id
    session.execute(delete(OutgoingScore).where(is_here, OutgoingScore.stamped_at.is_(None)))
    session.execute(
        update(OutgoingScore)
        .where(is_here)
        .values(
            delivery=Delivery.BY_HAND,
            revision=OutgoingScore.revision + 1,
            send_at=None,
            points=None,
            reason=f"The LMS still shows their score for {column.assignment.title}, which this "
            "column was for. We never erase a grade, so clear it in the LMS.",
        )
    )


def _queue(session: Session, *conditions: ColumnElement[bool]) -> int:
    queueing = _queueing(is_sqlite(session), literal(clock.now(), UtcTime), *conditions)
    session.flush()
    return len(session.connection().execute(queueing.returning(OutgoingScore.member_id)).all())


def _queueing(
    for_sqlite: bool, now: ColumnElement[datetime], *conditions: ColumnElement[bool]
) -> Insert:
    waiting = literal(Delivery.WAITING.value)
    due = (
        select(GradeColumn.id, Member.id, waiting, literal(0), literal(0), now, literal(""))
        .join(Member, Member.lms_course_id == GradeColumn.lms_course_id)
        .join(Enrollment, Enrollment.id == Member.enrollment_id)
        .join(
            Score,
            (Score.enrollment_id == Enrollment.id)
            & (Score.assignment_id == GradeColumn.assignment_id),
        )
        .outerjoin(
            OutgoingScore,
            (OutgoingScore.column_id == GradeColumn.id) & (OutgoingScore.member_id == Member.id),
        )
        .where(or_(Score.points.is_not(None), Score.is_excused, OutgoingScore.tries.is_not(None)))
        .where(IS_IN_BOTH_COURSES, *conditions)
        .order_by(GradeColumn.id, Member.id)
    )
    insert = sqlite.insert if for_sqlite else postgresql.insert
    columns = ["column_id", "member_id", "delivery", "revision", "tries", "send_at", "reason"]
    return (
        insert(OutgoingScore)
        .from_select(columns, due)
        .on_conflict_do_update(
            index_elements=columns[:2],
            set_={
                "delivery": waiting,
                "revision": OutgoingScore.revision + 1,
                "tries": 0,
                "send_at": now,
                "reason": "",
            },
        )
    )
