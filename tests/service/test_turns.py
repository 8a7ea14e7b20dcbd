import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from grader.service import turns


def serve_two_at_once(site):
    with ThreadPoolExecutor(2) as pool:
        return list(pool.map(turns.in_turn(site), [{}, {}], [None, None]))


def test_quick_requests_do_not_overlap(monkeypatch):
    monkeypatch.setattr(turns, "LONGEST_TURN_SECONDS", 60)
    events = []

    def site(*_):
        events.append("in")
        time.sleep(0.02)
        events.append("out")

    serve_two_at_once(site)
    assert events == ["in", "out", "in", "out"]


def test_a_slow_request_holds_nobody_up():
    both_inside = threading.Barrier(2, timeout=30)
    assert sorted(serve_two_at_once(lambda *_: both_inside.wait())) == [0, 1]


def test_nor_does_one_that_steps_aside_or_fails(monkeypatch):
    monkeypatch.setattr(turns, "LONGEST_TURN_SECONDS", 60)
    both_inside = threading.Barrier(2, timeout=30)

    def site(*_):
        with turns.stepping_aside():
            return both_inside.wait()

    with pytest.raises(ZeroDivisionError):
        serve_two_at_once(lambda *_: 1 / 0)
    assert sorted(serve_two_at_once(site)) == [0, 1]
