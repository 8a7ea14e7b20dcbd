from sqlalchemy.orm import Session

from grader.service.authoring.checks import next_in_line, run_check
from grader.service.queue import Queue, sweep, task


@task(Queue.BACKGROUND)
def check_next_problem(session: Session) -> None:
    if (version_id := next_in_line(session)) is not None:
        run_check(session, version_id)
        ring_for_checks(session)


@sweep(seconds=5)
def ring_for_checks(session: Session) -> None:
    if next_in_line(session) is not None:
        check_next_problem.enqueue(session)
