"""Argon2id, at the cost that OWASP recommends: a lecture hall logs in at once."""

import base64
import os
import secrets
import threading
from collections.abc import Iterable
from functools import cache

from argon2 import PasswordHasher, extract_parameters
from argon2.exceptions import InvalidHashError, VerificationError

SHORTEST_PASSWORD = 12
LONGEST_PASSWORD = 256
LEAST_STRENGTH, MOST_STRENGTH = 2, 4  # on zxcvbn's scale
_SITE_WORDS = ("grader", "statics", "homework", "student", "instructor", "engineering")
_LONGEST_ESTIMATED = 40  # the estimate takes time that grows with the square of the length

_HASHER = PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)
# Each hash takes 19 MB, and more at once than there are cores gains nothing.
_AT_ONCE = threading.BoundedSemaphore(min(os.cpu_count() or 1, 2))


def hash_password(password: str) -> str:
    with _AT_ONCE:
        return _HASHER.hash(password)


def hash_alike(password_hash: str, password: str) -> str:
    """With the salt of that hash, so that a password is checked against both for one's cost."""
    hasher = PasswordHasher.from_parameters(extract_parameters(password_hash))
    salt = base64.b64decode(salt_of(password_hash).rpartition("$")[2] + "==")
    with _AT_ONCE:
        return hasher.hash(password, salt=salt)


def is_hash(text: str | None) -> bool:
    try:
        extract_parameters(text or "")
    except InvalidHashError:
        return False
    return True


def salt_of(password_hash: str) -> str:
    """With the costs, which stand before it."""
    return password_hash.rpartition("$")[0]


def matching_hash(password_hashes: Iterable[str], password: str) -> str | None:
    """The first that is of this password. Each salt costs one hash, and so does having none."""
    hashed: dict[str, str] = {}
    for each in filter(is_hash, password_hashes):
        if (salt := salt_of(each)) not in hashed:
            hashed[salt] = hash_alike(each, password)
        if secrets.compare_digest(hashed[salt], each):
            return each
    if not hashed:
        is_password_right(None, password)
    return None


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


def is_guessable(password: str, words: Iterable[str] = ()) -> bool:
    """Whether it is a common password, a keyboard pattern or a repeat, however long."""
    return strength(password, words) < LEAST_STRENGTH


def strength(password: str, words: Iterable[str] = ()) -> int:
    """`words` are those that a guesser would try first for this person."""
    from zxcvbn import zxcvbn  # its word lists are loaded only when a password is chosen

    return int(zxcvbn(password[:_LONGEST_ESTIMATED], [*_SITE_WORDS, *words])["score"])
