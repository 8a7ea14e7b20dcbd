"""Lets the reply to a submission carry its verdicts, which are usually moments away.

That saves the page's polling, which costs the site more than the submission itself.
"""

import threading
import time
from weakref import WeakKeyDictionary

from sqlalchemy.orm import Session

from grader.service.runtime import Runtime, runtime_of
from grader.service.submissions import jobs

_PAUSES = (0.01, 0.008, 0.01, 0.015, 0.02, 0.03, 0.045, 0.06)
_MOST_AT_ONCE = 3  # half of a web process's threads
_REST_SECONDS = 0.5


class _Lingering:
    def __init__(self) -> None:
        self.places = threading.Semaphore(_MOST_AT_ONCE)
        self.resting_until = 0.0


_by_site: WeakKeyDictionary[Runtime, _Lingering] = WeakKeyDictionary()


def is_graded_shortly(session: Session, submission_id: int) -> bool:
    """Waits a fifth of a second at most, and not at all while the workers are behind or down."""
    lingering = _by_site.setdefault(runtime_of(session), _Lingering())
    if time.monotonic() < lingering.resting_until or not lingering.places.acquire(blocking=False):
        return False
    try:
        for pause in _PAUSES:
            time.sleep(pause)
            if not jobs.is_waiting(session, submission_id):
                return True
    finally:
        lingering.places.release()
    lingering.resting_until = time.monotonic() + _REST_SECONDS
    return False
