"""The life of a grading job: claimed by a worker, then finished, put off or parked."""

from datetime import timedelta
from typing import NamedTuple

from sqlalchemy import bindparam, delete, func, or_, select, update
from sqlalchemy.orm import Session, aliased

from grader.service import clock
from grader.service.submissions.models import GradingJob, IssuedVariant, Submission

FIRST_RETRY_AFTER = timedelta(seconds=3)
# Longer than any problem may take to solve. After it, the worker is taken to have died.
_CLAIM_LASTS = timedelta(seconds=8)
_RETRY_AFTER_ERROR = timedelta(seconds=1)

_waiting, _rung, _rung_variant = aliased(GradingJob), aliased(Submission), aliased(IssuedVariant)
_OLDEST_OF_THE_SAME_WORK = (
    select(func.min(_waiting.submission_id))
    .select_from(_rung)
    .join(_rung_variant, _rung_variant.id == _rung.variant_id)
    .join(IssuedVariant, IssuedVariant.work_id == _rung_variant.work_id)
    .join(Submission, Submission.variant_id == IssuedVariant.id)
    .join(_waiting, _waiting.submission_id == Submission.id)
    .where(_rung.id == bindparam("id"), _waiting.parked_at.is_(None))
)
_CLAIM = (
    update(GradingJob)
    .where(GradingJob.submission_id == _OLDEST_OF_THE_SAME_WORK.scalar_subquery())
    .where(GradingJob.parked_at.is_(None))
    .where(or_(GradingJob.claimed_until.is_(None), GradingJob.claimed_until <= bindparam("now")))
    .values(
        tries=GradingJob.tries + 1, claimed_until=bindparam("until"), retry_at=bindparam("until")
    )
    .returning(GradingJob.submission_id, GradingJob.tries)
)
_FINISH = delete(GradingJob).where(
    GradingJob.submission_id == bindparam("id"), GradingJob.parked_at.is_(None)
)


class Claim(NamedTuple):
    submission_id: int
    tries: int  # this one included


def claim_oldest(session: Session, submission_id: int) -> Claim | None:
    """The oldest job on the same problem as this submission, unless a worker has it. Commits.

    The try is counted before it starts, since a worker that is killed can count nothing.
    """
    now = clock.now()
    keys = {"id": submission_id, "now": now, "until": now + _CLAIM_LASTS}
    row = session.connection().execute(_CLAIM, keys).first()
    session.commit()
    return Claim(*row) if row else None


def finish(session: Session, submission_id: int) -> bool:
    """True for exactly one caller, whose transaction must then save the marks."""
    return session.connection().execute(_FINISH, {"id": submission_id}).rowcount == 1


def others_wait(session: Session, submission_id: int) -> bool:
    return session.connection().scalar(_OLDEST_OF_THE_SAME_WORK, {"id": submission_id}) is not None


def start_over(session: Session, submission_id: int) -> None:
    """Without counting the try."""
    _release(session, submission_id, tries=GradingJob.tries - 1)


def put_off(session: Session, submission_id: int) -> None:
    _release(session, submission_id, retry_at=clock.now() + _RETRY_AFTER_ERROR)


def park(session: Session, submission_id: int, cause: str) -> None:
    _release(session, submission_id, parked_at=clock.now(), error=cause[:1000].replace("\0", ""))


def _release(session: Session, submission_id: int, **values: object) -> None:
    session.connection().execute(
        update(GradingJob)
        .where(GradingJob.submission_id == submission_id)
        .values(claimed_until=None, **values)
    )
    session.commit()
