"""Codes from an authenticator app (RFC 6238), and recovery codes that stand in for them."""

import base64
import secrets
import textwrap
from datetime import timedelta

from cryptography.hazmat.primitives.hashes import SHA1
from cryptography.hazmat.primitives.twofactor.totp import TOTP
from sqlalchemy import delete, update
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts import sealing
from grader.service.accounts.models import RecoveryCode, User
from grader.service.accounts.operations import (
    WRONG_LOGIN,
    TooManyTries,
    record_event,
    user_with_password,
)
from grader.service.accounts.passwords import hash_alike, hash_password, matching_hash
from grader.service.accounts.throttle import Limit
from grader.service.errors import Refused
from grader.service.runtime import settings_of

RECOVERY_CODES = 10
UNREADABLE_KEY = (
    "This site cannot check your app's codes, because its encryption key has changed. Enter a "
    "recovery code, or ask the site's administrator."
)

_RECOVERY_DIGITS = 16  # digits alone, since a phone shows a number pad for the code's box
_STEP_SECONDS = 30
_CODE_TRIES = Limit("code", tries=10, period=timedelta(hours=1))


def new_secret() -> str:
    return base64.b32encode(secrets.token_bytes(20)).decode()


def app_link(user: User, secret: str) -> str:
    return _generator(secret).get_provisioning_uri(user.login or user.name, "Grader")


def turn_on(session: Session, user: User, secret: str, code: str) -> None:
    _accept(session, user, secret, code)
    user.code_secret = sealing.seal(settings_of(session), secret)
    record_event("second step turned on", user)


def turn_off(user: User) -> None:
    user.code_secret, user.recovery_codes = None, []
    record_event("second step turned off", user)


def renew_recovery_codes(user: User) -> list[str]:
    """The new codes, of which only hashes are kept."""
    codes = [
        str(secrets.randbelow(10**_RECOVERY_DIGITS)).zfill(_RECOVERY_DIGITS)
        for _ in range(RECOVERY_CODES)
    ]
    first = hash_password(codes[0])
    hashes = [first, *(hash_alike(first, code) for code in codes[1:])]
    user.recovery_codes = [RecoveryCode(code_hash=each) for each in hashes]
    record_event("recovery codes made", user)
    return [" ".join(textwrap.wrap(code, 4)) for code in codes]


def authenticate(session: Session, login: str, password: str, code: str) -> User:
    """For a page that asks for everything at once."""
    user = user_with_password(session, login, password)
    if user is None:
        raise Refused(WRONG_LOGIN)
    check_code(session, user, code)
    return user


def check_code(session: Session, user: User, code: str) -> None:
    if user.code_secret:
        _accept(session, user, sealing.unseal(settings_of(session), user.code_secret), code)


def _accept(session: Session, user: User, secret: str | None, code: str) -> None:
    typed = "".join(code.replace("-", " ").split())
    is_recovery_code = len(typed) == _RECOVERY_DIGITS
    if secret is None and not is_recovery_code:
        raise Refused(UNREADABLE_KEY)
    if not _CODE_TRIES.take(session, str(user.id)):
        raise TooManyTries("Too many wrong codes. Try again in an hour.")
    if secret is None or is_recovery_code:
        is_right, advice = _use_recovery_code(session, user, typed), "Try another recovery code."
    else:
        is_right = _use_app_code(session, user, secret, typed)
        advice = "Enter the next one that your app shows."
    if not is_right:
        record_event("wrong code", user)
        raise Refused(f"That code is wrong or has been used. {advice}")
    _CODE_TRIES.reset(session, str(user.id))


def _use_app_code(session: Session, user: User, secret: str, typed: str) -> bool:
    """The phone's clock may be one step out, and no code is taken twice."""
    now = int(clock.now().timestamp()) // _STEP_SECONDS
    for step in (now, now - 1, now + 1):
        expected = _generator(secret).generate(step * _STEP_SECONDS)
        if secrets.compare_digest(expected, typed.encode()):
            unused = update(User).where(User.id == user.id, User.last_code_step < step)
            if session.scalar(unused.values(last_code_step=step).returning(User.id)):
                return True
    return False


def _use_recovery_code(session: Session, user: User, typed: str) -> bool:
    """Of two requests with one code, only one deletes it."""
    right = matching_hash([each.code_hash for each in user.recovery_codes], typed)
    used = delete(RecoveryCode).filter_by(user_id=user.id, code_hash=right)
    if right is None or session.scalar(used.returning(RecoveryCode.id)) is None:
        return False
    session.expire(user, ["recovery_codes"])
    record_event("recovery code used", user)
    return True


def _generator(secret: str) -> TOTP:
    return TOTP(base64.b32decode(secret), 6, SHA1(), _STEP_SECONDS)
