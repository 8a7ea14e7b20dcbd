"""Sends several statements to PostgreSQL in one round trip, by libpq's pipeline mode.

On a busy machine, waking the server and being woken costs more than a small query does. psycopg's
own pipeline sends each statement as it comes and waits after BEGIN, so it saves little of that.
"""

import hashlib
import re
import selectors
from collections.abc import Mapping, Sequence
from functools import lru_cache
from selectors import EVENT_READ, EVENT_WRITE
from typing import Any, NamedTuple

from psycopg import Connection, Error, OperationalError
from psycopg.adapt import PyFormat, Transformer
from psycopg.errors import error_from_result
from psycopg.pq import ConnStatus, ExecStatus, TransactionStatus
from psycopg.pq.abc import PGconn, PGresult
from sqlalchemy import Engine, event
from sqlalchemy.exc import DisconnectionError
from sqlalchemy.pool import ConnectionPoolEntry

from grader.service.database import Reply

_PLACEHOLDER = re.compile(r"%\((\w+)\)s|%%")
# Each length of a list of ids is another statement, so long ones are planned and forgotten.
_MOST_PARAMETERS_KEPT = 40
_Selector = getattr(selectors, "PollSelector", selectors.SelectSelector)


def install(engine: Engine) -> None:
    @event.listens_for(engine, "do_connect")
    def open_driver(_: object, __: object, args: list[Any], options: dict[str, Any]) -> "_Driver":
        driver = _Driver.connect(*args, **options)
        driver.sender = Pipeline(driver)
        return driver

    @event.listens_for(engine, "connect")
    def attach(driver: "_Driver", entry: ConnectionPoolEntry) -> None:
        entry.info["pipeline"] = driver.sender

    @event.listens_for(engine, "checkout")
    def refuse_if_closed(driver: Connection[Any], *_: object) -> None:
        """An idle connection has nothing to read unless it has ended. A ping is a round trip."""
        if _wait_for(driver.pgconn, seconds=0):
            raise DisconnectionError


class _Driver(Connection[Any]):
    """Whatever else uses the connection finds the held writes made, or rolled back."""

    sender: "Pipeline"

    def cursor(self, *args: Any, **options: Any) -> Any:
        if self.sender.held:
            self.sender.send([], only_reads=False)
        return super().cursor(*args, **options)

    def commit(self) -> None:
        if not self.sender.held:
            return super().commit()
        try:
            self.sender.send([("COMMIT", {})], only_reads=False)
        except Error:
            if not self.closed:
                self.rollback()  # SQLAlchemy takes a failed commit to have ended the transaction
            raise

    def rollback(self) -> None:
        self.sender.held.clear()
        super().rollback()


class _Command(NamedTuple):
    text: bytes
    parameters: tuple[str, ...]
    name: bytes | None


class Pipeline:
    def __init__(self, driver: Connection[Any]) -> None:
        # Once psycopg has prepared a statement, each rollback deallocates all, ours among them.
        driver.prepare_threshold = None
        self._driver, self._pgconn = driver, driver.pgconn
        self._transformer = Transformer(driver)
        self._prepared: set[bytes] = set()
        self.held: list[tuple[str, Mapping[str, Any]]] = []  # writes that go first in the next trip

    def send(
        self, statements: Sequence[tuple[str, Mapping[str, Any]]], *, only_reads: bool
    ) -> list[Reply]:
        """Each runs after the one before it, and sees what was committed meanwhile.

        Reads begin no transaction: they see the latest commit either way.
        """
        is_idle = self._pgconn.transaction_status == TransactionStatus.IDLE
        opening, self.held = self.held, []
        if is_idle and (opening or not only_reads) and not self._driver.autocommit:
            opening.insert(0, ("BEGIN", {}))
        bound = [self._bind(*statement) for statement in (*opening, *statements)]
        try:
            results = self._exchange(bound)
        except BaseException:
            self._driver.close()  # with replies unread, it is of no use to anyone
            raise
        for result in results:
            if result.status == ExecStatus.FATAL_ERROR:
                raise error_from_result(result, self._driver.info.encoding)
        return [self._read(result) for result in results[len(opening) :]]

    def _bind(self, sql: str, values: Mapping[str, Any]) -> tuple[_Command, Sequence[Any]]:
        command = _command(sql)
        ordered = [values[name] for name in command.parameters]
        return command, self._transformer.dump_sequence(ordered, [PyFormat.TEXT] * len(ordered))

    def _exchange(self, bound: list[tuple[_Command, Sequence[Any]]]) -> list[PGresult]:
        pgconn = self._pgconn
        preparing: list[bytes | None] = []  # for each result to come, the name that it prepares
        pgconn.enter_pipeline_mode()
        for (text, _, name), values in bound:
            if name is None:
                pgconn.send_query_params(text, values)
            else:
                if name not in self._prepared and name not in preparing:
                    pgconn.send_prepare(name, text)
                    preparing.append(name)
                pgconn.send_query_prepared(name, values)
            preparing.append(None)
        pgconn.pipeline_sync()
        received = _results_until_sync(pgconn)
        pgconn.exit_pipeline_mode()
        results = []
        for name, result in zip(preparing, received, strict=True):
            if name and result.status == ExecStatus.COMMAND_OK:
                self._prepared.add(name)
            else:
                results.append(result)
        return results

    def _read(self, result: PGresult) -> Reply:
        rows: list[Any] = []
        if result.ntuples:
            self._transformer.set_pgresult(result)
            rows = self._transformer.load_rows(0, result.ntuples, tuple)
            self._transformer.set_pgresult(None)
        type_codes = list(map(result.ftype, range(result.nfields)))
        return Reply(rows, result.command_tuples or 0, type_codes)


@lru_cache(maxsize=512)
def _command(sql: str) -> _Command:
    numbers: dict[str, int] = {}

    def numbered(found: re.Match[str]) -> str:
        return f"${numbers.setdefault(found[1], len(numbers) + 1)}" if found[1] else "%"

    text = _PLACEHOLDER.sub(numbered, sql).encode()
    name = hashlib.sha256(text).hexdigest()[:32].encode()
    return _Command(text, tuple(numbers), name if len(numbers) <= _MOST_PARAMETERS_KEPT else None)


def _results_until_sync(pgconn: PGconn) -> list[PGresult]:
    while pgconn.flush():
        # The server stops reading once we stop taking its replies.
        _wait_for(pgconn, EVENT_READ | EVENT_WRITE)
        pgconn.consume_input()
    results: list[PGresult] = []
    while True:
        while pgconn.is_busy():
            _wait_for(pgconn)
            pgconn.consume_input()
        result = pgconn.get_result()
        if pgconn.status == ConnStatus.BAD:
            raise OperationalError("The connection to the database was lost.")
        if result and result.status == ExecStatus.PIPELINE_SYNC:
            return results
        if result:
            results.append(result)


def _wait_for(pgconn: PGconn, events: int = EVENT_READ, seconds: float | None = None) -> bool:
    """Whether the server's socket became ready in that time."""
    with _Selector() as selector:
        selector.register(pgconn.socket, events)
        return bool(selector.select(seconds))
