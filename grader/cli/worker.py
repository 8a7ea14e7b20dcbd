import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext

import click

from grader.cli.installation import Failure, installation
from grader.service.queue import Queue
from grader.service.worker import run_worker

_RESTART_AFTER_SECONDS = 2
_STOP_WITHIN_SECONDS = 5


@click.command()
@click.option(
    "--queue",
    type=click.Choice([queue.value for queue in Queue]),
    help="Take only submissions, or only regrades, mail and LMS traffic.  [default: both]",
)
@click.option(
    "--processes",
    type=click.IntRange(1, 256),
    default=2,
    show_default=True,
    metavar="N",
    help="How many submissions to grade at once.",
)
@click.option("--parent", type=int, hidden=True)
def worker(queue: str | None, processes: int, parent: int | None) -> None:
    """Grade submissions, for a site that uses Redis.

    Give it the same GRADER_* settings as the site. Without GRADER_BROKER_URL no worker is needed,
    since `grader serve` grades by itself.
    """
    if parent:
        threading.Thread(target=_stop_with_parent, args=(parent,), daemon=True).start()
    with installation() as runtime:
        if runtime.settings.is_embedded:
            raise Failure(
                "GRADER_BROKER_URL is not set. Without Redis, `grader serve` grades by itself."
            )
        with nullcontext() if queue else _background_companion():
            if not parent:
                click.echo("The worker is running. Press Ctrl+C to stop.")
            sys.exit(run_worker(runtime, Queue(queue or Queue.GRADING), processes))


@contextmanager
def _background_companion() -> Iterator[None]:
    """Keep a second process on the background queue, so that no student waits behind it."""
    command = [sys.executable, "-m", "grader", "worker", "--queue", Queue.BACKGROUND]
    command += ["--parent", str(os.getpid())]
    children = [subprocess.Popen(command)]
    stop = threading.Event()

    def restart_when_dead() -> None:
        while not stop.wait(_RESTART_AFTER_SECONDS):
            if children[0].poll() is not None:
                children[0] = subprocess.Popen(command)

    threading.Thread(target=restart_when_dead, daemon=True).start()
    try:
        yield
    finally:
        stop.set()
        children[0].terminate()
        try:
            children[0].wait(_STOP_WITHIN_SECONDS)
        except subprocess.TimeoutExpired:
            children[0].kill()


def _stop_with_parent(parent: int) -> None:
    """A parent that is killed outright cannot stop us."""
    while parent == os.getppid():
        time.sleep(1)
    os.kill(os.getpid(), signal.SIGTERM)
