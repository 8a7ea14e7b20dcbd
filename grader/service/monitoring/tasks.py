from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.service.queue import sweep
from grader.service.runtime import settings_of


@sweep(seconds=5)
def show_signs_of_life(session: Session) -> None:
    """A worker has no port to probe, so its health check reads the age of a file."""
    if path := settings_of(session).heartbeat_file:
        session.execute(select(1))
        path.touch()
