"""A second process that runs tasks for a site with no broker.

Python runs one thread at a time, so in a rush a grading thread would starve among those that serve
pages. This also keeps the site up when the solver crashes.
"""

import logging
import pickle
import signal
import subprocess
import sys
from contextlib import closing, suppress
from typing import Any

from grader.service.monitoring import logs
from grader.service.queue import TASKS, Task
from grader.service.runtime import Runtime, quiet_the_collector
from grader.service.settings import Settings
from grader.service.worker import run_task

log = logging.getLogger(__name__)

_STOP_WITHIN_SECONDS = 5


class Deputy:
    """Takes one task at a time. It ends when its input does, so it never outlives the site."""

    def __init__(self, settings: Settings) -> None:
        self._settings, self._is_closed = settings, False
        self._start()

    def run(self, task: Task[...], *args: Any, **kwargs: Any) -> None:
        with suppress(OSError, ValueError):
            self._send((task.name, args, kwargs))
            if self._replies.read(1):
                return
        if not self._is_closed:
            self._end()
            log.error("The grading process ended with status %s", self._process.returncode)
            self._start()

    def close(self) -> None:
        self._is_closed = True
        self._end()

    def _start(self) -> None:
        pipe = subprocess.PIPE
        self._process = subprocess.Popen([sys.executable, "-m", __name__], stdin=pipe, stdout=pipe)
        assert self._process.stdin and self._process.stdout
        self._orders, self._replies = self._process.stdin, self._process.stdout
        self._send(self._settings)

    def _send(self, message: object) -> None:
        pickle.dump(message, self._orders)
        self._orders.flush()

    def _end(self) -> None:
        with suppress(OSError):
            self._orders.close()
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(_STOP_WITHIN_SECONDS)
        self._process.kill()
        self._process.wait()
        self._replies.close()


def _serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the site, which then ends this
    orders, replies, sys.stdout = sys.stdin.buffer, sys.stdout.buffer, sys.stderr
    with suppress(EOFError, BrokenPipeError), closing(Runtime(pickle.load(orders))) as runtime:
        logs.configure(runtime.settings)
        quiet_the_collector()
        while True:
            name, args, kwargs = pickle.load(orders)
            try:
                run_task(runtime, TASKS[name], *args, **kwargs)
            except Exception:
                log.exception("The task %s failed", name)
            replies.write(b".")
            replies.flush()


if __name__ == "__main__":
    _serve()
