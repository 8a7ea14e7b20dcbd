"""Argon2id, at the cost that OWASP recommends: a lecture hall logs in at once."""

import os
import threading
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

SHORTEST_PASSWORD = 12
LONGEST_PASSWORD = 256
_LONGEST_ESTIMATED = 40  # the estimate takes time that grows with the square of the length

_HASHER = PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)
# Each hash takes 19 MB, and more at once than there are cores gains nothing.
_AT_ONCE = threading.BoundedSemaphore(min(os.cpu_count() or 1, 2))


def hash_password(password: str) -> str:
    with _AT_ONCE:
        return _HASHER.hash(password)


def is_password_right(password_hash: str | None, password: str) -> bool:
    """Takes as long without a hash as with one, so that timing reveals no account."""
    checked = password_hash or _decoy_hash()
    try:
        with _AT_ONCE:
            _HASHER.verify(checked, password)
    except (VerificationError, InvalidHashError):
        return False
    return password_hash is not None


@cache
def _decoy_hash() -> str:
    return hash_password("")


def is_guessable(password: str) -> bool:
    """Whether it is a common password, a keyboard pattern or a repeat, however long."""
    from zxcvbn import zxcvbn  # its word lists are loaded only when a password is chosen

    return bool(zxcvbn(password[:_LONGEST_ESTIMATED], ["grader", "statics"])["score"] < 2)
