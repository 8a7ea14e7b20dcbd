"""A limit on processor time, so that no file keeps the solver busy.

It counts the thread's own time, so a busy machine never turns a good problem into a failure.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from grader.statics.errors import OutOfTime

_deadline: ContextVar[tuple[float, float] | None] = ContextVar("deadline", default=None)


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """An outer limit stays in force."""
    token = _deadline.set(
        _deadline.get() or (time.monotonic() + seconds, time.thread_time() + seconds)
    )
    try:
        yield
    finally:
        _deadline.reset(token)


def check_time() -> None:
    deadline = _deadline.get()
    # The clock is far cheaper to read, and a thread cannot run ahead of it.
    if deadline and time.monotonic() > deadline[0] and time.thread_time() > deadline[1]:
        raise OutOfTime
