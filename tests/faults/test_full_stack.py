"""Gunicorn, a worker, PostgreSQL and Redis, broken while students submit.

Starting them takes longer than most faults do, so each test puts one stack through several.
"""

import os
import signal
from contextlib import closing
from types import SimpleNamespace

import pytest
import redis
from sqlalchemy import func, make_url, select

from grader.service.submissions.models import GradingJob
from tests.support.compose import Stack
from tests.support.pages import answer_boxes, verdicts
from tests.support.relay import Relay
from tests.support.traffic import Traffic
from tests.support.visitor import Visitor
from tests.support.waiting import wait_until

QUEUE = "grader.grading"


@pytest.fixture
def running(postgres_site, redis_server, processes, faults, tmp_path):
    site, direct = postgres_site, make_url(postgres_site.settings.database_url)
    with closing(Relay((direct.host or "localhost", direct.port or 5432))) as relay:
        relayed = direct.set(host="127.0.0.1", port=relay.port).render_as_string(False)
        stack, url = Stack(processes, tmp_path, relayed), "http://127.0.0.1:{}"
        environment = faults.environment | {
            "GRADER_DATA": str(site.settings.data),
            "GRADER_BROKER_URL": redis_server.url,
            "GRADER_PUBLIC_URL": "",
        }
        stack.start("web", **environment)
        worker = stack.start("worker", **environment)
        traffic = Traffic(site, url.format(stack.port))
        with traffic.flowing():
            wait_until(lambda: stack.is_healthy("worker"), 180)
        yield SimpleNamespace(
            site=site,
            url=url.format(stack.port),
            relay=relay,
            worker=worker,
            start_worker=lambda: stack.start("worker", **environment),
            traffic=traffic,
        )


def test_killed_processes_and_a_poisoned_problem_cost_nobody_a_mark(running, faults, poisoned):
    site, traffic = running.site, running.traffic
    raises, dies = (poisoned(site, traffic, title) for title in ("Raises", "Dies"))
    with traffic.flowing():
        os.kill(faults.strike("stall"), signal.SIGKILL)
        faults.strike("stall")
        running.worker.kill()
        running.start_worker()
        faults.strike("die-before-publishing")
        raises.submit()
        dies.submit()
        traffic.let_through(6)
    traffic.assert_graded_as_in_a_calm_run()
    traffic.assert_twenty_race_for_one_last_attempt()
    raises.assert_parked_for_the_instructor("ZeroDivisionError: no pivot")
    dies.assert_parked_for_the_instructor("ended with status -9")


def test_students_carry_on_while_redis_is_frozen_stopped_or_emptied(running, redis_server):
    site, traffic = running.site, running.traffic
    work = site.open(site.student(traffic.course), site.assignment(traffic.course))
    login, answers = work.enrollment.email, [site.wrong(work) for _ in range(2)]

    def log_in_and_submit():
        visitor = Visitor(running.url, login)
        page = visitor.send(f"/work/{work.id}", answer_boxes(answers.pop()))
        assert set(verdicts(page).values()) == {"pending"}
        assert visitor.longest_wait < 2

    with traffic.flowing():
        redis_server.process.send_signal(signal.SIGSTOP)
        log_in_and_submit()
        traffic.let_through(2)
        redis_server.process.send_signal(signal.SIGCONT)
    traffic.assert_graded_as_in_a_calm_run()

    with traffic.flowing(), redis.Redis.from_url(redis_server.url) as queues:
        redis_server.stop()
        log_in_and_submit()
        traffic.let_through(2)
        redis_server.start()
        os.killpg(running.worker.popen.pid, signal.SIGSTOP)
        wait_until(lambda: queues.llen(QUEUE) >= 3)
        queues.flushall()
        os.killpg(running.worker.popen.pid, signal.SIGCONT)
    traffic.assert_graded_as_in_a_calm_run()


def test_cut_connections_and_muddled_deliveries_change_no_score(running, redis_server, faults):
    site, traffic = running.site, running.traffic
    with traffic.flowing(), redis.Redis.from_url(redis_server.url) as queues:
        os.killpg(running.worker.popen.pid, signal.SIGSTOP)
        wait_until(lambda: queues.llen(QUEUE) >= 6)
        newest_first = queues.lpop(QUEUE, 100)
        queues.lpush(QUEUE, *(message for message in newest_first for _ in range(2)))
        os.killpg(running.worker.popen.pid, signal.SIGCONT)
    traffic.assert_graded_as_in_a_calm_run()

    with traffic.flowing():
        for _ in range(4):
            failures = running.worker.output().count("OperationalError")
            faults.strike("stall")
            running.relay.cut()
            faults.release()
            wait_until(lambda n=failures: running.worker.output().count("OperationalError") > n)
            running.relay.mend()
            traffic.let_through(2)
            with site.runtime.session() as session:
                assert not session.scalar(select(func.sum(GradingJob.tries)))
    traffic.assert_graded_as_in_a_calm_run()
