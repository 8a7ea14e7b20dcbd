"""A regrade of the whole course, which an instructor sees through as fast as the site allows."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fractions import Fraction

from sqlalchemy import select

from benchmarks.rush.classroom import Classroom
from grader.service.assignments.models import Assignment
from grader.service.assignments.operations import change_settings
from grader.service.regrades.models import RUNNING, Regrade, Stage
from grader.service.regrades.operations import apply_regrade, start_regrade

_WIDER_TOLERANCE = Fraction(1, 20)


@contextmanager
def regrading(classroom: Classroom) -> Iterator[Callable[[], tuple[int, bool]]]:
    """Yields a way to ask how many students' assignments it has been through, and if it goes on."""
    runtime, stop = classroom.runtime, threading.Event()
    with runtime.session() as session:
        for assignment_id in classroom.assignment_ids:
            assignment = session.get_one(Assignment, assignment_id)
            change_settings(session, None, assignment, tolerance=_WIDER_TOLERANCE)
            start_regrade(session, None, assignment)
        session.commit()

    def apply_each_preview() -> None:
        while not stop.wait(1):
            with runtime.session() as session:
                for regrade in session.scalars(select(Regrade).filter_by(stage=Stage.READY)).all():
                    apply_regrade(session, None, regrade)
                    session.commit()

    def progress() -> tuple[int, bool]:
        with runtime.session() as session:
            regrades = session.scalars(select(Regrade)).all()
        return sum(each.done for each in regrades), any(each.stage in RUNNING for each in regrades)

    instructor = threading.Thread(target=apply_each_preview)
    instructor.start()
    try:
        yield progress
    finally:
        stop.set()
        instructor.join()
