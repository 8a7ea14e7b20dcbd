"""Codes from an authenticator app (RFC 6238), for those who turn them on."""

import base64
import secrets
from datetime import timedelta

from cryptography.hazmat.primitives.hashes import SHA1
from cryptography.hazmat.primitives.twofactor.totp import TOTP
from sqlalchemy import update
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts.models import User
from grader.service.accounts.operations import (
    WRONG_LOGIN,
    TooManyTries,
    record_event,
    user_with_password,
)
from grader.service.accounts.throttle import Limit
from grader.service.errors import Refused

_STEP_SECONDS = 30
_CODE_TRIES = Limit("code", tries=10, period=timedelta(hours=1))


def new_secret() -> str:
    return base64.b32encode(secrets.token_bytes(20)).decode()


def app_link(user: User, secret: str) -> str:
    return _generator(secret).get_provisioning_uri(user.login or user.name, "Grader")


def turn_on(session: Session, user: User, secret: str, code: str) -> None:
    _accept(session, user, secret, code)
    user.code_secret = secret
    record_event("second step turned on", user)


def turn_off(user: User) -> None:
    user.code_secret = None
    record_event("second step turned off", user)


def authenticate(session: Session, login: str, password: str, code: str) -> User:
    """For a page that asks for everything at once."""
    user = user_with_password(session, login, password)
    if user is None:
        raise Refused(WRONG_LOGIN)
    check_code(session, user, code)
    return user


def check_code(session: Session, user: User, code: str) -> None:
    if user.code_secret:
        _accept(session, user, user.code_secret, code)


def _accept(session: Session, user: User, secret: str, code: str) -> None:
    """The phone's clock may be one step out, and no code is taken twice."""
    if not _CODE_TRIES.take(session, str(user.id)):
        raise TooManyTries("Too many wrong codes. Try again in an hour.")
    now, typed = int(clock.now().timestamp()) // _STEP_SECONDS, "".join(code.split()).encode()
    for step in (now, now - 1, now + 1):
        if secrets.compare_digest(_generator(secret).generate(step * _STEP_SECONDS), typed):
            unused = update(User).where(User.id == user.id, User.last_code_step < step)
            if session.scalar(unused.values(last_code_step=step).returning(User.id)):
                _CODE_TRIES.reset(session, str(user.id))
                return
    record_event("wrong code", user)
    raise Refused("That code is wrong or has been used. Enter the next one that your app shows.")


def _generator(secret: str) -> TOTP:
    return TOTP(base64.b32decode(secret), 6, SHA1(), _STEP_SECONDS)
