"""Changing a password, and getting back into an account without it."""

from collections.abc import Sequence
from datetime import timedelta

from sqlalchemy import delete, exists, select
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts import links
from grader.service.accounts.models import OneTimeLink, User
from grader.service.accounts.operations import (
    claimants_of,
    end_all_sessions,
    find_user,
    forgive_wrong_passwords,
    hash_for_claimant,
    normal_login,
    record_event,
)
from grader.service.accounts.passwords import hash_password
from grader.service.accounts.throttle import Limit
from grader.service.courses.audit import audit
from grader.service.courses.models import Enrollment, Role, Status
from grader.service.courses.roster.values import is_email
from grader.service.errors import Refused
from grader.service.runtime import settings_of

MAILED_RESET_LIFETIME = timedelta(hours=1)
HANDED_RESET_LIFETIME = timedelta(days=3)

_RESET_MAILS = Limit("reset mail", tries=3, period=timedelta(hours=1))
_MOST_CLAIMANTS_MAILED = 4


def request_reset(session: Session, login: str) -> None:
    """Does nothing, and says nothing, where there is no such account or it has no email."""
    login = normal_login(login) or ""
    owner = find_user(session, login)
    recipients = [(owner, owner.email)] if owner and owner.email else []
    if is_email(login):
        recipients += [(claimant, login) for claimant in _likeliest_claimants(session, login)]
    if _RESET_MAILS.take(session, recipients[0][1] if recipients else login):
        for user, address in recipients:
            text = (
                f"Someone asked to reset the password of the Grader account of {user.name}. "
                "If it was not you, ignore this message."
            )
            _mail_reset(session, user, address, "Choose a new password for Grader", text)


def _likeliest_claimants(session: Session, login: str) -> Sequence[User]:
    """Those whom an instructor has let in, then the newest: sign-ups must not flood a mailbox."""
    is_let_in = exists().where(Enrollment.user_id == User.id, Enrollment.status == Status.ACTIVE)
    claimants = select(User).filter_by(claimed_login=login).limit(_MOST_CLAIMANTS_MAILED)
    return session.scalars(claimants.order_by(is_let_in.desc(), User.id.desc())).all()


def _mail_reset(session: Session, user: User, address: str, subject: str, text: str) -> None:
    link = OneTimeLink(user_id=user.id, expires_at=clock.now() + MAILED_RESET_LIFETIME)
    links.post(session, link, address, subject, f"{text}\n\nThis link works once, within an hour:")


def reset_link(session: Session, user: User, course_id: int | None = None) -> str:
    """The path of a link for an administrator, or this course's instructor, to pass on."""
    if not user.login:
        raise Refused(f"{user.name} logs in through the LMS, and has no password here.")
    expires_at = clock.now() + HANDED_RESET_LIFETIME
    record_event("reset link made", user)
    return links.hand_out(
        session, OneTimeLink(user_id=user.id, course_id=course_id, expires_at=expires_at)
    )


def reset_link_from_instructor(session: Session, instructor: User, row: Enrollment) -> str:
    if row.user is None or not is_within_course(session, row.user, row.course_id):
        raise Refused(
            "This account reaches beyond this course, so only an administrator can reset its "
            "password."
        )
    summary = f"Made a link to reset the password of {row.name}."
    audit(session, instructor, row.course_id, "person.reset_link", summary, enrollment_id=row.id)
    return reset_link(session, row.user, row.course_id)


def is_within_course(session: Session, user: User, course_id: int) -> bool:
    """Whether an instructor who got into this account would reach nothing that they do not now."""
    elsewhere = exists().where(
        Enrollment.user_id == user.id,
        (Enrollment.course_id != course_id) | (Enrollment.role == Role.INSTRUCTOR),
    )
    here = exists().where(Enrollment.user_id == user.id, Enrollment.course_id == course_id)
    return not (user.is_admin or user.may_teach) and bool(session.scalar(select(here & ~elsewhere)))


def find_reset(session: Session, token: str) -> tuple[OneTimeLink, User] | None:
    """An instructor's link is checked again: the account may have joined another course since."""
    link = links.find_link(session, token)
    user = session.get(User, link.user_id) if link and link.user_id else None
    if link and user and (not link.course_id or is_within_course(session, user, link.course_id)):
        return link, user
    return None


def reset_password(session: Session, link: OneTimeLink, user: User, password: str) -> None:
    password_hash = _hash_for(session, user, password)
    links.use_up(session, link)
    if link.mail_to:
        user.email_is_proven = link.mail_to == user.email
    elif link.course_id:
        user.email_is_proven = False  # the instructor may be the one who now has the password
        own = select(Enrollment).filter_by(course_id=link.course_id, user_id=user.id)
        row = session.scalars(own).one()
        summary = f"The password of {row.name} was set with an instructor's link."
        audit(session, None, row.course_id, "person.reset", summary, enrollment_id=row.id)
    _replace_password(session, user, password_hash, tells_owner=not link.mail_to)


def change_password(session: Session, user: User, password: str) -> None:
    _replace_password(session, user, _hash_for(session, user, password), tells_owner=True)


def _hash_for(session: Session, user: User, password: str) -> str:
    """A salt of its own would show, in the time that a login takes, that the account exists."""
    for login in user.logins:
        if claimants_of(session, login):
            return hash_for_claimant(session, login, password)
    return hash_password(password)


def withdraw_reset_links(session: Session, user: User) -> None:
    session.execute(delete(OneTimeLink).where(OneTimeLink.user_id == user.id))


def _replace_password(
    session: Session, user: User, password_hash: str, *, tells_owner: bool
) -> None:
    withdraw_reset_links(session, user)
    end_all_sessions(session, user)
    forgive_wrong_passwords(session, user)
    if tells_owner and user.password_hash and user.email and settings_of(session).can_mail:
        text = "The password of your Grader account was changed. If not by you, choose a new one."
        _mail_reset(session, user, user.email, "Your Grader password was changed", text)
    user.password_hash = password_hash
    record_event("password changed", user)
