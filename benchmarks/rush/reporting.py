"""The lines that a run prints."""

import math
import statistics
from collections.abc import Iterator
from contextlib import contextmanager

import click
import psutil
from sqlalchemy import text

from benchmarks.rush import load
from benchmarks.rush.servers import Servers
from grader.service.runtime import Runtime

met: list[bool] = []


def report(words: str, is_met: bool) -> None:
    met.append(is_met)
    click.echo(f"{'met   ' if is_met else 'MISSED'} {words}")


def note(words: str) -> None:
    click.echo(f"       {words}")


def p95(seconds: list[float]) -> float:
    """In milliseconds."""
    return 1000 * statistics.quantiles(seconds, n=20)[-1] if len(seconds) > 1 else math.inf


@contextmanager
def noting_costs(running: Servers, submissions: int, where: str = "here") -> Iterator[None]:
    before, machine = running.processor_seconds(), psutil.cpu_times()
    yield
    if (stolen := _share_stolen_since(machine)) >= 0.01:
        note(f"the host took {stolen:.0%} of the processor time")
    after = running.processor_seconds()
    costs = {name: 1000 * (after[name] - before[name]) / submissions for name in before}
    each = ", ".join(f"{name} {cost:.2f}" for name, cost in costs.items())
    note(f"{sum(costs.values()):.1f} ms of processor time a submission {where}: {each}")


def _share_stolen_since(before: tuple[float, ...]) -> float:
    """A virtual machine's neighbours can take so much of it that a run says nothing."""
    now = psutil.cpu_times()
    return (getattr(now, "steal", 0) - getattr(before, "steal", 0)) / (sum(now) - sum(before))


@contextmanager
def noting_writes(runtime: Runtime, submissions: int) -> Iterator[None]:
    def written() -> tuple[int, int]:
        query = "SELECT pg_database_size(current_database()), pg_current_wal_lsn() - '0/0'"
        with runtime.engine.connect() as connection:
            return tuple(connection.execute(text(query)).one())

    before = None if runtime.settings.is_embedded else written()
    yield
    if before:
        stored, logged = (
            (b - a) / submissions / 1000 for a, b in zip(before, written(), strict=True)
        )
        note(f"{stored:.1f} kB stored and {logged:.1f} kB of write-ahead log a submission")


def errors_in(seen: load.Observed) -> str:
    return f"{len(seen.errors)} errors, such as {seen.errors[0]}" if seen.errors else "no error"
