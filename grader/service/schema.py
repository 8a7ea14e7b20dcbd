"""Brings a database up to date with the Alembic migrations."""

from functools import cache

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from alembic.util import CommandError
from sqlalchemy import Connection, Engine, text

from grader.service.settings import SettingsError
from grader.shipped import shipped_folder

_UPGRADE_LOCK = 0x67726164


def alembic_config(connection: Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(shipped_folder("migrations")).replace("%", "%%"))
    return config


def take_upgrade_lock(connection: Connection) -> None:
    """Held until the transaction ends, so that processes that start together take turns."""
    if connection.dialect.name == "sqlite":
        connection.exec_driver_sql("BEGIN IMMEDIATE")
    else:
        connection.execute(text("SELECT pg_advisory_xact_lock(:key)"), {"key": _UPGRADE_LOCK})


def revision_of(connection: Connection) -> str | None:
    """None for a database that Grader has never written to."""
    return MigrationContext.configure(connection).get_current_revision()


def is_current(connection: Connection) -> bool:
    return revision_of(connection) == _newest_revision()


@cache
def _newest_revision() -> str | None:
    return ScriptDirectory(shipped_folder("migrations")).get_current_head()


def migrate(engine: Engine, revision: str = "head") -> None:
    """All or nothing."""
    with engine.connect() as connection:
        if engine.dialect.name == "sqlite":
            # Altering a table copies and drops it, which would delete the rows that refer to it.
            connection.exec_driver_sql("PRAGMA foreign_keys = OFF")
        take_upgrade_lock(connection)
        try:
            command.upgrade(alembic_config(connection), revision)
            connection.commit()
        except CommandError as error:
            raise SettingsError(
                f"This version of Grader cannot read the database, which a newer one may have "
                f"written. {error}"
            ) from error
        finally:
            connection.invalidate()
