"""Encrypts the keys of authenticator apps, with a key that is in neither database nor backup."""

import base64
import hashlib

from cryptography.fernet import Fernet, InvalidToken
from sqlalchemy import select, update
from sqlalchemy.orm import Session

from grader.service.accounts.models import User
from grader.service.formatting import counted
from grader.service.runtime import settings_of
from grader.service.settings import Settings

_SEALED = "sealed:"  # which no key in base 32 begins with


def seal(settings: Settings, secret: str) -> str:
    if not settings.encryption_key:
        return secret
    return _SEALED + _cipher(settings.encryption_key).encrypt(secret.encode()).decode()


def unseal(settings: Settings, stored: str) -> str | None:
    """None if it was sealed with a key that this installation has not been given."""
    if not stored.startswith(_SEALED):
        return stored
    return _opened(stored, settings.encryption_key) or _opened(stored, settings.old_encryption_key)


def reseal_all(session: Session) -> None:
    """Bring what is stored into line with the settings. What cannot be read is left as it is."""
    settings = settings_of(session)
    for user_id, stored in _stored(session):
        if not _opened(stored, settings.encryption_key):
            secret = unseal(settings, stored)
            if secret and (sealed := seal(settings, secret)) != stored:
                # Its owner may have changed it meanwhile.
                unchanged = update(User).where(User.id == user_id, User.code_secret == stored)
                session.execute(unchanged.values(code_secret=sealed))


def trouble(session: Session) -> str | None:
    """What whoever runs the site must be told, if any key cannot be read."""
    settings = settings_of(session)
    if lost := sum(unseal(settings, stored) is None for _, stored in _stored(session)):
        return (
            f"The two-step keys of {counted(lost, 'account')} were encrypted with a "
            "GRADER_ENCRYPTION_KEY that this site does not have. Give it that key, under that name "
            "or as GRADER_OLD_ENCRYPTION_KEY. Until then only their recovery codes work."
        )
    return None


def _stored(session: Session) -> list[tuple[int, str]]:
    keys = select(User.id, User.code_secret).where(User.code_secret.is_not(None)).order_by(User.id)
    return [(user_id, stored) for user_id, stored in session.execute(keys) if stored]


def _opened(stored: str, key: str | None) -> str | None:
    if not key or not stored.startswith(_SEALED):
        return None
    try:
        return _cipher(key).decrypt(stored.removeprefix(_SEALED).encode()).decode()
    except InvalidToken:
        return None


def _cipher(key: str) -> Fernet:
    digest = hashlib.sha256(f"two-step keys {key}".encode()).digest()
    return Fernet(base64.urlsafe_b64encode(digest))
