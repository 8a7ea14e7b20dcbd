"""The base of every model, its column types, and connections to SQLite or PostgreSQL."""

import enum
import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from fractions import Fraction
from functools import lru_cache
from typing import Any, ClassVar, NamedTuple

from sqlalchemy import (
    JSON,
    Connection,
    DateTime,
    Dialect,
    Engine,
    Enum,
    MetaData,
    Text,
    create_engine,
    event,
    exc,
)
from sqlalchemy.orm import DeclarativeBase, Mapped, Session, mapped_column
from sqlalchemy.types import TypeDecorator

from grader.service import clock

LARGEST_ID = 2**31 - 1

# The database is down or busy, which says nothing about what was asked of it.
OUTAGES = (exc.OperationalError, exc.InterfaceError, exc.TimeoutError)

# Each end gives up on a silent network in about 15 s, and not in hours with a student's lock held.
_KEEPALIVES = {"keepalives_idle": 6, "keepalives_interval": 3, "keepalives_count": 3}

_SQLITE_PATIENCE_SECONDS = 30
_SQLITE_RETRY_SECONDS = 0.0005
_next_to_write = threading.Lock()  # held by the one thread of this process that keeps trying

# A class's scores repeat a few values, and parsing one costs more than fetching it.
parse_fraction = lru_cache(maxsize=4096)(Fraction)


class UtcTime(TypeDecorator[datetime]):
    """An instant. SQLite keeps no zone, so both databases are given UTC and give it back."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        if value is None:
            return None
        if value.tzinfo is None:
            raise ValueError("A time without a zone cannot be stored.")
        return value.astimezone(UTC)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        if value is None:
            return None
        return value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC)


class Exact(TypeDecorator[Fraction]):
    """A rational number, stored as text such as `10/3`. SQL cannot add or order these."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: Fraction | None, dialect: Dialect) -> str | None:
        return None if value is None else str(Fraction(value))

    def process_result_value(self, value: str | None, dialect: Dialect) -> Fraction | None:
        return None if value is None else parse_fraction(value)


class Base(DeclarativeBase):
    # SQLite can alter only constraints that have names.
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
            "ck": "ck_%(table_name)s_%(constraint_name)s",
        }
    )
    type_annotation_map: ClassVar[dict[Any, Any]] = {
        str: Text,
        datetime: UtcTime,
        Fraction: Exact,
        dict[str, Any]: JSON,
        list[str]: JSON,
        enum.Enum: Enum(
            enum.Enum,
            native_enum=False,
            length=32,
            values_callable=lambda members: [member.value for member in members],
        ),
    }


class Record(Base):
    """A model whose rows are numbered."""

    __abstract__ = True

    id: Mapped[int] = mapped_column(primary_key=True, sort_order=-1)


class Reply(NamedTuple):
    """What the database gave for one statement, as a cursor holds it."""

    rows: list[Any]
    rowcount: int
    type_codes: list[Any]


def creation_time() -> Mapped[datetime]:
    """A column that holds when its row was added."""
    return mapped_column(default=lambda: clock.now())


def is_sqlite(session: Session) -> bool:
    return session.get_bind().dialect.name == "sqlite"


def take_sqlite_write_lock(connection: Connection) -> None:
    """SQLite has no row locks: one lock covers everything, and any write takes it."""
    driver = connection.connection.driver_connection
    if not isinstance(driver, sqlite3.Connection) or driver.in_transaction:
        return
    if not connection.in_transaction():
        connection.begin()
    # SQLite's own wait sleeps for up to a tenth of a second, while the lock stands free.
    deadline = time.monotonic() + _SQLITE_PATIENCE_SECONDS
    with _next_to_write:
        driver.execute("PRAGMA busy_timeout = 0")
        try:
            while not _try_to_begin(driver, is_last_try=time.monotonic() > deadline):
                time.sleep(_SQLITE_RETRY_SECONDS)
        finally:
            driver.execute(f"PRAGMA busy_timeout = {1000 * _SQLITE_PATIENCE_SECONDS}")


def _try_to_begin(driver: sqlite3.Connection, *, is_last_try: bool) -> bool:
    try:
        driver.execute("BEGIN IMMEDIATE")
    except sqlite3.OperationalError as error:
        if is_last_try or not error.sqlite_errorname.startswith("SQLITE_BUSY"):
            raise exc.OperationalError("BEGIN IMMEDIATE", None, error) from error
        return False
    return True


def connect(url: str) -> Engine:
    if not url.startswith("sqlite"):
        from grader.service import pipeline  # a site on SQLite need not load psycopg

        engine = create_engine(
            url,
            pool_size=8,
            max_overflow=8,
            pool_use_lifo=True,
            hide_parameters=True,
            connect_args={"connect_timeout": 5, "tcp_user_timeout": 15_000, **_KEEPALIVES},
        )
        event.listen(engine, "connect", _configure_postgresql)
        pipeline.install(engine)
        return engine
    # Reads see the latest commit and the first write takes the lock, as on PostgreSQL.
    engine = create_engine(
        url,
        pool_size=16,
        max_overflow=16,
        hide_parameters=True,
        connect_args={"timeout": _SQLITE_PATIENCE_SECONDS, "isolation_level": "IMMEDIATE"},
    )
    event.listen(engine, "connect", _configure_sqlite)
    return engine


@contextmanager
def hurried(engine: Engine) -> Iterator[Connection]:
    """For data that can be made again: a power cut may undo its last commits, but harms nothing."""
    is_file = engine.dialect.name == "sqlite"
    with engine.connect() as connection:
        connection.exec_driver_sql(
            "PRAGMA synchronous = NORMAL" if is_file else "SET synchronous_commit = off"
        )
        connection.commit()
        try:
            yield connection
        finally:
            connection.invalidate()


def _configure_postgresql(driver: Any, _: object) -> None:
    driver.execute("; ".join(f"SET tcp_{name} = {value}" for name, value in _KEEPALIVES.items()))
    # The default suits spinning disks, and has a submission's joins read small tables whole.
    driver.execute("SET random_page_cost = 1.1")
    driver.commit()


def _configure_sqlite(connection: sqlite3.Connection, _: object) -> None:
    for pragma in ("journal_mode = WAL", "synchronous = FULL", "foreign_keys = ON"):
        connection.execute(f"PRAGMA {pragma}")
