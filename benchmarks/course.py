"""Staff pages, exports and a regrade in a course of 1,000 students and 100,000 submissions.

It builds that course, and one a tenth of its size, each in a PostgreSQL database of its own. Pages
are fetched through the whole Flask application, without a network. The regrade runs its real tasks
one after another, after a change of tolerance and an edit to one of the assignment's five problems,
and is timed from the request for a preview to the last score applied.
"""

import logging
import statistics
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from fractions import Fraction

import click
from flask import url_for
from sqlalchemy import event, func, select
from sqlalchemy.orm import Session

from benchmarks.big_course import build_course, scratch_database
from grader.service.accounts.operations import create_user, start_session
from grader.service.app import create_app
from grader.service.assignments.lookup import assignments_of
from grader.service.assignments.models import Assignment
from grader.service.assignments.operations import change_settings
from grader.service.bank.operations import add_version
from grader.service.courses.models import Course, Role
from grader.service.courses.operations import enroll
from grader.service.regrades.models import Stage
from grader.service.regrades.operations import apply_regrade, start_regrade
from grader.service.regrades.summary import summary_of
from grader.service.reports.answers import submissions_for_credit
from grader.service.reports.operations import start_lead_search
from grader.service.runtime import Runtime
from grader.service.schema import migrate
from grader.service.settings import Settings
from grader.service.submissions.models import Work
from grader.service.worker import run_task

PAGE_SECONDS, EXPORT_SECONDS, REGRADE_SECONDS, REGRADE_SUBMISSIONS = 1, 3, 60, 10_000
# Ten times the data may cost a little over ten times as much, for the noise in a small timing.
MOST_GROWTH = 12


@dataclass(frozen=True)
class Cost:
    seconds: float
    own_cpu_seconds: float  # without the database's
    megabytes: float  # the most that Python held at once, over what it held before
    limit: float
    queries: int | None = None


class Site:
    def __init__(self, runtime: Runtime, session: Session, course: Course) -> None:
        self.runtime, self.session, self.course = runtime, session, course
        self.app, self._published = create_app(runtime), []
        runtime.broker.publish = lambda *message: self._published.append(message)
        instructor = create_user(session, "An instructor")
        enroll(session, course, instructor, Role.INSTRUCTOR)
        self._client = self.app.test_client()
        with self._client.session_transaction() as cookie:
            cookie["login"] = start_session(session, instructor)
        session.commit()

    def run_tasks(self) -> None:
        self.session.commit()
        while self._published:
            task, args, kwargs = self._published.pop()
            run_task(self.runtime, task, *args, **kwargs)
        self.session.expire_all()

    def cost_of_page(self, runs: int, endpoint: str, **arguments: object) -> Cost:
        with self.app.test_request_context():
            path = url_for(endpoint, **arguments)
        statements = []

        def fetch() -> None:
            statements.clear()
            status = self._client.get(path).status_code
            assert status == 200, f"{path} gave {status}"

        def count(connection: object, cursor: object, statement: str, *_: object) -> None:
            if statement.startswith("SELECT"):  # now and then a request also saves the metrics
                statements.append(statement)

        event.listen(self.runtime.engine, "before_cursor_execute", count)
        fetch()
        times = [timed(fetch) for _ in range(runs)]
        megabytes = peak_megabytes(fetch)
        event.remove(self.runtime.engine, "before_cursor_execute", count)
        limit = EXPORT_SECONDS if endpoint.startswith("exports.") else PAGE_SECONDS
        return Cost(
            *map(statistics.median, zip(*times, strict=True)), megabytes, limit, len(statements)
        )


def timed(job: Callable[[], None]) -> tuple[float, float]:
    wall, cpu = time.perf_counter(), time.process_time()
    job()
    return time.perf_counter() - wall, time.process_time() - cpu


def peak_megabytes(job: Callable[[], None]) -> float:
    """In a run of its own, since tracing slows it."""
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


@contextmanager
def site_with(students: int, assignments: int, submissions: int) -> Iterator[Site]:
    with scratch_database() as url, tempfile.TemporaryDirectory() as folder:
        settings = Settings.from_environment({"GRADER_DATA": folder, "GRADER_DATABASE_URL": url})
        with closing(Runtime(settings)) as runtime:
            migrate(runtime.engine)
            with runtime.session() as session:
                course = build_course(session, students, assignments, submissions)
                yield Site(runtime, session, course)


def regrade(site: Site, assignment: Assignment, tolerance: Fraction | None) -> int:
    """With this tolerance, and with a new version of one problem. Gives the regrade's id."""
    change_settings(site.session, None, assignment, tolerance=tolerance)
    old = assignment.items[1].problems[0].version
    new = add_version(site.session, old.problem, f"{old.text}# Edited\n", is_checked=True)
    started = start_regrade(site.session, None, assignment, [new])
    site.run_tasks()
    apply_regrade(site.session, None, started)
    site.run_tasks()
    summary = summary_of(site.session, started)
    assert started.stage is Stage.APPLIED, started.error
    assert sum(each.outcome.changed_answers for each in summary.changes), "It changed nothing."
    return started.id


def measure(site: Site, runs: int) -> dict[str, Cost]:
    first = assignments_of(site.session, site.course.id)[0]
    count = submissions_for_credit(func.count()).where(Work.assignment_id == first.id)
    submissions = site.session.scalar(count)
    click.echo(f"       the regrade marks {submissions:,} submissions")
    ids = []
    seconds = timed(lambda: ids.append(regrade(site, first, Fraction(3, 100))))
    megabytes = peak_megabytes(lambda: regrade(site, first, None))
    costs = {
        "regrade": Cost(*seconds, megabytes, REGRADE_SECONDS * submissions / REGRADE_SUBMISSIONS)
    }

    start_lead_search(site.session, first)
    click.echo(f"       the search for shared answers takes {timed(site.run_tasks)[0]:.1f} s")
    student = site.session.scalar(select(Work.enrollment_id).filter_by(assignment_id=first.id))
    site.session.commit()
    course, assignment = {"slug": site.course.slug}, {"assignment_id": first.id}
    pages = {
        "gradebook": ("gradebook.index", course),
        "gradebook, all rows, sorted": (
            "gradebook.index",
            course | {"page": "all", "sort": "-average"},
        ),
        "one student's work": ("gradebook.work", assignment | {"enrollment_id": student}),
        "extensions": ("gradebook.extensions", assignment),
        "audit log": ("gradebook.audit_log", course),
        "list of regrades": ("regrades.index", course),
        "who gained and lost": ("regrades.show", {"regrade_id": ids[0]}),
        "course report": ("reports.index", course),
        "skills report": ("reports.skills", course),
        "assignment report": ("reports.assignment", assignment),
        "shared answers": ("reports.leads", assignment),
        "export as CSV": ("exports.plain", course | {"kind": "csv"}),
        "export as XLSX": ("exports.plain", course | {"kind": "xlsx"}),
        "export for Canvas": ("exports.without_download", course | {"lms": "canvas"}),
        "export by question, CSV": ("exports.plain", course | {"kind": "csv", "by": "question"}),
        "export by question, XLSX": ("exports.plain", course | {"kind": "xlsx", "by": "question"}),
    }
    for name, (endpoint, arguments) in pages.items():
        costs[name] = site.cost_of_page(runs, endpoint, **arguments)
    return costs


@click.command()
@click.option("--quick", is_flag=True, help="A small course, to see that it runs.")
def main(quick: bool) -> None:
    students, assignments, runs = (100, 2, 1) if quick else (1000, 12, 5)
    submissions = 1700 if quick else 100_000
    logging.disable(logging.INFO)
    sizes, met = [], []
    for part in (10, 1):
        click.echo(f"{students // part:,} students and {submissions // part:,} submissions:")
        with site_with(students // part, assignments, submissions // part) as site:
            sizes.append(measure(site, runs))

    def report(words: str, is_met: bool) -> None:
        met.append(is_met)
        click.echo(f"{'met   ' if is_met else 'MISSED'} {words}")

    tenth, whole = sizes
    for name, cost in whole.items():
        words = f"{name}: {cost.seconds:.2f} s, with {cost.own_cpu_seconds:.2f} s of CPU in Python"
        report(f"{words} (under {cost.limit:.3g} s)", cost.seconds < cost.limit)
        small = tenth[name]
        slower, larger = cost.seconds / small.seconds, cost.megabytes / small.megabytes
        words = (
            f"  from a tenth: time × {slower:.1f}, memory × {larger:.1f} to {cost.megabytes:.1f} MB"
        )
        report(f"{words} (at most × {MOST_GROWTH})", max(slower, larger) <= MOST_GROWTH)
        if cost.queries is not None:
            words = f"  {cost.queries} queries, and {small.queries} at a tenth (no more)"
            report(words, cost.queries <= small.queries)
    sys.exit(not (quick or all(met)))


if __name__ == "__main__":
    main()
