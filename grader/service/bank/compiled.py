"""Stored versions as the engine's problems, parsed once in each process."""

import threading
from collections import OrderedDict

from grader.problems import Problem, parse
from grader.service.bank.models import ProblemVersion

_KEPT = 256

_recent: OrderedDict[str, Problem] = OrderedDict()
_lock = threading.Lock()


def compiled(version: ProblemVersion) -> Problem:
    """Keyed by content, so that the text is fetched from the database only on a miss."""
    with _lock:
        if (problem := _recent.get(version.content_hash)) is not None:
            _recent.move_to_end(version.content_hash)
            return problem
    problem = parse(version.text, source=version.title)
    with _lock:
        _recent[version.content_hash] = problem
        if len(_recent) > _KEPT:
            _recent.popitem(last=False)
    return problem
