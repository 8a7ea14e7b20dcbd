"""The parts of a run, each against its target."""

import asyncio
import math
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial

from sqlalchemy import text

from benchmarks.rush import load, servers
from benchmarks.rush.classroom import Classroom
from benchmarks.rush.regrading import regrading
from benchmarks.rush.reporting import errors_in, note, noting_costs, noting_writes, p95, report
from benchmarks.rush.servers import Servers
from grader.service.database import connect
from tests.support.waiting import wait_until

_MOST_MEGABYTES = 200
_MOST_GROWTH = 0.05
_TURNS = 5


@dataclass(frozen=True)
class Size:
    students: int
    warm_up: int  # submissions
    flat_out: int
    idle_seconds: int
    rush_seconds: int
    regrade_seconds: int
    rate: int = 40  # submissions a second in the rush


WHOLE = Size(
    1000, warm_up=300, flat_out=2000, idle_seconds=20, rush_seconds=120, regrade_seconds=45
)
QUICK = Size(100, warm_up=100, flat_out=400, idle_seconds=3, rush_seconds=8, regrade_seconds=5)


def _seconds_to_grade(running: Servers, send: Callable, ungraded: Callable, total: int) -> float:
    started = time.monotonic()
    asyncio.run(load.flat_out(running.port, send, total))
    wait_until(lambda: not ungraded(), 600)
    return time.monotonic() - started


@contextmanager
def _bare_loop(size: Size, submissions: int) -> Iterator[Callable[[int], float]]:
    """Yields a way to time so many submissions."""

    def send(client):
        return client.send("/", "Host: 127.0.0.1\r\n", "answer=12.5", expect={200})

    def ungraded() -> int:
        return database.scalar(text("SELECT count(*) FROM bare_submissions WHERE NOT is_graded"))

    with servers.bare_loop() as running:
        engine = connect(running.settings.database_url)
        with engine.connect().execution_options(isolation_level="AUTOCOMMIT") as database:
            columns = "id serial PRIMARY KEY, typed text, is_graded boolean DEFAULT false"
            database.execute(text(f"CREATE TABLE bare_submissions ({columns})"))
            _seconds_to_grade(running, send, ungraded, size.warm_up)
            with noting_costs(running, submissions, "in the bare loop"):
                yield partial(_seconds_to_grade, running, send, ungraded)
        engine.dispose()


class Trial:
    """One stack with its class, which goes through the parts in turn."""

    def __init__(
        self, running: Servers, classroom: Classroom, size: Size, new_share: float
    ) -> None:
        self._running, self._classroom, self._size = running, classroom, size
        self._new_share = new_share

    def warm_up(self) -> None:
        """Each process compiles its templates, statements and problems when first asked."""
        self._arrive(
            self._students(self._size.warm_up),
            self._size.rate,
            self._size.warm_up / self._size.rate,
        )

    def idle(self) -> None:
        seconds = self._size.idle_seconds
        seen = self._arrive(self._students(4 * seconds), 4, seconds)
        took = p95(seen.verdict_seconds)
        report(
            f"idle: p95 {took:.0f} ms (under 100), {errors_in(seen)}",
            took < 100 and not seen.errors,
        )

    def flat_out(self) -> None:
        """It takes turns with the bare loop, so that a drift in the machine's speed hits both."""
        total, bare_total = self._size.flat_out, 3 * self._size.flat_out
        students, ungraded = self._students(total), self._classroom.ungraded

        def send(client):
            student = next(students)
            return load.submit(client, student, student.turns.popleft())

        seconds = bare_seconds = 0.0
        with _bare_loop(self._size, bare_total) as time_bare, noting_costs(self._running, total):
            for _ in range(_TURNS):
                bare_seconds += time_bare(bare_total // _TURNS)
                seconds += _seconds_to_grade(self._running, send, ungraded, total // _TURNS)
            rate, bare_rate = total / seconds, bare_total / bare_seconds
            report(
                f"flat out: {rate:.0f} graded a second, {rate / bare_rate:.2f} of the bare loop's "
                f"{bare_rate:.0f} (needs a third)",
                3 * rate >= bare_rate,
            )

    def rush(self) -> float:
        seconds = self._size.rush_seconds
        students = self._students(self._size.rate * seconds)
        with (
            noting_costs(self._running, self._size.rate * seconds),
            noting_writes(self._classroom.runtime, self._size.rate * seconds),
            self._watching_memory(seconds),
        ):
            seen = self._arrive(students, self._size.rate, seconds)
            took = p95(seen.verdict_seconds)
            report(
                f"{self._size.rate} a second: p95 {took:.0f} ms (under 500), {errors_in(seen)}",
                took < 500 and not seen.errors,
            )
            note(
                f"{len(seen.verdict_seconds)} verdicts in {seconds} s, {seen.wrong} wrong; "
                f"{len(seen.page_seconds)} pages loaded, p95 {p95(seen.page_seconds):.0f} ms"
            )
        return took

    def regrade(self, calm_p95: float) -> None:
        seconds = self._size.regrade_seconds
        students = self._students(self._size.rate * seconds)
        with regrading(self._classroom) as progress:
            seen = self._arrive(students, self._size.rate, seconds)
            took = p95(seen.verdict_seconds)
            words = f"rush with a regrade: p95 {took:.0f} ms (under {2 * calm_p95:.0f})"
            report(f"{words}, {errors_in(seen)}", took < 2 * calm_p95 and not seen.errors)
            done, goes_on = progress()
            report(f"the regrade went through {done} students' assignments", done > 0)
            note("it was still running at the end" if goes_on else "it ended before the rush did")
        largest = max(self._running.megabytes().values())
        report(f"largest process after it: {largest:.0f} MB", largest < _MOST_MEGABYTES)

    def _students(self, submissions: int) -> Iterator:
        problems_each = math.ceil(submissions / self._size.students)
        return load.in_turn(self._classroom.new_homework(problems_each))

    def _arrive(self, students: Iterator, rate: float, seconds: float) -> load.Observed:
        return asyncio.run(
            load.arriving(self._running.port, students, rate, seconds, self._new_share)
        )

    @contextmanager
    def _watching_memory(self, seconds: float) -> Iterator[None]:
        """Bounded caches fill at first, so growth is that of the last two thirds."""
        early: dict[tuple[str, int], float] = {}
        timer = threading.Timer(seconds / 3, lambda: early.update(self._running.megabytes()))
        timer.start()
        yield
        timer.join()
        late = self._running.megabytes()
        sizes = ", ".join(f"{key[0]} {early.get(key, 0):.0f} to {late[key]:.0f}" for key in late)
        is_steady = all(late[key] <= early.get(key, 0) * (1 + _MOST_GROWTH) for key in late)
        report(
            f"MB of each process: {sizes} (under {_MOST_MEGABYTES}, within {_MOST_GROWTH:.0%})",
            is_steady and max(late.values()) < _MOST_MEGABYTES,
        )
