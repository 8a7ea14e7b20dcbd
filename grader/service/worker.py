"""Celery workers for the two queues, and the sweeper that covers for lost messages."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from celery import Celery, signals
from celery.worker.consumer import Consumer
from celery.worker.state import maybe_shutdown

from grader.service.queue import SWEEPS, TASKS, Queue, Task
from grader.service.runtime import Runtime, quiet_the_collector

log = logging.getLogger(__name__)

Runner = Callable[..., None]  # takes a task and its arguments

_BACKGROUND_THREADS = 3
_SWEEPER_TICK_SECONDS = 0.25


class _Impatient(Consumer):
    """Looks for a lost Redis each second. Celery alone backs off to half a minute."""

    def ensure_connected(self, conn: Any) -> Any:
        def warn(error: Exception, _: float) -> None:
            log.warning("The queue is unreachable: %s", error)

        conn.ensure_connection(warn, interval_start=1, interval_max=1, callback=maybe_shutdown)
        return super().ensure_connected(conn)


def run_task(runtime: Runtime, task: Task[...], *args: Any, **kwargs: Any) -> None:
    with runtime.session() as session:
        task.run(session, *args, **kwargs)
        if session.in_transaction():
            session.commit()


def run_worker(runtime: Runtime, queue: Queue, processes: int) -> int:
    """Serve one queue from Redis until a signal ends it, and give the exit status."""

    def after_fork(**_: object) -> None:
        runtime.engine.dispose(close=False)

    signals.worker_process_init.connect(after_fork, weak=False)
    # Grading gets processes, so that a solver that crashes or hangs takes nothing else with it.
    pool: dict[str, Any] = (
        {"pool_cls": "prefork", "concurrency": processes, "time_limit": 30}
        if queue is Queue.GRADING
        else {"pool_cls": "threads", "concurrency": _BACKGROUND_THREADS}
    )
    celery = _consumer(runtime)
    options = pool | _options(runtime, queue)
    worker = celery.Worker(quiet=True, redirect_stdouts=False, consumer_cls=_Impatient, **options)
    quiet_the_collector()
    with _sweeping(runtime):
        worker.start()
    return int(worker.exitcode or 0)


@contextmanager
def embedded_workers(runtime: Runtime, run_grading: Runner | None = None) -> Iterator[None]:
    """The same tasks on threads of this process, for a site with no broker.

    `run_grading` stands in for `run_task` on the grading queue.
    """
    pools: dict[Queue, dict[str, Any]] = {
        Queue.GRADING: {"pool_cls": "solo", "concurrency": 1},
        Queue.BACKGROUND: {"pool_cls": "threads", "concurrency": _BACKGROUND_THREADS},
    }
    workers = []
    for queue, pool in pools.items():
        celery = _consumer(runtime, run_grading)
        # With a prefetch limit, this transport waits two seconds each time that it is reached.
        celery.conf.worker_prefetch_multiplier = 0
        workers.append(celery.WorkController(**pool, **_options(runtime, queue)))
        threading.Thread(target=workers[-1].start, name=f"{queue}-worker", daemon=True).start()
    try:
        with _sweeping(runtime):
            yield
    finally:
        for worker in workers:
            worker.stop()


def _consumer(runtime: Runtime, run_grading: Runner | None = None) -> Celery:
    celery = runtime.broker.create_celery()
    celery.set_default()  # which is where a pool's threads look a task up
    for task in TASKS.values():
        elsewhere = run_grading if task.queue is Queue.GRADING else None
        _register(celery, elsewhere or partial(run_task, runtime), task)
    return celery


def _register(celery: Celery, runner: Runner, task: Task[...]) -> None:
    def run(*args: Any, **kwargs: Any) -> None:
        runner(task, *args, **kwargs)

    celery.task(name=task.name, shared=False)(run)


def _options(runtime: Runtime, queue: Queue) -> dict[str, Any]:
    return {
        "queues": [runtime.broker.queue_name(queue)],
        "without_heartbeat": True,
        "without_mingle": True,
        "without_gossip": True,
    }


@contextmanager
def _sweeping(runtime: Runtime) -> Iterator[None]:
    stop = threading.Event()
    threading.Thread(target=_sweep_until, args=(runtime, stop), name="sweeper", daemon=True).start()
    try:
        yield
    finally:
        stop.set()


def _sweep_until(runtime: Runtime, stop: threading.Event) -> None:
    due = dict.fromkeys(SWEEPS, 0.0)
    while not stop.wait(_SWEEPER_TICK_SECONDS):
        for sweep in [sweep for sweep, when in due.items() if when <= time.monotonic()]:
            try:
                with runtime.session() as session:
                    sweep.run(session)
                    session.commit()
            except Exception:
                log.exception("The sweep %s failed, and will run again", sweep.run.__name__)
            due[sweep] = time.monotonic() + sweep.seconds
