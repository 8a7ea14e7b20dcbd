import hashlib
import secrets
from datetime import timedelta

from sqlalchemy import delete, exists, or_, select
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts.models import LoginSession, User
from grader.service.accounts.passwords import hash_password, is_password_right
from grader.service.accounts.throttle import Limit
from grader.service.errors import Refused
from grader.service.runtime import settings_of

SESSION_LIFETIME = timedelta(days=14)

# Counted by the login typed and not by address, since a class shares one.
_LOGIN_TRIES = Limit("login", tries=10, period=timedelta(minutes=10))


class TooManyTries(Refused):
    pass


def normal_login(text: str | None) -> str | None:
    return (text or "").strip().lower() or None


def find_user(session: Session, login: str) -> User | None:
    normal = normal_login(login) or ""
    return session.scalar(select(User).where(or_(User.email == normal, User.username == normal)))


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


def authenticate(session: Session, login: str, password: str) -> User:
    """Answers the same whether or not the account exists."""
    key = normal_login(login) or ""
    if not _LOGIN_TRIES.take(session, key):
        raise TooManyTries("Too many wrong passwords for this login. Try again in ten minutes.")
    user = find_user(session, login)
    if not is_password_right(user.password_hash if user else None, password) or user is None:
        raise Refused("That login and password do not match.")
    _LOGIN_TRIES.reset(session, key)
    return user


def start_session(session: Session, user: User) -> str:
    """The token for the browser. Only its hash is stored."""
    token = secrets.token_urlsafe()
    expires_at = clock.now() + SESSION_LIFETIME
    session.add(LoginSession(token_hash=hash_token(token), user=user, expires_at=expires_at))
    return token


def user_of_session(session: Session, token: str) -> User | None:
    return session.scalar(
        select(User)
        .join(LoginSession)
        .where(LoginSession.token_hash == hash_token(token), LoginSession.expires_at > clock.now())
    )


def end_session(session: Session, token: str) -> None:
    session.execute(delete(LoginSession).where(LoginSession.token_hash == hash_token(token)))


def hash_token(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()


def setup_token(session: Session) -> str | None:
    """The secret of the link that creates the first administrator, until there is one."""
    if session.scalar(select(exists().where(User.is_admin))):
        return None
    return settings_of(session).secret("setup-token")


def create_first_administrator(session: Session, name: str, email: str, password: str) -> User:
    password_hash = hash_password(password)
    return create_user(session, name, email=email, password_hash=password_hash, is_admin=True)
