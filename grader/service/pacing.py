"""Keeps long background work out of the way of students who are submitting."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.submissions.models import Submission

_RECENT = timedelta(seconds=5)
# This many recent submissions are a rush, in which the work gets a twentieth of one core.
_RUSH = 40
_REST_IN_A_RUSH = 19
_LONGEST_REST_SECONDS = 2

_LATEST = select(Submission.submitted_at).order_by(Submission.id.desc()).limit(_RUSH)
_turns: dict[str, threading.Lock] = {}


class Pace:
    """Rests for a multiple of the time worked, which grows with how busy the site is."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self.look_again()

    def look_again(self) -> None:
        now = clock.now()
        recent = sum(now - _RECENT < at <= now for at in self._session.scalars(_LATEST))
        self.rest_per_second = _REST_IN_A_RUSH * recent / _RUSH
        self._working_since = time.monotonic()

    def rest(self) -> None:
        """Never while holding a lock in the database."""
        worked = time.monotonic() - self._working_since
        # Even no rest at all hands Python's own lock to a thread that is serving a page.
        time.sleep(min(worked * self.rest_per_second, _LONGEST_REST_SECONDS))
        self._working_since = time.monotonic()


@contextmanager
def taking_a_turn(kind_of_work: str) -> Iterator[bool]:
    """True for one thread of a process at a time. The others stay free for short tasks."""
    turn = _turns.setdefault(kind_of_work, threading.Lock())
    is_ours = turn.acquire(blocking=False)
    try:
        yield is_ours
    finally:
        if is_ours:
            turn.release()
