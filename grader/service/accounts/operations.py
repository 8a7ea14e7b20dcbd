import hashlib
import logging
import secrets
from collections.abc import Sequence
from datetime import timedelta
from typing import Any

from sqlalchemy import bindparam, delete, exists, or_, select
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts.models import LoginSession, User
from grader.service.accounts.passwords import (
    hash_alike,
    hash_password,
    is_hash,
    is_password_right,
    matching_hash,
    salt_of,
)
from grader.service.accounts.sessions import Visit, has_staff_role
from grader.service.accounts.throttle import Limit
from grader.service.errors import Refused
from grader.service.prepared import Call, Prepared, together
from grader.service.runtime import settings_of

log = logging.getLogger("grader.security")

SESSION_LIFETIME = timedelta(days=14)
WRONG_LOGIN = "That login and password do not match."

# Counted by the login typed and not by address, since a class shares one.
_LOGIN_TRIES = Limit("login", tries=10, period=timedelta(minutes=10))
# A browser that has logged in before has its own count, so a classmate cannot lock its owner out.
_KNOWN_BROWSER_TRIES = Limit("known browser", tries=10, period=timedelta(minutes=10))
_CONFIRMATIONS = Limit("confirm password", tries=10, period=timedelta(minutes=10))
# Each salt among the accounts that claim a login costs a hash whenever that login is tried.
_MOST_SALTS = 4

_VISIT = Prepared(
    select(
        User, LoginSession.id, LoginSession.seen_at, LoginSession.is_staff, LoginSession.is_from_lms
    )
    .join_from(User, LoginSession)
    .where(LoginSession.token_hash == bindparam("hash"), LoginSession.expires_at > bindparam("now"))
)


class TooManyTries(Refused):
    pass


def normal_login(text: str | None) -> str | None:
    return (text or "").strip().lower() or None


def find_user(session: Session, login: str) -> User | None:
    normal = normal_login(login) or ""
    return session.scalar(select(User).where(or_(User.email == normal, User.username == normal)))


def claimants_of(session: Session, login: str) -> Sequence[User]:
    claimed = normal_login(login) or ""
    claimants = select(User).where(User.claimed_login == claimed)
    return session.scalars(claimants.order_by(User.id)).all()


def hash_for_claimant(session: Session, login: str, password: str) -> str:
    """Accounts with one login share a salt, so that any number of them can sign up."""
    for user in (*claimants_of(session, login), find_user(session, login)):
        if user and user.password_hash and is_hash(user.password_hash):
            return hash_alike(user.password_hash, password)
    return hash_password(password)


def create_user(
    session: Session,
    name: str,
    *,
    email: str | None = None,
    username: str | None = None,
    password_hash: str | None = None,
    is_admin: bool = False,
) -> User:
    email, username = normal_login(email), normal_login(username)
    for login in filter(None, (email, username)):
        if find_user(session, login):
            raise Refused(f"There is already an account for {login}.")
    user = User(
        name=name, email=email, username=username, password_hash=password_hash, is_admin=is_admin
    )
    session.add(user)
    session.flush()
    return user


def create_claimant(session: Session, name: str, login: str, password_hash: str) -> User:
    """An account that logs in by this email or username without owning it.

    It is never refused with a hash from `hash_for_claimant`.
    """
    salts = {salt_of(user.password_hash or "") for user in claimants_of(session, login)}
    if len(salts) >= _MOST_SALTS and salt_of(password_hash) not in salts:
        raise Refused(
            "That email has been used to sign up too often. Ask your instructor for help."
        )
    user = create_user(session, name, password_hash=password_hash)
    user.claimed_login = normal_login(login)
    return user


def adopt_logins(
    session: Session, user: User, *, email: str | None = None, username: str | None = None
) -> None:
    """Give the account those of these logins that it lacks and no other account owns."""
    if email and not user.email and not find_user(session, email):
        user.email = normal_login(email)
    if username and not user.username and not find_user(session, username):
        user.username = normal_login(username)
    if user.claimed_login in (user.email, user.username):
        user.claimed_login = None


def user_with_password(
    session: Session, login: str, password: str, *, is_known_browser: bool = False
) -> User | None:
    """Answers the same, and takes as long, whether or not the account exists."""
    key = normal_login(login) or ""
    limit = _KNOWN_BROWSER_TRIES if is_known_browser else _LOGIN_TRIES
    if not limit.take(session, key):
        record_event("login throttled", None)
        raise TooManyTries("Too many wrong passwords for this login. Try again in ten minutes.")
    owner = find_user(session, key)
    users = [user for user in (owner, *claimants_of(session, key)) if user]
    right = matching_hash([user.password_hash for user in users if user.password_hash], password)
    if right is None:
        record_event("wrong password", owner)
        return None
    user = next(user for user in users if user.password_hash == right)
    if user is owner:
        limit.reset(session, key)
    else:
        limit.give_back(session, key)  # a reset would let them guess the owner's for ever
    return user


def confirm_password(session: Session, user: User, password: str) -> None:
    """Before a step that someone at an unattended browser must not be able to take."""
    if not _CONFIRMATIONS.take(session, str(user.id)):
        raise TooManyTries("Too many wrong passwords. Try again in ten minutes.")
    if not is_password_right(user.password_hash, password):
        record_event("wrong password", user)
        raise Refused("That is not your present password.")
    _CONFIRMATIONS.reset(session, str(user.id))


def forgive_wrong_passwords(session: Session, user: User) -> None:
    for login in filter(None, (user.email, user.username)):
        _LOGIN_TRIES.reset(session, login)
        _KNOWN_BROWSER_TRIES.reset(session, login)


def start_session(
    session: Session, user: User, *, browser: str | None = None, is_from_lms: bool = False
) -> str:
    """Its token, of which only the hash is stored. A browser's session lapses if left idle."""
    token, now = secrets.token_urlsafe(), clock.now()
    session.add(
        LoginSession(
            is_staff=has_staff_role(session, user),
            token_hash=hash_token(token),
            user=user,
            expires_at=now + SESSION_LIFETIME,
            seen_at=now if browser else None,
            browser=browser,
            is_from_lms=is_from_lms,
        )
    )
    return token


def find_visit(session: Session, token: str) -> Visit | None:
    return visit_among(session, *together(session, finding_visit(token)))


def finding_visit(token: str) -> Call:
    """Reads what `visit_among` takes."""
    return _VISIT.given(hash=hash_token(token), now=clock.now())


def visit_among(session: Session, rows: list[Any]) -> Visit | None:
    now = clock.now()
    for visit in map(Visit._make, rows):
        if not visit.has_lapsed(settings_of(session), now):
            return visit
    return None


def user_of_session(session: Session, token: str) -> User | None:
    visit = find_visit(session, token)
    return visit.user if visit else None


def end_session(session: Session, token: str) -> None:
    session.execute(delete(LoginSession).where(LoginSession.token_hash == hash_token(token)))


def sessions_of(session: Session, user: User) -> Sequence[LoginSession]:
    settings, now = settings_of(session), clock.now()
    unexpired = session.scalars(
        select(LoginSession)
        .where(LoginSession.user_id == user.id, LoginSession.expires_at > now)
        .order_by(LoginSession.id.desc())
    )
    return [
        each
        for each in unexpired
        for visit in [Visit(user, each.id, each.seen_at, each.is_staff, each.is_from_lms)]
        if not visit.has_lapsed(settings, now)
    ]


def end_own_session(session: Session, user: User, number: str) -> None:
    """`number` is its id, as a form gave it."""
    chosen = [each.id for each in sessions_of(session, user) if str(each.id) == number]
    session.execute(delete(LoginSession).where(LoginSession.id.in_(chosen)))


def end_all_sessions(session: Session, user: User, but: str = "") -> None:
    session.execute(
        delete(LoginSession).where(
            LoginSession.user_id == user.id, LoginSession.token_hash != hash_token(but)
        )
    )


def hash_token(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()


def has_accounts(session: Session) -> bool:
    return bool(session.scalar(select(exists().select_from(User))))


def setup_token(session: Session) -> str | None:
    """The secret of the link that creates the first administrator, until there is one."""
    if session.scalar(select(exists().where(User.is_admin))):
        return None
    return settings_of(session).secret("setup-token")


def create_first_administrator(session: Session, name: str, email: str, password: str) -> User:
    password_hash = hash_password(password)
    user = create_user(session, name, email=email, password_hash=password_hash, is_admin=True)
    user.email_is_proven = True
    record_event("first administrator created", user)
    return user


def record_event(event: str, user: User | None, actor: User | None = None) -> None:
    """By number alone: what was typed as a login is sometimes a password."""
    by = f", by account {actor.id}" if actor else ""
    log.info("Account %s: %s%s", user.id if user else "unknown", event, by)
