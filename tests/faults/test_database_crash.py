"""PostgreSQL dies with commits that had not reached its disk."""

import os
import signal
from contextlib import suppress

import pytest
from sqlalchemy import select, text
from sqlalchemy.exc import OperationalError

from grader.service.monitoring.tallies import Tallies
from grader.service.submissions.models import GradingJob, MarkedAnswer, Submission
from tests.support.cluster import cluster, initdb
from tests.support.services import unavailable
from tests.support.waiting import wait_until

LOG_WRITER = text("SELECT pid FROM pg_stat_activity WHERE backend_type = 'walwriter'")


@pytest.fixture
def postgres_url(monkeypatch):
    if not initdb():
        unavailable("PostgreSQL's initdb is not on PATH")
    # Any later write that waits for the disk would save the marks along with its own.
    monkeypatch.setattr(Tallies, "observe", lambda *_: None)
    with cluster(autovacuum="off", bgwriter_lru_maxpages=0, fsync="off") as (url, _):
        yield url


def read(site, query):
    with site.runtime.session() as session:
        return session.scalars(query).all()


def crash_after(site, act):
    [writer] = read(site, LOG_WRITER)

    def has_restarted():
        with suppress(OperationalError):
            return read(site, LOG_WRITER) not in ([], [writer])

    site.session.execute(text("CHECKPOINT"))  # or it might be frozen in the middle of a write
    os.kill(writer, signal.SIGSTOP)
    try:
        result = act()
        site.session.commit()
    finally:
        os.kill(writer, signal.SIGKILL)
    wait_until(has_restarted)
    return result


def test_a_submission_survives_and_marks_that_do_not_are_made_again(postgres_site, clock):
    site = postgres_site
    course = site.course()
    student, assignment = site.student(course), site.assignment(course)
    work = site.open(student, assignment)
    first = site.submit(work, site.wrong(work))

    second = crash_after(site, lambda: site.submit(work, site.right(work), grade=False))
    assert read(site, select(Submission.id).order_by(Submission.id)) == [first.id, second.id]
    verdicts = select(MarkedAnswer.verdict).filter_by(submission_id=second.id)

    def grade():
        site.run_tasks()
        return read(site, verdicts), site.points(student, assignment)

    seen = crash_after(site, grade)
    assert seen == (["correct"] * len(second.typed), assignment.possible)
    assert read(site, select(GradingJob.submission_id)) == [second.id]
    assert (read(site, verdicts), site.points(student, assignment)) == ([], 0)

    clock.advance(seconds=5)
    site.sweep()
    assert grade() == seen
