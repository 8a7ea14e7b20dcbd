from sqlalchemy import delete, exists, select
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts import links
from grader.service.accounts.models import LoginSession, OneTimeLink, ThrottledTry
from grader.service.queue import Queue, sweep, task
from grader.service.runtime import settings_of


@sweep(seconds=600)
def forget_what_has_expired(session: Session) -> None:
    for model in (LoginSession, OneTimeLink, ThrottledTry):
        session.execute(delete(model).where(model.expires_at < clock.now()))


@task(Queue.BACKGROUND)
def mail_links(session: Session) -> None:
    if settings_of(session).can_mail:
        links.mail_due_links(session)


@sweep(seconds=3)
def ring_for_unsent_mail(session: Session) -> None:
    is_due = select(exists().where(links.is_due_for_mail()))
    if settings_of(session).can_mail and session.scalar(is_due):
        mail_links.enqueue(session)
