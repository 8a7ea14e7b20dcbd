"""A limit on processor time, so that no file keeps the solver busy.

It counts the thread's own time, so a busy machine never turns a good problem into a failure.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from grader.statics.errors import OutOfTime

_deadline: ContextVar[float | None] = ContextVar("deadline", default=None)


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """An outer limit stays in force."""
    token = _deadline.set(_deadline.get() or time.thread_time() + seconds)
    try:
        yield
    finally:
        _deadline.reset(token)


def check_time() -> None:
    deadline = _deadline.get()
    if deadline is not None and time.thread_time() > deadline:
        raise OutOfTime
