"""A platform's public keys, fetched when needed and kept for a while."""

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field

from cryptography.hazmat.primitives.asymmetric.rsa import RSAPublicKey
from jwt import PyJWTError
from jwt.algorithms import RSAAlgorithm

from grader.service.lms.lti.protocol.fields import items, record, text
from grader.service.lms.lti.protocol.platform import Registration
from grader.service.lms.lti.protocol.transport import PlatformError, Transport

FRESH_SECONDS = 3600
USABLE_SECONDS = 24 * 3600
# Anyone can post a token that names an unknown key; that must not become a flood of requests.
REFETCH_SECONDS = 10
FETCH_TIME_LIMIT_SECONDS = 5
SMALLEST_KEY_BITS = 2048


@dataclass
class _KeySet:
    keys: list[tuple[str, RSAPublicKey]] = field(default_factory=list)
    fetched_at: float = float("-inf")
    tried_at: float = float("-inf")
    failure: str = ""
    lock: threading.Lock = field(default_factory=threading.Lock)

    def named(self, key_id: str) -> list[RSAPublicKey]:
        return [key for name, key in self.keys if key_id in (name, "")]


class KeySets:
    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._by_url: dict[str, _KeySet] = {}

    def find(self, registration: Registration, key_id: str) -> list[RSAPublicKey]:
        """The platform's keys of that name, or all of them if the token names none."""
        known = self._by_url.setdefault(registration.key_set_url, _KeySet())
        with known.lock:
            now = self._clock()
            wanted = not known.named(key_id) or now - known.fetched_at > FRESH_SECONDS
            if wanted and now - known.tried_at >= REFETCH_SECONDS:
                try:
                    known.keys, known.fetched_at, known.failure = _fetch(registration), now, ""
                except PlatformError as error:
                    known.failure = str(error)
                known.tried_at = self._clock()
            found = known.named(key_id) if now - known.fetched_at < USABLE_SECONDS else []
            if not found and known.failure:
                raise PlatformError(known.failure)
            return found


def _fetch(registration: Registration) -> list[tuple[str, RSAPublicKey]]:
    transport = Transport(registration.origins, FETCH_TIME_LIMIT_SECONDS, size_limit=1_000_000)
    document = transport.request(registration.key_set_url, {"Accept": "application/json"}).json()
    keys = []
    for entry in map(record, items(record(document).get("keys"))):
        try:
            key = RSAAlgorithm.from_jwk(entry)
        except (PyJWTError, ValueError, TypeError):
            continue
        signs = entry.get("use", "sig") == "sig"
        if signs and isinstance(key, RSAPublicKey) and key.key_size >= SMALLEST_KEY_BITS:
            keys.append((text(entry.get("kid")), key))
    return keys
