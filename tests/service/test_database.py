import threading

import pytest
from sqlalchemy.exc import OperationalError

from grader.service import database
from grader.service.database import take_sqlite_write_lock


def test_a_writer_gets_sqlites_lock_once_it_is_free(site):
    with site.runtime.engine.connect() as holder, site.runtime.engine.connect() as waiter:
        take_sqlite_write_lock(holder)
        threading.Timer(0.05, holder.commit).start()
        take_sqlite_write_lock(waiter)
        assert waiter.connection.driver_connection.in_transaction
        assert waiter.exec_driver_sql("PRAGMA busy_timeout").scalar() == 30_000


def test_a_lock_that_is_never_freed_is_an_outage(site, monkeypatch):
    monkeypatch.setattr(database, "_SQLITE_PATIENCE_SECONDS", 0)
    with site.runtime.engine.connect() as holder, site.runtime.engine.connect() as waiter:
        take_sqlite_write_lock(holder)
        with pytest.raises(OperationalError, match="locked"):
            take_sqlite_write_lock(waiter)


def test_a_commit_frees_the_lock_though_nothing_else_was_sent(site):
    with site.runtime.engine.connect() as connection:
        take_sqlite_write_lock(connection)
        connection.commit()
        assert not connection.connection.driver_connection.in_transaction
