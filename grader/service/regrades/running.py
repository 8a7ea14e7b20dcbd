"""Takes regrades forward one batch at a time, whatever the queue and the workers do."""

import logging
from collections.abc import Sequence
from contextlib import suppress
from datetime import timedelta

from sqlalchemy import ColumnElement, select, update
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.courses.models import Enrollment
from grader.service.database import OUTAGES
from grader.service.errors import Refused
from grader.service.formatting import counted
from grader.service.pacing import Pace
from grader.service.regrades.auditing import record
from grader.service.regrades.batch import Batch
from grader.service.regrades.models import RUNNING, Regrade, Stage
from grader.service.regrades.summary import summary_of
from grader.service.regrades.versions import left_behind, versions_with

log = logging.getLogger(__name__)

PEOPLE_IN_A_BATCH = 20
MOST_TRIES = 5
# After this, the worker that took a batch is taken to have died.
CLAIM_LASTS = timedelta(seconds=15)


def is_due() -> ColumnElement[bool]:
    return Regrade.stage.in_(RUNNING) & (Regrade.free_at <= clock.now())


def advance_one(session: Session) -> bool:
    """Do a batch of the regrade that has waited longest. False where there was none. Commits."""
    pace = Pace(session)
    regrade = _claim(session)
    if regrade is None:
        return False
    regrade_id, batches, is_last_try = regrade.id, regrade.batches, regrade.tries >= MOST_TRIES
    try:
        if regrade.tries > MOST_TRIES:
            raise Refused("The worker stopped each time that it tried the same students.")
        _do_batch(session, regrade, pace)
    except OUTAGES:
        with suppress(*OUTAGES):  # no fault of the batch's, so the try is given back if it can be
            _release(session, regrade_id, batches, tries=Regrade.tries - 1)
            session.commit()
        raise
    except Refused as refusal:
        _stop(session, regrade_id, batches, str(refusal))
    except Exception as error:
        log.exception("A batch of regrade %d failed", regrade_id)
        if is_last_try:
            _stop(session, regrade_id, batches, f"{type(error).__name__}: {error}")
        else:
            _release(session, regrade_id, batches)
    session.commit()
    pace.rest()
    return True


def _claim(session: Session) -> Regrade | None:
    """The try is counted before it starts, since a worker that is killed can count nothing."""
    longest = select(Regrade.id).where(is_due()).order_by(Regrade.free_at, Regrade.id).limit(1)
    if (regrade_id := session.scalar(longest)) is None:
        return None
    regrade = session.scalar(
        update(Regrade)
        .where(Regrade.id == regrade_id, is_due())
        .values(tries=Regrade.tries + 1, free_at=clock.now() + CLAIM_LASTS)
        .returning(Regrade)
    )
    session.commit()
    return regrade


def _do_batch(session: Session, regrade: Regrade, pace: Pace) -> None:
    if regrade.assignment.tolerance != regrade.tolerance:
        raise Refused("The tolerance was changed while it ran.")
    # In a rush a batch is one person, so that a lock is held for no longer than grading holds it.
    people = _next_people(session, regrade, int(PEOPLE_IN_A_BATCH / (1 + pace.rest_per_second)))
    if not people:
        _finish(session, regrade)
        return
    batch = Batch(session, regrade, people, pace.rest)
    if not batch.lock():
        _release(session, regrade.id, regrade.batches, tries=0)
    elif _count_batch(
        session,
        regrade,
        last_enrollment_id=max(people[-1].id, regrade.last_enrollment_id),
        done=min(regrade.done + len(people), regrade.total),
    ):
        batch.save()


def _next_people(session: Session, regrade: Regrade, most: int) -> Sequence[Enrollment]:
    """Staff and dropped students too, whose work may be looked at or count again."""
    roster = select(Enrollment).filter_by(course_id=regrade.assignment.course_id)
    roster = roster.order_by(Enrollment.id).limit(max(most, 1))
    people = session.scalars(roster.where(Enrollment.id > regrade.last_enrollment_id)).all()
    if people or regrade.stage is Stage.PREVIEWING:
        return people
    # Someone may have opened the old version at the very moment that it was replaced.
    ids = left_behind(session, regrade.assignment_id, versions_with(session, regrade.version_ids))
    return session.scalars(roster.where(Enrollment.id.in_(ids))).all()


def _finish(session: Session, regrade: Regrade) -> None:
    if regrade.stage is Stage.PREVIEWING:
        _count_batch(session, regrade, stage=Stage.READY)
        return
    summary = summary_of(session, regrade)
    if _count_batch(session, regrade, stage=Stage.APPLIED):
        gained, lost = counted(len(summary.gains), "student"), len(summary.losses)
        _audit(session, regrade, "finish", f"is applied: {gained} gained and {lost:,} lost.")


def _count_batch(session: Session, regrade: Regrade, **values: object) -> bool:
    """True for exactly one worker, whose transaction must then save what the batch did."""
    values |= {"batches": regrade.batches + 1, "tries": 0}
    return _update(session, regrade.id, regrade.batches, **values)


def _release(session: Session, regrade_id: int, batches: int, **values: object) -> bool:
    session.rollback()
    return _update(session, regrade_id, batches, **values)


def _stop(session: Session, regrade_id: int, batches: int, cause: str) -> None:
    cause = cause[:1000].replace("\0", "")
    if _release(session, regrade_id, batches, stage=Stage.STOPPED, error=cause):
        _audit(session, session.get_one(Regrade, regrade_id), "stop", f"stopped. {cause}")


def _update(session: Session, regrade_id: int, as_of_batches: int, /, **values: object) -> bool:
    """Unless another worker, or staff, got there first."""
    updated = session.connection().execute(
        update(Regrade)
        .where(Regrade.id == regrade_id, Regrade.batches == as_of_batches)
        .where(Regrade.stage.in_(RUNNING))
        .values(free_at=clock.now(), **values)
    )
    return updated.rowcount == 1


def _audit(session: Session, regrade: Regrade, verb: str, words: str) -> None:
    summary = f"The regrade of {regrade.assignment.title} {words}"
    record(session, regrade.actor, regrade, verb, summary)
