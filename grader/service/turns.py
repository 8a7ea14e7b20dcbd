"""Has the requests of a site on SQLite run one after another, as long as each is quick.

Python's sqlite3 lets another thread in at every column that it reads. Requests that overlap then
hand over thousands of times a second, which costs a fifth of the site's capacity in a rush.
"""

import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

# Nobody waits for a request that has run this long, such as a login or an export.
LONGEST_TURN_SECONDS = 0.04


class _Turn:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._holder: int | None = None
        self._ends_at = 0.0

    def take(self) -> None:
        while not self._lock.acquire(timeout=max(self._ends_at - time.monotonic(), 0.001)):
            if self._holder is not None and time.monotonic() >= self._ends_at:
                return
        self._ends_at = time.monotonic() + LONGEST_TURN_SECONDS
        self._holder = threading.get_ident()

    def leave(self) -> bool:
        """False where this thread did not have it."""
        if is_ours := self._holder == threading.get_ident():
            self._holder = None
            self._lock.release()
        return is_ours


_turn = _Turn()


def in_turn(site: WSGIApplication) -> WSGIApplication:
    def respond(request: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        _turn.take()
        try:
            return site(request, start)
        finally:
            _turn.leave()

    return respond


@contextmanager
def stepping_aside() -> Iterator[None]:
    """For a request that is about to wait."""
    was_ours = _turn.leave()
    try:
        yield
    finally:
        if was_ours:
            _turn.take()
