"""A regrade under the faults of a queue, and beside students who go on working."""

from dataclasses import replace
from fractions import Fraction

import pytest
from sqlalchemy import func, select
from sqlalchemy.exc import OperationalError

from grader.problems import ProblemError
from grader.service.assignments.operations import change_settings
from grader.service.courses.models import AuditEntry
from grader.service.regrades import batch, remarking, running
from grader.service.regrades.models import Stage
from grader.service.regrades.operations import discard_regrade
from grader.service.regrades.summary import summary_of
from grader.service.submissions import issuing
from grader.service.submissions.locks import lock_students
from grader.service.submissions.models import Work
from grader.service.worker import run_task
from tests.service.regrades.faulty import FaultyCourse
from tests.support.waiting import wait_until


class Killed(BaseException):
    """Nothing in a worker can catch it."""


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(running, "PEOPLE_IN_A_BATCH", 2)


def once_before(monkeypatch, owner, name, interruption):
    real = getattr(owner, name)

    def interrupted(*args, **kwargs):
        monkeypatch.setattr(owner, name, real)
        interruption()
        return real(*args, **kwargs)

    monkeypatch.setattr(owner, name, interrupted)


def raising(error):
    def fail(*_, **__):
        raise error

    return fail


def scores_audited(site):
    return site.session.scalar(select(func.count()).where(AuditEntry.action == "regrade.score"))


def test_progress_is_saved_batch_by_batch_and_a_sweep_covers_for_lost_messages(site):
    made = FaultyCourse(site)
    works = [made.wronged() for _ in range(3)]
    regrade, progress = made.start(made.fix()), []
    while site.reload(regrade).is_running:
        site.published.clear()
        site.sweep()
        ((task, args, kwargs),) = site.published
        run_task(site.runtime, task, *args, **kwargs)
        progress.append(site.reload(regrade).done)
    assert progress == sorted(progress)
    assert progress[0] < progress[-1] == 4
    assert len(made.changes(regrade)) == len(works)


def test_a_batch_that_two_workers_do_is_saved_once(any_site, clock, monkeypatch):
    made = FaultyCourse(any_site)
    works = [made.wronged() for _ in range(3)]
    regrade = made.apply(made.preview(made.fix()), run=False)

    def another_worker_does_it_all():
        clock.advance(minutes=1)
        with any_site.runtime.session() as session:
            while running.advance_one(session):
                session.expunge_all()

    once_before(monkeypatch, batch, "lock_students", another_worker_does_it_all)
    any_site.published *= 2
    any_site.run_tasks()
    assert (made.points(*works), scores_audited(any_site)) == ([10, 10, 10], 3)
    assert list(made.changes(any_site.reload(regrade)).values()) == [(5, 10)] * 3


def test_a_worker_that_dies_in_the_middle_of_a_write_loses_nothing(any_site, clock, monkeypatch):
    made = FaultyCourse(any_site)
    works = [made.wronged() for _ in range(3)]
    regrade = made.apply(made.preview(made.fix()), run=False)
    once_before(monkeypatch, batch, "rescore_locked", raising(Killed()))
    with pytest.raises(Killed):
        any_site.run_tasks()
    assert [made.standing(work).points for work in works] == made.points(*works) == [5, 5, 5]
    clock.advance(seconds=running.CLAIM_LASTS.total_seconds())
    any_site.sweep()
    any_site.run_tasks()
    assert any_site.reload(regrade).stage is Stage.APPLIED
    assert (made.points(*works), scores_audited(any_site)) == ([10, 10, 10], 3)


def test_an_answer_graded_while_a_batch_is_being_marked_is_not_missed(any_site, monkeypatch):
    made = FaultyCourse(any_site)
    work = made.opened()
    any_site.submit(work, any_site.wrong(work))
    typed = made.right_by_the_statics(work)
    made.apply(made.preview(made.fix()), run=False)
    once_before(monkeypatch, batch, "lock_students", lambda: any_site.submit(work, typed))
    any_site.run_tasks()
    assert made.points(work) == [10]


def test_no_lock_is_held_while_it_solves_or_rests(any_site, monkeypatch):
    made = FaultyCourse(any_site)
    work, locked = made.wronged(), []

    def lock_without_waiting(*_):
        with any_site.runtime.session() as session:
            is_file = any_site.runtime.engine.dialect.name == "sqlite"
            session.connection().exec_driver_sql(
                "PRAGMA busy_timeout = 1" if is_file else "SET LOCAL lock_timeout = 1"
            )
            locked.extend(lock_students(session, made.course.id, [work.enrollment_id]))

    regrade = made.preview(made.fix())
    any_site.submit(work, any_site.wrong(work))
    monkeypatch.setattr(running.Pace, "rest", lock_without_waiting)
    assert made.apply(regrade).stage is Stage.APPLIED
    assert len(locked) > 1


def test_applying_solves_nothing_that_the_preview_solved(site, monkeypatch):
    made = FaultyCourse(site)
    work = made.wronged()
    regrade = made.preview(made.fix())
    monkeypatch.setattr(batch, "propose", raising(Killed()))
    made.apply(regrade)
    assert made.points(work) == [10]


def test_someone_who_opens_the_old_version_as_it_is_replaced_is_moved_too(site, monkeypatch):
    made = FaultyCourse(site)
    student, fixed = site.student(made.course), made.fix()
    (stale,) = issuing.slots_of(site.session, made.assignment, student)

    def open_it():
        issuing.open_slot(site.session, made.assignment, student, stale)
        site.session.commit()

    regrade = made.preview(fixed)
    once_before(monkeypatch, running, "left_behind", open_it)
    made.apply(regrade)
    assert site.session.scalars(select(Work)).one().variant.version == fixed


def test_a_discarded_preview_is_not_brought_back_by_the_batch_in_hand(site, monkeypatch):
    made = FaultyCourse(site)
    made.wronged()
    regrade = made.start(made.fix())

    def discard():
        discard_regrade(site.session, None, regrade)
        site.session.commit()

    once_before(monkeypatch, batch, "propose", discard)
    site.run_tasks()
    assert (site.reload(regrade).stage, made.changes(regrade)) == (Stage.DISCARDED, {})


@pytest.mark.parametrize("error", [ProblemError("It is singular."), ZeroDivisionError()])
def test_a_variant_that_cannot_be_solved_keeps_its_marks_and_stops_nobody(site, monkeypatch, error):
    made = FaultyCourse(site)
    broken, other = made.wronged(), made.wronged()
    real = remarking.mark_submission

    def mark(variant, submission, *rest, **options):
        is_broken = submission.variant_id == broken.variants[0].id
        return (raising(error) if is_broken else real)(variant, submission, *rest, **options)

    monkeypatch.setattr(remarking, "mark_submission", mark)
    regrade = made.regrade(made.fix())
    assert (regrade.stage, made.points(broken, other)) == (Stage.APPLIED, [5, 10])
    assert [c.outcome.failures for c in summary_of(site.session, regrade).notable] == [1, 0]


def test_a_batch_that_always_fails_stops_the_regrade_and_says_why(site, monkeypatch):
    made = FaultyCourse(site)
    monkeypatch.setattr(running, "Batch", raising(ValueError("Out of order")))
    regrade = made.preview()
    assert (regrade.stage, regrade.error) == (Stage.STOPPED, "ValueError: Out of order")


def test_lost_connections_never_stop_a_regrade(site, monkeypatch):
    made = FaultyCourse(site)
    regrade = made.start()
    with monkeypatch.context() as patch:
        patch.setattr(running, "Batch", raising(OperationalError("", {}, Exception())))
        for _ in range(running.MOST_TRIES + 1):
            with pytest.raises(OperationalError):
                running.advance_one(site.session)
    site.run_tasks()
    assert site.reload(regrade).stage is Stage.READY


def test_a_batch_that_always_kills_its_worker_stops_the_regrade(site, clock, monkeypatch):
    made = FaultyCourse(site)
    monkeypatch.setattr(running, "Batch", raising(Killed()))
    regrade = made.start()
    for _ in range(running.MOST_TRIES):
        with pytest.raises(Killed):
            site.run_tasks()
        clock.advance(minutes=1)
        site.sweep()
    site.run_tasks()
    assert site.reload(regrade).stage is Stage.STOPPED


def test_a_change_of_tolerance_stops_a_regrade_that_would_undo_it(site):
    made = FaultyCourse(site)
    regrade = made.apply(made.preview(), run=False)
    change_settings(site.session, None, made.assignment, tolerance=Fraction(1, 50))
    site.session.commit()
    site.run_tasks()
    assert site.reload(regrade).error == "The tolerance was changed while it ran."


def is_anyone_waiting_for_a_lock(site):
    query = "SELECT 1 FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND datname = "
    with site.runtime.engine.connect() as connection:
        return connection.exec_driver_sql(f"{query} current_database()").first()


def test_it_goes_on_after_a_real_worker_is_killed_in_a_batch(
    postgres_site, redis_server, processes
):
    site = postgres_site
    made = FaultyCourse(site)
    works = [made.wronged() for _ in range(3)]
    regrade = made.apply(made.preview(made.fix()), run=False)
    settings = replace(site.settings, broker_url=redis_server.url)
    with site.runtime.session() as blocker:
        lock_students(blocker, made.course.id, [works[-1].enrollment_id])
        worker = processes.worker(settings, "--queue", "background")
        wait_until(lambda: is_anyone_waiting_for_a_lock(site), 180, worker.output)
        worker.kill()
    site.reload(regrade).free_at = regrade.created_at  # as when its claim has run out
    site.session.commit()
    site.run_tasks()
    assert site.reload(regrade).stage is Stage.APPLIED
    assert (made.points(*works), scores_audited(site)) == ([10, 10, 10], 3)
