import hashlib
import logging
import secrets
from collections.abc import Sequence
from datetime import timedelta

from sqlalchemy import bindparam, delete, exists, or_, select
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts.models import LoginSession, User
from grader.service.accounts.passwords import hash_password, is_password_right
from grader.service.accounts.throttle import Limit
from grader.service.errors import Refused
from grader.service.prepared import Prepared
from grader.service.runtime import settings_of

log = logging.getLogger("grader.security")

SESSION_LIFETIME = timedelta(days=14)
WRONG_LOGIN = "That login and password do not match."

# Counted by the login typed and not by address, since a class shares one.
_LOGIN_TRIES = Limit("login", tries=10, period=timedelta(minutes=10))
# A browser that has logged in before has its own count, so a classmate cannot lock its owner out.
_KNOWN_BROWSER_TRIES = Limit("known browser", tries=10, period=timedelta(minutes=10))
_CONFIRMATIONS = Limit("confirm password", tries=10, period=timedelta(minutes=10))
# Each account that claims a login costs a hash whenever that login is tried.
_MOST_CLAIMANTS = 4

_USER_OF_SESSION = Prepared(
    select(User)
    .join(LoginSession)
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
    return session.scalars(select(User).where(User.claimed_login == claimed)).all()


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
    """An account that logs in by this email or username without owning it."""
    if len(claimants_of(session, login)) >= _MOST_CLAIMANTS:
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
    if is_password_right(owner.password_hash if owner else None, password):
        limit.reset(session, key)
        return owner
    for claimant in claimants_of(session, key):
        if is_password_right(claimant.password_hash, password):
            limit.give_back(session, key)  # a reset would let them guess the owner's for ever
            return claimant
    record_event("wrong password", owner)
    return None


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


def start_session(session: Session, user: User) -> str:
    """The token for the browser. Only its hash is stored."""
    token = secrets.token_urlsafe()
    expires_at = clock.now() + SESSION_LIFETIME
    session.add(LoginSession(token_hash=hash_token(token), user=user, expires_at=expires_at))
    return token


def user_of_session(session: Session, token: str) -> User | None:
    user: User | None = _USER_OF_SESSION.scalar(session, hash=hash_token(token), now=clock.now())
    return user


def end_session(session: Session, token: str) -> None:
    session.execute(delete(LoginSession).where(LoginSession.token_hash == hash_token(token)))


def sessions_of(session: Session, user: User) -> Sequence[LoginSession]:
    return session.scalars(
        select(LoginSession)
        .where(LoginSession.user_id == user.id, LoginSession.expires_at > clock.now())
        .order_by(LoginSession.id.desc())
    ).all()


def end_all_sessions(session: Session, user: User, but: str = "") -> None:
    session.execute(
        delete(LoginSession).where(
            LoginSession.user_id == user.id, LoginSession.token_hash != hash_token(but)
        )
    )


def hash_token(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()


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
