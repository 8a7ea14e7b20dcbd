"""Work done outside a request. The database is the truth, and the queue only a doorbell.

A task may be delivered twice, late, out of order or never. So what is to be done is a row in the
database, the task is safe to repeat, and a sweep rings again for the rows that are left.
"""

import base64
import enum
import json
import logging
import time
import uuid
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Any, Concatenate, Generic, ParamSpec

from celery import Celery
from kombu import serialization
from sqlalchemy import event
from sqlalchemy.orm import Session, SessionTransaction

from grader.service.settings import Settings

log = logging.getLogger(__name__)

Arguments = ParamSpec("Arguments")

_QUIET_SECONDS_AFTER_FAILURE = 2
_REDIS_OPTIONS: dict[str, Any] = {
    "socket_connect_timeout": 1,
    "socket_keepalive": True,
    "interval_start": 1,
    "interval_max": 1,
    # Sweeps bring back what a dead worker had taken, so Redis need not keep a copy of it.
    "ack_emulation": False,
    "priority_steps": [0],
}


class Queue(enum.StrEnum):
    GRADING = "grading"
    BACKGROUND = "background"  # regrades and LMS traffic, which no student may wait behind


@dataclass(frozen=True)
class Task(Generic[Arguments]):
    name: str
    queue: Queue
    run: Callable[Concatenate[Session, Arguments], None]

    def enqueue(self, session: Session, *args: Arguments.args, **kwargs: Arguments.kwargs) -> None:
        """Publish once the session commits, and not at all if it rolls back. Never raises."""
        if not session.in_transaction():
            session.begin()
        session.info.setdefault("to_publish", []).append((self, args, kwargs))


@dataclass(frozen=True)
class Sweep:
    seconds: float
    run: Callable[[Session], None]


TASKS: dict[str, Task[...]] = {}
SWEEPS: list[Sweep] = []


def task(
    queue: Queue,
) -> Callable[[Callable[Concatenate[Session, Arguments], None]], Task[Arguments]]:
    """Declare a task. A worker calls it with a new session, and commits when it returns."""

    def declare(run: Callable[Concatenate[Session, Arguments], None]) -> Task[Arguments]:
        declared = Task(f"grader.{run.__name__}", queue, run)
        TASKS[declared.name] = declared
        return declared

    return declare


def sweep(*, seconds: float) -> Callable[[Callable[[Session], None]], Callable[[Session], None]]:
    """Declare a quick periodic job. Every worker runs it, so it must be safe to run twice."""

    def declare(run: Callable[[Session], None]) -> Callable[[Session], None]:
        SWEEPS.append(Sweep(seconds, run))
        return run

    return declare


class Broker:
    """Celery, set up so that a dead or frozen Redis costs a request one second at most."""

    def __init__(self, settings: Settings) -> None:
        self._url = settings.broker_url
        # Queues in memory are shared by the whole process, which may hold several sites.
        self._prefix = "grader" if self._url else uuid.uuid4().hex
        self._quiet_until = 0.0
        self._publisher = self.create_celery(socket_timeout=1, max_retries=0)
        self._redis: Any = None
        self._connections = ExitStack()

    def queue_name(self, queue: Queue) -> str:
        return f"{self._prefix}.{queue}"

    def create_celery(self, **redis_options: float) -> Celery:
        celery = Celery("grader", set_as_current=False, fixups=[])
        celery.conf.update(
            broker_read_url=self._url or "memory://localhost",
            broker_write_url=self._url or "memory://localhost",
            broker_transport_options=(
                _REDIS_OPTIONS | redis_options if self._url else {"polling_interval": 0.01}
            ),
            broker_connection_max_retries=None,
            broker_connection_retry_on_startup=True,
            task_publish_retry=False,
            task_ignore_result=True,
            worker_enable_remote_control=False,
            worker_hijack_root_logger=False,
        )
        return celery

    def publish(self, task: Task[...], args: tuple[Any, ...], kwargs: dict[str, Any]) -> None:
        if time.monotonic() < self._quiet_until:
            return
        # Celery's message protocol 2. `send_task` would cost as much again as sending it.
        headers = {"lang": "py", "task": task.name, "id": str(uuid.uuid4())}
        body: object = (args, kwargs, {})
        queue = self.queue_name(task.queue)
        try:
            if self._url:
                self._redis_client().lpush(queue, _envelope(queue, headers, body))
            else:
                with self._publisher.producer_or_acquire() as producer:
                    producer.publish(body, headers=headers, routing_key=queue)
        except Exception as error:
            self._quiet_until = time.monotonic() + _QUIET_SECONDS_AFTER_FAILURE
            log.warning("The queue is unreachable, so a sweep will send %s: %s", task.name, error)

    def length(self, queue: Queue) -> int | None:
        """How many messages no worker has taken yet. None where the queue is unreachable."""
        try:
            with self._publisher.connection_for_write() as connection:
                declared = connection.default_channel.queue_declare(self.queue_name(queue))
        except Exception:
            return None
        return int(declared.message_count)

    def is_reachable(self) -> bool:
        return self.length(Queue.GRADING) is not None

    def close(self) -> None:
        self._connections.close()
        self._publisher.close()

    def _redis_client(self) -> Any:
        """Kombu's, which reconnects by itself. A producer would build one for each message."""
        if self._redis is None:  # no lock, or threads would wait out a frozen Redis in turn
            with ExitStack() as opening:
                connection = opening.enter_context(self._publisher.connection_for_write())
                self._redis = connection.default_channel.client
                self._connections.push(opening.pop_all())
        return self._redis


def _envelope(queue: str, headers: dict[str, str], body: object) -> str:
    """A message as Kombu keeps it in a Redis list."""
    _, _, text = serialization.dumps(body, "json")  # type: ignore[no-untyped-call]
    properties = {
        "body_encoding": "base64",
        "delivery_tag": headers["id"],
        "delivery_info": {"exchange": "", "routing_key": queue},
    }
    return json.dumps(
        {
            "body": base64.b64encode(text.encode()).decode(),
            "content-type": "application/json",
            "content-encoding": "utf-8",
            "headers": headers,
            "properties": properties,
        }
    )


@event.listens_for(Session, "after_commit")
def _publish_after_commit(session: Session) -> None:
    if not session.in_nested_transaction():
        for message in session.info.pop("to_publish", ()):
            session.info["runtime"].broker.publish(*message)


@event.listens_for(Session, "after_transaction_end")
def _forget_what_was_rolled_back(session: Session, transaction: SessionTransaction) -> None:
    if transaction.parent is None:
        session.info.pop("to_publish", None)
