"""An author's text can reach a fault in the engine, which must not cost them their page."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from grader.problems import ProblemError

log = logging.getLogger(__name__)

FAULT = "This problem met a fault on our side, which has been logged."


@contextmanager
def crashes_as_problem_errors() -> Iterator[None]:
    try:
        yield
    except ProblemError:
        raise
    except Exception as error:
        log.exception("The engine crashed on a problem")
        raise ProblemError(FAULT) from error
