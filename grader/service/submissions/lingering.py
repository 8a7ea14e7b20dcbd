"""Lets the reply to a submission carry its verdicts, which are usually moments away.

That saves the page's polling, which costs the site more than the submission itself.
"""

import threading
import time
from dataclasses import replace
from weakref import WeakKeyDictionary

from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session
from sqlalchemy.orm.attributes import set_committed_value

from grader.service.prepared import Prepared
from grader.service.runtime import Runtime, runtime_of
from grader.service.submissions.models import MarkedAnswer, Submission
from grader.service.submissions.standing import Standing, standing_of
from grader.service.turns import stepping_aside

_LEAST_PAUSE, _LONGEST_WAIT = 0.008, 0.2
_MOST_AT_ONCE = 3  # half of a web process's threads
_REST_SECONDS = 0.5

_MARKS = Prepared(
    select(MarkedAnswer)
    .where(MarkedAnswer.submission_id == bindparam("id"))
    .order_by(MarkedAnswer.position)
)


class _Lingering:
    def __init__(self) -> None:
        self.places = threading.Semaphore(_MOST_AT_ONCE)
        self.resting_until = 0.0
        self.usual_pause = _LEAST_PAUSE

    def learn(self, was_long_enough: bool) -> None:
        """Each look is a query, so the pause settles where the first finds four in five."""
        pause = self.usual_pause * (0.95 if was_long_enough else 1.2)
        self.usual_pause = min(max(pause, _LEAST_PAUSE), _LONGEST_WAIT / 2)


_by_site: WeakKeyDictionary[Runtime, _Lingering] = WeakKeyDictionary()


def standing_shortly(session: Session, standing: Standing, submission: Submission) -> Standing:
    """With this submission's marks if they come at once, and otherwise as it is."""
    if not standing.is_pending or not (marks := _marks_shortly(session, submission.id)):
        return standing
    set_committed_value(submission, "marks", marks)
    set_committed_value(submission, "job", None)
    graded = replace(standing)  # which forgets what it had worked out
    return standing_of(session, standing.work) if graded.is_pending else graded


def is_graded_shortly(session: Session, submission_id: int) -> bool:
    return bool(_marks_shortly(session, submission_id))


def _marks_shortly(session: Session, submission_id: int) -> list[MarkedAnswer]:
    """Waits a fifth of a second at most, and not at all while the workers are behind or down."""
    lingering = _by_site.setdefault(runtime_of(session), _Lingering())
    if time.monotonic() < lingering.resting_until or not lingering.places.acquire(blocking=False):
        return []
    try:
        pause = lingering.usual_pause
        for look in range(int(_LONGEST_WAIT / pause)):
            with stepping_aside():
                time.sleep(pause)
            marks = _MARKS.scalars(session, id=submission_id)
            if look == 0:
                lingering.learn(bool(marks))
            if marks:
                return marks
    finally:
        lingering.places.release()
    lingering.resting_until = time.monotonic() + _REST_SECONDS
    return []
