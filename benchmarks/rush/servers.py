"""The three things that are measured, each on servers of its own that end with the run."""

import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import click
import psutil
import requests

from grader.service.settings import Settings
from tests.support.cluster import cluster, initdb
from tests.support.compose import ROOT, SERVICES, Stack
from tests.support.processes import Processes
from tests.support.services import free_port
from tests.support.waiting import wait_until


@dataclass(frozen=True)
class Servers:
    settings: Settings
    port: int
    leaders: dict[str, int]  # by service, the process from which its others descend

    def processes(self, service: str) -> list[psutil.Process]:
        leader = psutil.Process(self.leaders[service])
        return [leader, *leader.children(recursive=True)]

    def processor_seconds(self) -> dict[str, float]:
        """So far, by service, with that of processes that have ended."""
        return {name: sum(map(_seconds, self.processes(name))) for name in self.leaders}

    def megabytes(self) -> dict[tuple[str, int], float]:
        """The resident memory of each of Grader's own processes, by service and id."""
        return {
            (name, process.pid): process.memory_info().rss / 1e6
            for name in self.leaders
            if name not in ("postgres", "redis")
            for process in self.processes(name)
        }


def _seconds(process: psutil.Process) -> float:
    try:
        return sum(process.cpu_times()[:4])
    except psutil.NoSuchProcess:
        return 0.0


@contextmanager
def _scratch() -> Iterator[tuple[Path, Processes]]:
    with tempfile.TemporaryDirectory(prefix="grader-rush-") as folder:
        processes = Processes(Path(folder))
        try:
            yield Path(folder), processes
        finally:
            for process in processes.started:
                process.kill()


@contextmanager
def _postgres() -> Iterator[tuple[str, int]]:
    if not initdb():
        raise click.ClickException("PostgreSQL's initdb is not on PATH. Try --stack embedded.")
    with cluster() as running:
        yield running


def _answers(port: int) -> bool:
    with requests.Session() as http:
        http.trust_env = False
        try:
            return http.get(f"http://127.0.0.1:{port}/healthz", timeout=60).status_code < 500
        except requests.ConnectionError:
            return False


@contextmanager
def full_stack() -> Iterator[Servers]:
    """Each service with the command and environment that docker-compose.yml gives it."""
    with _postgres() as (url, postgres), _scratch() as (folder, processes):
        stack = Stack(processes, folder, url)
        migration = stack.start("migrate")
        assert migration.popen.wait() == 0, migration.output()
        names = ("web", "worker", "background", "redis")
        leaders = {name: stack.start(name).popen.pid for name in names}
        wait_until(lambda: _answers(stack.port) and all(map(stack.is_healthy, names[1:3])), 180)
        settings = Settings.from_environment(stack.environment("web"))
        yield Servers(settings, stack.port, leaders | {"postgres": postgres})


@contextmanager
def embedded() -> Iterator[Servers]:
    """`grader serve` with no settings but its folder."""
    with _scratch() as (folder, processes):
        settings, port = Settings.from_environment({"GRADER_DATA": str(folder)}), free_port()
        yield Servers(settings, port, {"site": processes.serve(settings, port=port).popen.pid})


@contextmanager
def bare_loop() -> Iterator[Servers]:
    """With as many processes and threads as the full stack has."""
    with _postgres() as (url, postgres), _scratch() as (folder, processes):
        stack = Stack(processes, folder, url)
        settings = Settings.from_environment(stack.environment("web"))
        environment = stack.environment("web") | {
            "PYTHONPATH": str(ROOT),
            "BARE_DATABASE_URL": settings.database_url,
            "BARE_BROKER_URL": settings.broker_url,
        }
        _, _, _, *options = SERVICES["web"]["command"]
        web = ["gunicorn", "benchmarks.rush.bare:app", f"--bind=127.0.0.1:{stack.port}", *options]
        worker = [sys.executable, "-m", "celery", "--app=benchmarks.rush.bare:celery", "worker"]
        worker += ["--concurrency=2", "--without-heartbeat", "--without-mingle", "--without-gossip"]
        running = {
            "web": processes.run(web, environment),
            "worker": processes.run(worker, environment),
            "redis": stack.start("redis"),
        }
        wait_until(lambda: _answers(stack.port))
        leaders = {name: process.popen.pid for name, process in running.items()}
        yield Servers(settings, stack.port, leaders | {"postgres": postgres})
