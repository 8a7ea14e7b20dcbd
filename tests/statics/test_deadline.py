from types import SimpleNamespace

import pytest

from grader.statics import deadline
from grader.statics.deadline import check_time, time_limit
from grader.statics.errors import OutOfTime


class Machine:
    def __init__(self):
        self.wall, self.used, self.readings, self.process = 1000.0, 50.0, 0, 1

    def spend(self, seconds, *, idle=False):
        self.wall += seconds
        self.used += 0 if idle else seconds

    def thread_time(self):
        self.readings += 1
        return self.used


@pytest.fixture
def machine(monkeypatch):
    machine = Machine()
    clocks = SimpleNamespace(monotonic=lambda: machine.wall, thread_time=machine.thread_time)
    monkeypatch.setattr(deadline, "time", clocks)
    monkeypatch.setattr(deadline, "os", SimpleNamespace(getpid=lambda: machine.process))
    monkeypatch.setattr(deadline, "_last_reading", SimpleNamespace())
    with time_limit(1):
        pass
    return machine


def assert_allows_about_a_second(machine):
    with time_limit(1):
        machine.spend(60, idle=True)
        machine.spend(0.999)
        check_time()
        machine.spend(0.052)
        with pytest.raises(OutOfTime):
            check_time()


@pytest.mark.parametrize("idle", [False, True])
@pytest.mark.parametrize("since_the_last", [0, 0.04, 0.06, 30])
def test_a_limit_is_never_short_and_at_most_a_twentieth_long(machine, since_the_last, idle):
    machine.spend(since_the_last, idle=idle)
    assert_allows_about_a_second(machine)


def test_a_forked_process_counts_from_its_own_start(machine):
    machine.process, machine.used = 2, 0.0
    assert_allows_about_a_second(machine)


def test_limits_in_quick_succession_share_one_reading(machine):
    for _ in range(10):
        machine.spend(0.001)
        with time_limit(1):
            check_time()
    assert machine.readings == 1
