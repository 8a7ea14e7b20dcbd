from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.service.pacing import taking_a_turn
from grader.service.queue import Queue, sweep, task
from grader.service.regrades.models import Regrade
from grader.service.regrades.running import advance_one, is_due


@task(Queue.BACKGROUND)
def advance_regrades(session: Session) -> None:
    """Rings again after each batch, so that whatever else is queued gets its turn."""
    with taking_a_turn("regrades") as is_ours:
        if is_ours and advance_one(session):
            advance_regrades.enqueue(session)


@sweep(seconds=3)
def ring_for_regrades(session: Session) -> None:
    if session.scalar(select(Regrade.id).where(is_due()).limit(1)):
        advance_regrades.enqueue(session)
