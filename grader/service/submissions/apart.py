"""Marks in a process of its own, for a submission that a worker may have died of.

Only here can a crash be told from a worker that was merely stopped, and it takes nothing with it.
"""

import pickle
import signal
import subprocess
import sys
from collections.abc import Mapping
from typing import Any

from grader.marking import Mark, mark
from grader.problems import Variant, parse

_LONGEST_SECONDS = 25


class Crashed(Exception):
    """The solver raised, hung, or took its process down."""


class Interrupted(Exception):
    """The machine or the service is being shut down."""


def mark_apart(variant: Variant, typed: Mapping[str, Any], **options: Any) -> dict[str, Mark]:
    """As `grader.marking.mark`."""
    question = pickle.dumps((variant.problem.text_of_file, variant.drawn, typed, options))
    command = [sys.executable, "-m", __name__]
    try:
        ended = subprocess.run(
            command, input=question, capture_output=True, timeout=_LONGEST_SECONDS, check=False
        )
    except subprocess.TimeoutExpired:
        raise Crashed(f"The solver had not finished after {_LONGEST_SECONDS} seconds.") from None
    if -ended.returncode in (signal.SIGINT, signal.SIGTERM):
        raise Interrupted
    if ended.returncode:
        last_words = ended.stderr.decode(errors="replace").splitlines()[-1:]
        status = f"The solver's process ended with status {ended.returncode}."
        raise Crashed(" ".join([status, *last_words]))
    marks: dict[str, Mark] = pickle.loads(ended.stdout)
    return marks


def _answer() -> None:
    text, drawn, typed, options = pickle.load(sys.stdin.buffer)
    pickle.dump(mark(parse(text).restore(drawn), typed, **options), sys.stdout.buffer)


if __name__ == "__main__":
    _answer()
