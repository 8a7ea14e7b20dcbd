"""One-time links: an invitation to a row of a roster, or a way to set an account's password."""

import logging
import secrets
from datetime import timedelta

from sqlalchemy import ColumnElement, and_, delete, select, update
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts.mail import Failure, compose, mail_server, send
from grader.service.accounts.models import OneTimeLink
from grader.service.accounts.operations import hash_token
from grader.service.errors import Refused
from grader.service.runtime import settings_of

log = logging.getLogger(__name__)

DEAD_LINK = "This link has been used, has expired, or was not copied whole. Ask for a new one."

_BATCH = 25
_CLAIM = timedelta(minutes=15)
_MOST_DOUBLINGS = 6  # from a minute to about an hour


def hand_out(session: Session, link: OneTimeLink) -> str:
    """Save the link and give its path, which nothing can recover afterwards."""
    is_for_an_instructor = not link.mail_to and (link.enrollment_id or link.course_id)
    if is_for_an_instructor and settings_of(session).only_mails_links:
        raise Refused(
            "This site shows instructors no links. Mail the invitations or use the join code; for "
            "a new password, there is “Forgotten your password?” on the login page."
        )
    token = secrets.token_urlsafe(24)
    link.token_hash = hash_token(token)
    session.add(link)
    return f"/{'invitation' if link.enrollment_id else 'reset'}/{token}"


def post(session: Session, link: OneTimeLink, to: str, subject: str, text: str) -> None:
    """Save the link for a worker to mail. Its token is made only then, and so is never stored."""
    link.mail_to, link.mail_subject, link.mail_text = to, subject, text
    link.mail_due_at = clock.now()
    session.add(link)


def find_link(session: Session, token: str) -> OneTimeLink | None:
    return session.scalar(
        select(OneTimeLink).where(
            OneTimeLink.token_hash == hash_token(token), OneTimeLink.expires_at > clock.now()
        )
    )


def use_up(session: Session, link: OneTimeLink) -> None:
    """Of two requests with one link, only one gets past this."""
    used = delete(OneTimeLink).where(OneTimeLink.id == link.id).returning(OneTimeLink.id)
    if session.scalar(used) is None:
        raise Refused(DEAD_LINK)


def is_due_for_mail() -> ColumnElement[bool]:
    return and_(OneTimeLink.mail_due_at <= clock.now(), OneTimeLink.expires_at > clock.now())


def mail_due_links(session: Session) -> None:
    """What cannot be sent now is tried again, less and less often, until the link expires."""
    settings = settings_of(session)
    while batch := _claim_due(session):
        paths = {link.id: hand_out(session, link) for link in batch}
        session.commit()
        try:
            with mail_server(settings) as server:
                while batch:
                    link = batch[0]
                    text = f"{link.mail_text}\n\n{settings.public_url}{paths[link.id]}\n"
                    message = compose(settings, link.mail_to or "", link.mail_subject or "", text)
                    _record(session, link, send(server, message, link.mail_to or ""))
                    batch.pop(0)
        except OSError as error:  # which all of smtplib's errors are
            log.warning("Mail could not be sent, and will be tried again: %s", type(error).__name__)
            for link in batch:
                _record(session, link, Failure(str(error), is_final=False))
            return


def _claim_due(session: Session) -> list[OneTimeLink]:
    """Those that expire first go first, so that a reset does not wait behind a class's mail."""
    due = select(OneTimeLink.id).where(is_due_for_mail()).order_by(OneTimeLink.expires_at)
    return list(
        session.scalars(
            update(OneTimeLink)
            .where(OneTimeLink.id.in_(due.limit(_BATCH)), is_due_for_mail())
            .values(mail_due_at=clock.now() + _CLAIM, mail_tries=OneTimeLink.mail_tries + 1)
            .returning(OneTimeLink)
        )
    )


def _record(session: Session, link: OneTimeLink, failure: Failure | None) -> None:
    wait = timedelta(minutes=2 ** min(link.mail_tries - 1, _MOST_DOUBLINGS))
    # Not through the object: the link may have been used or withdrawn meanwhile.
    session.execute(
        update(OneTimeLink)
        .where(OneTimeLink.id == link.id)
        .values(
            mail_due_at=clock.now() + wait if failure and not failure.is_final else None,
            mail_error=failure.reason[:200] if failure else None,
        )
    )
    session.commit()
