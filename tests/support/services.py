"""A PostgreSQL database and a Redis server of each test's own."""

import os
import shutil
import socket
import subprocess
import uuid
from functools import cache

import pytest

from tests.support.waiting import wait_until

POSTGRES_SERVER = os.environ.get("GRADER_TEST_POSTGRES_URL", "postgresql://localhost/postgres")


def unavailable(reason):
    if os.environ.get("GRADER_TEST_REQUIRE_ALL") == "1":
        pytest.fail(f"{reason}, and GRADER_TEST_REQUIRE_ALL=1 allows no skip", pytrace=False)
    pytest.skip(reason)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def _on_postgres_server(*statements):
    import psycopg

    with psycopg.connect(POSTGRES_SERVER, autocommit=True, connect_timeout=10) as connection:
        for statement in statements:
            connection.execute(statement)


@cache
def _can_create_databases():
    import psycopg

    try:
        with psycopg.connect(POSTGRES_SERVER, connect_timeout=10) as connection:
            query = "SELECT rolcreatedb OR rolsuper FROM pg_roles WHERE rolname = current_user"
            return connection.execute(query).fetchone()[0]
    except psycopg.OperationalError:
        return False


@pytest.fixture
def postgres_url():
    from sqlalchemy import make_url

    if not _can_create_databases():
        unavailable("No PostgreSQL server lets us create a database (GRADER_TEST_POSTGRES_URL)")
    name = f"grader_test_{uuid.uuid4().hex}"
    _on_postgres_server(f"CREATE DATABASE {name} TEMPLATE template0 ENCODING 'UTF8'")
    yield make_url(POSTGRES_SERVER).set(database=name).render_as_string(hide_password=False)
    _on_postgres_server(f"DROP DATABASE {name} WITH (FORCE)")


class RedisServer:
    def __init__(self, folder):
        self.folder, self.port = folder, free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"
        self.process = None

    def start(self):
        """Empty, and on the same port each time."""
        options = ["--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]
        self.process = subprocess.Popen(
            ["redis-server", *options, "--maxmemory-policy", "noeviction"],
            cwd=self.folder,
            stdout=subprocess.DEVNULL,
        )
        wait_until(self._is_listening)

    def stop(self):
        self.process.kill()
        self.process.wait()

    def _is_listening(self):
        assert self.process.poll() is None, "redis-server did not start"
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0


@pytest.fixture
def redis_server(tmp_path):
    if not shutil.which("redis-server"):
        unavailable("redis-server is not on PATH")
    server = RedisServer(tmp_path)
    server.start()
    yield server
    server.stop()
