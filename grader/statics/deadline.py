"""A limit on processor time, so that no file keeps the solver busy.

It counts the thread's own time, so a busy machine never turns a good problem into a failure.
"""

import os
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from grader.statics.errors import OutOfTime

_deadline: ContextVar[tuple[float, float] | None] = ContextVar("deadline", default=None)
_last_reading = threading.local()
_MOST_LEEWAY = 0.05  # of the limit


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """An outer limit stays in force."""
    token = _deadline.set(_deadline.get() or _deadline_in(seconds))
    try:
        yield
    finally:
        _deadline.reset(token)


def _deadline_in(seconds: float) -> tuple[float, float]:
    """Asking for the thread's time invites the system to switch away, so a recent answer serves."""
    now, process = time.monotonic(), os.getpid()
    read_by, read_at, used = getattr(_last_reading, "value", (None, 0.0, 0.0))
    if read_by != process or now - read_at >= seconds * _MOST_LEEWAY:
        _, read_at, used = _last_reading.value = process, now, time.thread_time()
    return now + seconds, used + (now - read_at) + seconds


def check_time() -> None:
    deadline = _deadline.get()
    # The clock is far cheaper to read, and a thread cannot run ahead of it.
    if deadline and time.monotonic() > deadline[0] and time.thread_time() > deadline[1]:
        raise OutOfTime
