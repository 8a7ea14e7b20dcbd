from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from fractions import Fraction

import pytest
from sqlalchemy import func, select
from sqlalchemy.exc import OperationalError

from grader.service.assignments.operations import change_settings
from grader.service.submissions import grading, jobs
from grader.service.submissions.apart import Crashed, Interrupted
from grader.service.submissions.models import GradingJob, MarkedAnswer
from grader.service.submissions.standing import standing_of
from grader.service.submissions.tasks import grade_overdue, grade_submission
from grader.service.worker import run_task
from tests.support.pages import text_of
from tests.support.problems import CHOICE


class Killed(BaseException):
    """Stands for the end of a worker's process, which no handler sees."""


def count(site, model):
    return site.session.scalar(select(func.count()).select_from(model))


def break_marking(monkeypatch, error, where="mark"):
    def fail(*args, **options):
        raise error

    monkeypatch.setattr(grading, where, fail)


def sweep_later(site, clock):
    clock.advance(seconds=20)
    site.sweep()
    site.run_tasks()


def test_a_submission_whose_message_was_lost_is_graded_all_the_same(site, homework, clock):
    made = homework()
    site.submit(made.work, site.right(made.work), grade=False)
    site.published.clear()
    sweep_later(site, clock)
    assert made.points() == 10
    assert count(site, GradingJob) == 0


def test_two_sweepers_ring_once(site, homework, clock):
    site.submit(homework().work, {"AB": "1"}, grade=False)
    site.published.clear()
    clock.advance(seconds=10)
    site.sweep()
    site.sweep()
    assert len(site.published) == 1


def test_tasks_in_the_wrong_order_score_as_if_in_order(site, homework):
    made = homework(CHOICE)
    site.submit(made.work, {"slips": "yes"}, grade=False)
    second = site.submit(made.work, {"slips": "no"}, grade=False)
    run_task(site.runtime, grade_submission, second.id)
    assert made.points() == 0
    site.run_tasks()
    assert (made.points(), count(site, MarkedAnswer)) == (0, 2)


def test_workers_that_race_mark_each_answer_once_and_lose_no_points(any_site):
    site = any_site
    course = site.course()
    student = site.student(course)
    assignment = site.assignment(course, [site.problem() for _ in range(4)])
    for number in range(1, 5):
        work = site.open(student, assignment, number)
        site.submit(work, site.wrong(work), grade=False)
        site.submit(work, site.right(work), grade=False)
    with ThreadPoolExecutor(6) as pool:
        deliveries = site.published[::-1] * 2
        list(pool.map(lambda sent: run_task(site.runtime, sent[0], *sent[1]), deliveries))
    assert site.points(student, assignment) == 40
    assert (count(site, MarkedAnswer), count(site, GradingJob)) == (16, 0)


def test_another_worker_takes_over_from_one_that_was_killed(site, homework, clock, monkeypatch):
    made = homework()
    with monkeypatch.context() as patch, pytest.raises(Killed):
        break_marking(patch, Killed)
        site.submit(made.work, site.right(made.work))
    sweep_later(site, clock)
    assert made.points() == 10


@pytest.mark.parametrize("error", [Killed(), Interrupted(), OperationalError("", None, OSError())])
def test_no_number_of_outages_uses_up_a_try(site, homework, clock, monkeypatch, error):
    made = homework()
    submission = site.submit(made.work, site.right(made.work), grade=False)
    with monkeypatch.context() as patch:
        break_marking(patch, error)
        break_marking(patch, error, "mark_apart")
        for _ in range(3 * jobs.MOST_TRIES):
            site.published.clear()
            with pytest.raises(type(error)):
                sweep_later(site, clock)
    assert site.reload(submission).job.tries == 0
    sweep_later(site, clock)
    assert made.points() == 10


@pytest.mark.parametrize(("queued", "rung"), [(0, 3), (2, 1), (3, 0), (7, 0), (None, 0)])
def test_the_sweeper_rings_only_for_what_the_queue_lacks(site, homework, clock, queued, rung):
    work = homework().work
    for _ in range(3):
        site.submit(work, site.wrong(work), grade=False)
    site.published.clear()
    site.runtime.broker.length = lambda queue: queued
    clock.advance(seconds=10)
    site.sweep()
    assert [task for task, _, _ in site.published].count(grade_overdue) == rung


@pytest.mark.parametrize("error", [ZeroDivisionError("no pivot"), Killed()])
def test_what_always_crashes_is_parked_and_uses_no_attempt(
    site, homework, clock, monkeypatch, error
):
    made = homework(attempts=1)
    with monkeypatch.context() as patch:
        break_marking(patch, error)
        break_marking(patch, Crashed("status -11"), "mark_apart")
        submission = site.submit(made.work, site.wrong(made.work), grade=False)
        for _ in range(jobs.MOST_TRIES + 2):
            with suppress(Killed):
                sweep_later(site, clock)
    assert site.reload(submission).is_parked
    assert made.points() is None
    assert standing_of(site.session, made.work).attempts_left == 1
    assert "used no attempt" in text_of(site.client(made.student).get(made.url))
    site.submit(made.work, site.right(made.work))
    assert made.points() == 10


def test_staff_can_have_a_parked_submission_graded_as_of_its_time(
    site, homework, clock, monkeypatch
):
    made = homework(due_at=clock.now)
    with monkeypatch.context() as patch:
        break_marking(patch, ZeroDivisionError("no pivot"))
        site.submit(made.work, site.right(made.work))
        for _ in range(jobs.MOST_TRIES):
            sweep_later(site, clock)
    clock.advance(days=2)
    staff, course_url = site.client(site.instructor(made.course)), f"/courses/{made.course.slug}"
    assert "1 submission could not be graded" in text_of(staff.get(course_url))
    assert "ZeroDivisionError: no pivot" in text_of(staff.get(f"{course_url}/ungraded"))
    staff.post(f"{course_url}/ungraded")
    site.run_tasks()
    assert made.points() == 10


def test_the_tolerance_of_the_assignment_is_used(site, homework):
    for tolerance, points in ((None, 0), (Fraction(1, 10), 10)):
        made = homework(tolerance=tolerance, follow_through_credit=Fraction(0))
        site.submit(made.work, site.right(made.work, 1.06))
        assert made.points() == points


def test_a_tolerance_that_changes_during_the_solve_is_the_one_used(site, homework, monkeypatch):
    made, real_mark = homework(), grading.mark

    def mark_then_widen(*args, **options):
        change_settings(site.session, None, made.assignment, tolerance=Fraction(1, 10))
        site.session.commit()
        return real_mark(*args, **options)

    monkeypatch.setattr(grading, "mark", mark_then_widen)
    site.submit(made.work, site.right(made.work, 1.06))
    assert made.points() == 10
