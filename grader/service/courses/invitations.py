"""One-time links to rows of the roster.

An invitation opens its row and never an account: whoever holds it makes a new account, or logs in
to their own. So no import or invitation lets an instructor into an account that exists.
"""

from collections.abc import Sequence
from datetime import timedelta

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts import links
from grader.service.accounts.models import OneTimeLink, User
from grader.service.accounts.operations import (
    adopt_logins,
    create_claimant,
    hash_for_claimant,
    normal_login,
)
from grader.service.accounts.tasks import mail_links
from grader.service.courses import membership
from grader.service.courses.audit import audit
from grader.service.courses.models import Course, Enrollment, Status
from grader.service.errors import Refused
from grader.service.formatting import counted
from grader.service.runtime import settings_of

LIFETIME = timedelta(days=30)


def is_invitable(row: Enrollment) -> bool:
    return row.user_id is None and row.status is Status.ACTIVE


def hand_out(
    session: Session, actor: User, course: Course, rows: Sequence[Enrollment]
) -> list[tuple[Enrollment, str]]:
    """Each row that has no account yet, with its link's path. Earlier links keep working."""
    paths = [(row, links.hand_out(session, _link_to(row))) for row in rows if is_invitable(row)]
    if not paths:
        raise Refused("Nobody needs a link: they all have their accounts.")
    summary = f"Made {counted(len(paths), 'invitation link')}."
    audit(session, actor, course.id, "invitation.make", summary)
    return paths


def mail(session: Session, actor: User, course: Course, rows: Sequence[Enrollment]) -> int:
    """Skips those without an email, and those whose last message is still on its way."""
    if not settings_of(session).can_mail:
        raise Refused("This site sends no mail. Download the links instead.")
    membership.lock_roster(session, course.id)
    latest, count = latest_invitations(session, course.id), 0
    for row in filter(is_invitable, rows):
        if row.email and not (row.id in latest and latest[row.id].mail_due_at):
            count += 1
            links.post(
                session,
                _link_to(row),
                row.email,
                f"Your invitation to {course.title}",
                f"Hello {row.name},\n\n{actor.name} has added you to {course.title} on Grader. "
                f"This link is yours alone, and works once, within {LIFETIME.days} days:",
            )
    if count:
        summary = f"Mailed {counted(count, 'invitation')}."
        audit(session, actor, course.id, "invitation.mail", summary)
        mail_links.enqueue(session)
    return count


def latest_invitations(session: Session, course_id: int) -> dict[int | None, OneTimeLink]:
    """By enrollment id, those that can still be used."""
    found = session.scalars(
        select(OneTimeLink)
        .join(Enrollment, Enrollment.id == OneTimeLink.enrollment_id)
        .where(Enrollment.course_id == course_id, OneTimeLink.expires_at > clock.now())
        .order_by(OneTimeLink.id)
    )
    return {link.enrollment_id: link for link in found}


def find_invitation(session: Session, token: str) -> tuple[OneTimeLink, Enrollment] | None:
    link = links.find_link(session, token)
    row = session.get(Enrollment, link.enrollment_id) if link and link.enrollment_id else None
    return (link, row) if link and row and is_invitable(row) else None


def accept(session: Session, link: OneTimeLink, row: Enrollment, user: User) -> None:
    membership.lock_roster(session, row.course_id)
    own = session.scalar(
        select(Enrollment).where(
            Enrollment.course_id == row.course_id, Enrollment.user_id == user.id
        )
    )
    if own and own.status is not Status.UNCONFIRMED:
        raise Refused(f"You are already in this course as {own.name}, so the link was not used.")
    links.use_up(session, link)
    if own:
        membership.confirm(session, user, {own: row})
    else:
        membership.attach(session, user, row, user)
        if user.password_hash:
            adopt_logins(session, user, username=row.username)


def accept_as_new(
    session: Session, link: OneTimeLink, row: Enrollment, email: str | None, password: str
) -> User:
    """Succeeds alike whether or not another account has these logins, and so reveals nothing."""
    email = normal_login(email)
    if not (login := email or row.username):
        raise Refused("Enter your email, which you will log in with.")
    password_hash = hash_for_claimant(session, login, password)
    membership.lock_roster(session, row.course_id)
    user = create_claimant(session, row.name, login, password_hash)
    adopt_logins(session, user, email=email, username=row.username)
    user.email_is_proven = user.email is not None and user.email == link.mail_to
    accept(session, link, row, user)
    return user


def _link_to(row: Enrollment) -> OneTimeLink:
    return OneTimeLink(enrollment_id=row.id, expires_at=clock.now() + LIFETIME)
