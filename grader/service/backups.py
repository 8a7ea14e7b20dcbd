"""Backups. Whatever the installation runs on, one is a SQLite file with the same tables.

Tables are read from the database and not from the models, so any version's data can be copied.
"""

import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from sqlalchemy import JSON, Connection, DateTime, Engine, MetaData, Table, event, select, text
from sqlalchemy.exc import DatabaseError

from grader.service.database import UtcTime, connect
from grader.service.errors import Refused
from grader.service.schema import migrate, revision_of, take_upgrade_lock

_ROWS_AT_A_TIME = 5000


def back_up(engine: Engine, path: Path) -> int:
    """Copy one moment of the database, and give the number of rows. It stops nobody's work."""
    with _scratch_database(path.parent) as (draft, copy), engine.connect() as source:
        if engine.dialect.name == "sqlite":
            source.exec_driver_sql("BEGIN")
        else:
            source.execution_options(isolation_level="REPEATABLE READ")
        revision = revision_of(source)
        if revision is None:
            raise Refused("There is no Grader database here to back up. Are the settings right?")
        migrate(copy, revision)
        with copy.begin() as target:
            rows = _replace_rows(source, target)
        copy.dispose()
        with closing(sqlite3.connect(draft)) as finished:
            finished.execute("PRAGMA journal_mode = DELETE")  # one file, readable anywhere
        draft.chmod(0o600)
        draft.replace(path)
    return rows


def restore(engine: Engine, path: Path, replace: bool) -> int:
    """All or nothing, into a database that is up to date. Gives the number of rows."""
    with _scratch_database(None) as (draft, copy):
        shutil.copyfile(path, draft)
        _check(copy, path)
        migrate(copy)
        with copy.connect() as source, engine.connect() as target:
            take_upgrade_lock(target)
            tables = _tables(target)
            if engine.dialect.name == "postgresql":
                names = ", ".join(f'"{table.name}"' for table in tables)
                target.execute(text(f"LOCK TABLE {names} IN EXCLUSIVE MODE"))
            if not replace and target.scalar(text("SELECT count(*) FROM users")):
                raise Refused(
                    "This installation already has accounts, and restoring would erase all that "
                    "it holds. Back it up, then add --replace."
                )
            rows = _replace_rows(source, target)
            target.commit()
    return rows


@contextmanager
def _scratch_database(beside: Path | None) -> Iterator[tuple[Path, Engine]]:
    with tempfile.TemporaryDirectory(dir=beside) as folder:
        path = Path(folder, "backup.sqlite3")
        engine = connect(f"sqlite:///{path}")
        try:
            yield path, engine
        finally:
            engine.dispose()


def _check(copy: Engine, path: Path) -> None:
    try:
        with copy.connect() as connection:
            is_whole = connection.scalar(text("PRAGMA integrity_check")) == "ok"
            if is_whole and revision_of(connection):
                return
    except DatabaseError:
        pass
    raise Refused(f"{path} is not a Grader backup, or it is damaged. Nothing was changed.")


def _tables(connection: Connection) -> list[Table]:
    """Each after those that it refers to."""
    metadata = MetaData()
    event.listen(metadata, "column_reflect", _read_alike)
    metadata.reflect(connection)
    return [table for table in metadata.sorted_tables if table.name != "alembic_version"]


def _read_alike(_inspector: object, _table: Table, column: dict[str, Any]) -> None:
    if isinstance(column["type"], DateTime):
        column["type"] = UtcTime()
    elif isinstance(column["type"], JSON):
        column["type"] = JSON(none_as_null=column["nullable"])


def _replace_rows(source: Connection, target: Connection) -> int:
    originals = {table.name: table for table in _tables(source)}
    tables = [table for table in _tables(target) if table.name in originals]
    for table in reversed(tables):
        target.execute(table.delete())
    count = 0
    for table in tables:
        original = originals[table.name]
        rows = select(original).order_by(*original.primary_key)
        found = source.execute(rows.execution_options(yield_per=_ROWS_AT_A_TIME))
        for batch in found.mappings().partitions():
            target.execute(table.insert(), [dict(row) for row in batch])
            count += len(batch)
        if target.dialect.name == "postgresql" and table.autoincrement_column is not None:
            _number_onward(target, table.name, table.autoincrement_column.name)
    return count


def _number_onward(connection: Connection, table: str, column: str) -> None:
    """Never backward: a rollback does not undo this, and an open page may hold an old number."""
    sequence = f"pg_get_serial_sequence('\"{table}\"', '{column}')"
    greatest = f'GREATEST(nextval({sequence}), (SELECT max("{column}") FROM "{table}"))'
    connection.execute(text(f"SELECT setval({sequence}, {greatest})"))
