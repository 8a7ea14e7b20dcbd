"""What the students do, request for request as the problem's page does it."""

import asyncio
import random
import re
import time
from collections import deque
from collections.abc import Awaitable, Callable, Iterator
from dataclasses import dataclass, field

from benchmarks.rush.classroom import Student, Turn
from benchmarks.rush.client import Client, Failed, Reply

_AS_THE_SCRIPT = "X-Fragment: 1\r\n"
_ACCEPTED = re.compile(rb'data-accepted="(\d+)"')
_AT_ONCE_FLAT_OUT = 12


@dataclass
class Observed:
    verdict_seconds: list[float] = field(default_factory=list)
    page_seconds: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    wrong: int = 0


def _poll_delays() -> Iterator[float]:
    """Those of problem.js."""
    delay = 0.06
    while True:
        yield delay
        delay = min(delay * 2, 2)


async def submit(client: Client, student: Student, turn: Turn) -> Reply:
    headers = student.headers + _AS_THE_SCRIPT
    reply = await client.send(turn.work_path, headers, turn.form, expect={200})
    if not _ACCEPTED.search(reply.body):
        raise Failed(f"{turn.work_path}: the submission was refused")
    return reply


async def _await_verdicts(client: Client, student: Student, turn: Turn, reply: Reply) -> None:
    path = f"{turn.work_path}/results?attempt={int(_ACCEPTED.search(reply.body)[1])}"
    delays = _poll_delays()
    while reply.status == 204 or b" data-pending" in reply.body:
        await asyncio.sleep(next(delays))
        reply = await client.send(path, student.headers + _AS_THE_SCRIPT, expect={200, 204})
    verdicts = set(re.findall(rb'data-verdict="(\w+)"', reply.body))
    if not (verdicts == {b"correct"} if turn.is_right else b"incorrect" in verdicts):
        raise Failed(f"{turn.work_path}: the verdicts were {verdicts}")


async def _load_page(client: Client, student: Student, turn: Turn, is_new: bool) -> None:
    path = turn.assignment_path
    if is_new:
        path = (await client.send(turn.new_problem, student.headers, expect={302})).location
    await client.send(path, student.headers, expect={200})


async def _take_turn(
    client: Client, student: Student, due: float, seen: Observed, opens_new: bool
) -> None:
    """Timed from when it was due, so that a load that falls behind hides nothing."""
    turn = student.turns.popleft()
    try:
        await _await_verdicts(client, student, turn, await submit(client, student, turn))
        seen.verdict_seconds.append(time.monotonic() - due)
        seen.wrong += not turn.is_right
        if turn.is_right:
            await asyncio.sleep(random.uniform(0.5, 1.5))
            started = time.monotonic()
            await _load_page(client, student, turn, opens_new)
            seen.page_seconds.append(time.monotonic() - started)
    except Failed as failure:
        seen.errors.append(str(failure))


def in_turn(students: list[Student]) -> Iterator[Student]:
    waiting = deque(students)
    while waiting:
        if (student := waiting.popleft()).turns:
            yield student
            waiting.append(student)


async def arriving(
    port: int, students: Iterator[Student], rate: float, seconds: float, new_share: float
) -> Observed:
    """At random moments, whether or not the site keeps up."""
    client, seen, luck = Client(port), Observed(), random.Random(1)
    start = time.monotonic()
    moments = sorted(luck.uniform(0, seconds) for _ in range(round(rate * seconds)))
    async with asyncio.TaskGroup() as turns:
        for moment in moments:
            await asyncio.sleep(start + moment - time.monotonic())
            opens_new = luck.random() < new_share
            turns.create_task(_take_turn(client, next(students), start + moment, seen, opens_new))
    client.close()
    return seen


async def flat_out(port: int, send: Callable[[Client], Awaitable[object]], total: int) -> None:
    """Each submission is sent as soon as another has been acknowledged."""
    client, left = Client(port), iter(range(total))

    async def keep_sending() -> None:
        for _ in left:
            await send(client)

    await asyncio.gather(*(keep_sending() for _ in range(_AT_ONCE_FLAT_OUT)))
    client.close()
