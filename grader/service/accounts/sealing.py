"""Encrypts the keys of authenticator apps, with a key that is in neither database nor backup."""

import base64
import hashlib
from contextlib import suppress

from cryptography.fernet import Fernet, InvalidToken
from sqlalchemy import func, select, update
from sqlalchemy.orm import Session

from grader.service.accounts.models import User
from grader.service.formatting import counted
from grader.service.runtime import settings_of
from grader.service.settings import Settings

_SEALED = "sealed:"  # which no key in base 32 begins with


def seal(settings: Settings, secret: str) -> str:
    key = settings.encryption_key
    return _label(key) + _cipher(key).encrypt(secret.encode()).decode() if key else secret


def unseal(settings: Settings, stored: str) -> str | None:
    """None if it was sealed with a key that this installation has not been given."""
    if not stored.startswith(_SEALED):
        return stored
    for key in _keys(settings):
        if stored.startswith(label := _label(key)):
            with suppress(InvalidToken):
                return _cipher(key).decrypt(stored.removeprefix(label)).decode()
    return None


def reseal_all(session: Session) -> None:
    """Bring what is stored into line with the settings. What cannot be read is left as it is."""
    settings = settings_of(session)
    if settings.encryption_key:
        is_outdated = ~User.code_secret.startswith(_label(settings.encryption_key))
    else:
        is_outdated = User.code_secret.startswith(_SEALED)
    outdated = select(User.id, User.code_secret).where(is_outdated).order_by(User.id)
    for user_id, stored in session.execute(outdated).all():
        if stored and (secret := unseal(settings, stored)):
            # Its owner may have changed it meanwhile.
            unchanged = update(User).where(User.id == user_id, User.code_secret == stored)
            session.execute(unchanged.values(code_secret=seal(settings, secret)))


def trouble(session: Session) -> str | None:
    """What whoever runs the site must be told, if any key cannot be read."""
    unreadable = select(func.count()).where(User.code_secret.startswith(_SEALED))
    for key in _keys(settings_of(session)):
        unreadable = unreadable.where(~User.code_secret.startswith(_label(key)))
    if lost := session.scalar(unreadable):
        return (
            f"The two-step keys of {counted(lost, 'account')} were encrypted with a "
            "GRADER_ENCRYPTION_KEY that this site does not have. Give it that key, under that name "
            "or as GRADER_OLD_ENCRYPTION_KEY. Until then only their recovery codes work."
        )
    return None


def _keys(settings: Settings) -> list[str]:
    return [key for key in (settings.encryption_key, settings.old_encryption_key) if key]


def _label(key: str) -> str:
    """Says which key it takes, so that a query can find what needs another."""
    return f"{_SEALED}{hashlib.sha256(f'label {key}'.encode()).hexdigest()[:8]}:"


def _cipher(key: str) -> Fernet:
    return Fernet(base64.urlsafe_b64encode(hashlib.sha256(f"cipher {key}".encode()).digest()))
