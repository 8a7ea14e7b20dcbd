"""Empties a platform's outbox, one score at a time. No lock is held while the platform answers."""

import logging
import time
from dataclasses import dataclass
from datetime import datetime, timedelta
from fractions import Fraction

from sqlalchemy import ColumnElement, Select, and_, delete, exists, func, select, update
from sqlalchemy.orm import Session, contains_eager

from grader.service import clock
from grader.service.courses.models import Enrollment
from grader.service.formatting import format_points
from grader.service.lms.lti.outbox import IS_IN_BOTH_COURSES
from grader.service.lms.lti.platforms import connection_to
from grader.service.lms.lti.protocol import grades
from grader.service.lms.lti.protocol.connection import Connection
from grader.service.lms.lti.protocol.transport import PlatformError, Rejected, Unavailable
from grader.service.lms.models import (
    Delivery,
    GradeColumn,
    LmsCourse,
    Member,
    OutgoingScore,
    Platform,
)
from grader.service.submissions.models import Score

log = logging.getLogger(__name__)

_TURN_SECONDS = 15  # then other platforms, and regrades, get the worker
_CLAIM = timedelta(minutes=5)  # longer than the requests for one score can last
_RING_AGAIN_AFTER = timedelta(seconds=30)
_LONGEST_PAUSE = timedelta(minutes=15)
_LONGEST_RETRY_AFTER = timedelta(hours=1)
# A refusal often ends by itself, as when an assignment is published in the LMS.
_FIRST_WAIT_AFTER_REFUSAL = timedelta(minutes=10)
_TRIES_AFTER_REFUSAL = 10


@dataclass(frozen=True)
class _Outcome:
    delivery: Delivery
    reason: str = ""
    wait: timedelta | None = None
    pause: timedelta | None = None  # the least that the whole platform must be left alone


def platforms_to_ring(session: Session) -> list[int]:
    now = clock.now()
    has_work = exists(_due(now).where(LmsCourse.platform_id == Platform.id).correlate(Platform))
    is_unrung = func.coalesce(Platform.rung_at <= now - _RING_AGAIN_AFTER, True)
    found = list(session.scalars(select(Platform.id).where(_is_free(now), is_unrung, has_work)))
    if found:
        session.execute(update(Platform).where(Platform.id.in_(found)).values(rung_at=now))
    return found


def send_due_scores(session: Session, platform_id: int) -> None:
    """Take one turn at a platform, unless another worker has it. Commits as it goes."""
    now = clock.now()
    claim = update(Platform).where(Platform.id == platform_id, _is_free(now))
    if not session.connection().execute(claim.values(claimed_until=now + _CLAIM)).rowcount:
        return
    session.commit()
    platform = session.get_one(Platform, platform_id)
    try:
        connection = connection_to(session, platform)
        ends = time.monotonic() + _TURN_SECONDS
        while time.monotonic() < ends and _send_next(session, platform, connection):
            pass
    finally:
        session.rollback()
        session.execute(
            update(Platform).filter_by(id=platform_id).values(claimed_until=None, rung_at=None)
        )
        session.commit()


def _is_free(now: datetime) -> ColumnElement[bool]:
    waits = (Platform.claimed_until, Platform.paused_until)
    return and_(*(until.is_(None) | (until <= now) for until in waits))


def _due(now: datetime) -> Select[OutgoingScore]:
    return (
        select(OutgoingScore)
        .join(OutgoingScore.column)
        .join(GradeColumn.lms_course)
        .where(OutgoingScore.send_at <= now)
    )


def _send_next(session: Session, platform: Platform, connection: Connection) -> bool:
    """Whether to go on."""
    now = clock.now()
    entry = session.scalar(
        _due(now)
        .where(LmsCourse.platform_id == platform.id)
        .options(contains_eager(OutgoingScore.column).contains_eager(GradeColumn.lms_course))
        .order_by(OutgoingScore.send_at)
        .limit(1)
        .execution_options(populate_existing=True)
    )
    if entry is None:
        return False
    this_entry = and_(
        OutgoingScore.column_id == entry.column_id, OutgoingScore.member_id == entry.member_id
    )
    # A change made from here on has raised the revision, and so stays in the outbox.
    unchanged = and_(this_entry, OutgoingScore.revision == entry.revision)
    score = session.execute(
        select(Member.subject, Score.points, Score.possible, Score.is_excused)
        .join(Member.enrollment)
        .join(Score, Score.enrollment_id == Enrollment.id)
        .where(Member.id == entry.member_id, Score.assignment_id == entry.column.assignment_id)
        .where(IS_IN_BOTH_COURSES)
    ).first()
    if score is None:  # they have left; it is queued again if they return
        held_back = update(OutgoingScore).values(delivery=Delivery.WAITING, send_at=None)
        session.connection().execute(held_back.where(unchanged))
        session.commit()
        return True
    if score.points is None and not score.is_excused and entry.stamped_at is None:
        session.connection().execute(delete(OutgoingScore).where(unchanged))
        session.commit()
        return True

    if score.points is None or not score.possible:
        outcome = _Outcome(Delivery.BY_HAND, _why_by_hand(score.is_excused))
    else:
        # Moodle compares whole seconds, and refuses a stamp that is not later.
        stamp = max(now, entry.stamped_at + timedelta(seconds=1)) if entry.stamped_at else now
        session.connection().execute(
            update(OutgoingScore).where(this_entry).values(stamped_at=stamp)
        )
        session.commit()
        as_shown = (Fraction(format_points(value)) for value in (score.points, score.possible))
        outcome = _deliver(connection, entry, grades.Score(score.subject, *as_shown), stamp)
    session.connection().execute(
        update(OutgoingScore)
        .where(unchanged)
        .values(
            delivery=outcome.delivery,
            reason=outcome.reason,
            tries=entry.tries + 1 if entry.delivery is outcome.delivery else 1,
            send_at=clock.now() + outcome.wait if outcome.wait else None,
            points=score.points,
            possible=score.possible,
        )
    )
    session.commit()
    _note_health(platform, outcome)
    session.commit()
    return outcome.pause is None


def _deliver(
    connection: Connection, entry: OutgoingScore, score: grades.Score, stamp: datetime
) -> _Outcome:
    try:
        column = entry.column
        grades.send_score(connection, column.url, score, stamp, column.lms_course.product)
    except grades.Outdated as error:
        return _Outcome(Delivery.WAITING, str(error), _backoff(entry.tries))
    except Unavailable as error:
        asked = timedelta(seconds=min(error.retry_after, _LONGEST_RETRY_AFTER.total_seconds()))
        return _Outcome(Delivery.WAITING, str(error), _backoff(entry.tries), asked)
    except PlatformError as error:
        if isinstance(error, Rejected) and error.status >= 500:
            return _Outcome(Delivery.WAITING, str(error), _backoff(entry.tries), timedelta())
        refusals = entry.tries if entry.delivery is Delivery.REFUSED else 0
        wait = _FIRST_WAIT_AFTER_REFUSAL * 2**refusals if refusals < _TRIES_AFTER_REFUSAL else None
        return _Outcome(Delivery.REFUSED, str(error), wait)
    except Exception:
        log.exception("Sending a score to column %s failed", entry.column_id)
        reason = "A fault on our side, which has been logged."
        return _Outcome(Delivery.WAITING, reason, _backoff(entry.tries))
    return _Outcome(Delivery.SENT)


def _note_health(platform: Platform, outcome: _Outcome) -> None:
    now = clock.now()
    platform.claimed_until = now + _CLAIM
    if outcome.pause is not None:
        platform.paused_until = now + max(_backoff(platform.failures), outcome.pause)
        platform.failures += 1
        platform.trouble = outcome.reason
    elif outcome.delivery is not Delivery.BY_HAND:
        platform.failures, platform.trouble = 0, ""


def _backoff(failures: int) -> timedelta:
    return min(timedelta(seconds=5 << min(failures, 20)), _LONGEST_PAUSE)


def _why_by_hand(is_excused: bool) -> str:
    if is_excused:
        return "Excused here, which LTI cannot say. Excuse them in the LMS as well."
    return "There is no longer a score here. We never erase a grade, so clear it in the LMS."
