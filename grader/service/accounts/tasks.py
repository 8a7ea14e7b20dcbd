import logging

from sqlalchemy import delete, exists, select
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts import links, sealing
from grader.service.accounts.models import LoginSession, OneTimeLink, ThrottledTry
from grader.service.queue import Queue, sweep, task
from grader.service.runtime import settings_of

log = logging.getLogger("grader.security")


@sweep(seconds=600)
def forget_what_has_expired(session: Session) -> None:
    for model in (LoginSession, OneTimeLink, ThrottledTry):
        session.execute(delete(model).where(model.expires_at < clock.now()))


@sweep(seconds=3600)
def reseal_two_step_keys(session: Session) -> None:
    """Like every sweep it runs at the start, which is when the settings have changed."""
    sealing.reseal_all(session)
    if trouble := sealing.trouble(session):
        log.error(trouble)


@task(Queue.BACKGROUND)
def mail_links(session: Session) -> None:
    if settings_of(session).can_mail:
        links.mail_due_links(session)


@sweep(seconds=3)
def ring_for_unsent_mail(session: Session) -> None:
    is_due = select(exists().where(links.is_due_for_mail()))
    if settings_of(session).can_mail and session.scalar(is_due):
        mail_links.enqueue(session)
