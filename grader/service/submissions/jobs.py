"""The life of a grading job: finished, or else claimed, put off and at last parked.

The first try writes nothing before it solves. A job that is left over is claimed, so a claim that
runs out is the trace of a try that vanished. `tries` counts only failures that a worker has seen.
"""

from datetime import timedelta

from sqlalchemy import bindparam, delete, or_, select, update
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.prepared import Call, Prepared, together
from grader.service.submissions.models import GradingJob

MOST_TRIES = 3
FIRST_RETRY_AFTER = timedelta(seconds=3)
# A claim that runs out too soon costs only a second solve.
_CLAIM_LASTS = timedelta(seconds=5)
_SECOND_CLAIM_LASTS = timedelta(seconds=15)
_RETRY_AFTER_FAILURE = timedelta(seconds=1)

_IS_THIS_JOB = (GradingJob.submission_id == bindparam("id")) & GradingJob.parked_at.is_(None)
_THIS_JOB = update(GradingJob).where(_IS_THIS_JOB)
_CLAIM = Prepared(
    _THIS_JOB.where(
        or_(GradingJob.claimed_until.is_(None), GradingJob.claimed_until <= bindparam("now"))
    ).values(claimed_until=bindparam("until"), retry_at=bindparam("until"))
)
_FINISH = Prepared(delete(GradingJob).where(_IS_THIS_JOB).returning(GradingJob.submission_id))
_WAITING = Prepared(select(GradingJob.submission_id).where(_IS_THIS_JOB))


def is_waiting(session: Session, submission_id: int) -> bool:
    return _WAITING.scalar(session, id=submission_id) is not None


def claim(session: Session, job: GradingJob) -> bool:
    """False where another worker has it. Commits."""
    now = clock.now()
    until = now + (_SECOND_CLAIM_LASTS if job.claimed_until else _CLAIM_LASTS)
    is_ours = _CLAIM.run(session, id=job.submission_id, now=now, until=until) == 1
    session.commit()
    return is_ours


def finish(session: Session, submission_id: int) -> bool:
    """True for exactly one caller, whose transaction must then save the marks."""
    return bool(together(session, finishing(submission_id))[0])


def finishing(submission_id: int) -> Call:
    """Gives a row where `finish` would be true."""
    return _FINISH.given(id=submission_id)


def release(session: Session, submission_id: int) -> None:
    session.connection().execute(_THIS_JOB.values(claimed_until=None), {"id": submission_id})
    session.commit()


def count_failure(session: Session, submission_id: int, cause: str, *, is_suspect: bool) -> bool:
    """Put it off, or park it after its last try, and tell whether it is parked. Commits."""
    now, this = clock.now(), {"id": submission_id}
    counting = _THIS_JOB.values(
        tries=GradingJob.tries + 1,
        retry_at=now + _RETRY_AFTER_FAILURE,
        claimed_until=now if is_suspect else None,
        error=cause[:1000].replace("\0", ""),
    )
    tries = session.connection().scalar(counting.returning(GradingJob.tries), this)
    if is_parked := (tries or 0) >= MOST_TRIES:
        session.connection().execute(_THIS_JOB.values(parked_at=now), this)
    session.commit()
    return is_parked
