"""A large course with a term's work in it, written straight into the database.

Its variants, answers and marks are real ones, of problems from all over the bank. Making 100,000
of them would take many minutes, so each problem has a few dozen, which its students share.
"""

import os
import random
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import timedelta
from itertools import cycle

import psycopg
from sqlalchemy import insert, make_url, text
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.assignments.models import Assignment
from grader.service.assignments.operations import create_assignment
from grader.service.bank.compiled import compiled
from grader.service.bank.models import ProblemVersion
from grader.service.bank.operations import built_in_files, newest_versions, sync_built_in
from grader.service.courses.models import Course, Enrollment, Section
from grader.service.database import is_sqlite
from grader.service.demo.past_work import as_typed, mistaken_answers
from grader.service.regrades.remarking import Judgement
from grader.service.submissions.answers import read_all
from grader.service.submissions.grading import mark_submission
from grader.service.submissions.issuing import shares_of
from grader.service.submissions.models import IssuedVariant, MarkedAnswer, Submission, Work
from grader.service.submissions.scores import rescore

POSTGRES_SERVER = os.environ.get("GRADER_TEST_POSTGRES_URL", "postgresql://localhost/postgres")

_TOPICS = ("vector", "truss", "frame", "friction")
_SECTIONS = 10
_MOST_ATTEMPTS = 5
_NEVER_START = 0.04
_END_RIGHT = 0.85


@dataclass(frozen=True)
class _Script:
    """A variant, and the attempts that a student makes at it."""

    drawn: dict
    shares: str
    attempts: list[tuple[dict, dict, list[Judgement]]]  # typed, read and marked


@contextmanager
def scratch_database() -> Iterator[str]:
    """The URL of a new PostgreSQL database, which is dropped afterwards."""
    name = f"grader_benchmark_{uuid.uuid4().hex}"
    with psycopg.connect(POSTGRES_SERVER, autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name} TEMPLATE template0 ENCODING 'UTF8'")
        try:
            yield make_url(POSTGRES_SERVER).set(database=name).render_as_string(False)
        finally:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")


def build_course(
    session: Session, students: int = 1000, assignments: int = 12, submissions: int = 100_000
) -> Course:
    """Each assignment has a problem of each topic. The first has a fifth problem too."""
    luck = random.Random(0)
    course = Course(slug=f"big-{uuid.uuid4().hex[:8]}", title="A large course")
    session.add(course)
    session.flush()
    sections = [Section(course_id=course.id, name=f"{n + 1:02}") for n in range(_SECTIONS)]
    roster = [
        Enrollment(
            course=course,
            section=sections[n % _SECTIONS],
            name=f"Student {luck.randrange(10_000):04}",
            email=f"{course.slug}-{n}@example.edu",
            student_id=f"{n:08}",
        )
        for n in range(students)
    ]
    session.add_all(roster)
    made = _add_assignments(session, course, assignments)
    starters = {
        assignment: [each for each in roster if luck.random() > _NEVER_START] for assignment in made
    }
    goes = sum(len(assignment.items) * len(each) for assignment, each in starters.items())
    attempts = iter(_share_out(submissions, goes, luck))
    for assignment in made:
        for item in assignment.items:
            counts = {each: next(attempts) for each in starters[assignment]}
            _add_work(session, assignment, item.id, item.problems[0].version, counts, luck)
        _analyse(session)
        rescore(session, assignment)
        session.commit()
    _analyse(session)
    session.commit()
    return course


def _add_assignments(session: Session, course: Course, count: int) -> list[Assignment]:
    """A week apart, with the last one still open. Their problems are spread over each topic."""
    if not (bank := newest_versions(session)):
        files = [[f for f in built_in_files() if f.parent.name == topic] for topic in _TOPICS]
        sync_built_in(session, [f for each in files for f in _spread(each, count + 1)])
        bank = newest_versions(session)
    by_topic = [_spread([v for v in bank if v.topic == topic], count + 1) for topic in _TOPICS]
    made = []
    for week in range(count):
        versions = [each[week] for each in by_topic] + ([by_topic[1][-1]] if week == 0 else [])
        due = clock.now() + timedelta(weeks=week - count + 1, days=3)
        made.append(
            create_assignment(
                session,
                None,
                course,
                f"Problem set {week + 1}",
                versions,
                is_published=True,
                due_at=due,
                late_until=due + timedelta(days=2),
                attempts=_MOST_ATTEMPTS,
            )
        )
    return made


def _spread(things: list, count: int) -> list:
    """Evenly spaced, and in an order that mixes the easy with the hard."""
    chosen = [things[n * len(things) // count] for n in range(count)]
    return random.Random(len(things)).sample(chosen, count)


def _share_out(submissions: int, goes: int, luck: random.Random) -> list[int]:
    if not goes <= submissions <= goes * _MOST_ATTEMPTS:
        raise ValueError(f"This class makes {goes:,} to {goes * _MOST_ATTEMPTS:,} submissions.")
    counts = [1] * goes
    for go in luck.sample([*range(goes)] * (_MOST_ATTEMPTS - 1), submissions - goes):
        counts[go] += 1
    return counts


def _script(version: ProblemVersion, count: int, luck: random.Random) -> _Script:
    variant = compiled(version).variant(seed=luck.randrange(2**32))
    references, history, attempts = variant.answers(), [], []
    for number in range(1, count + 1):
        is_right = number == count and luck.random() < _END_RIGHT
        values = (
            references if is_right else references | mistaken_answers(variant, references, luck)
        )
        typed = {each.name: as_typed(each, values[each.name]) for each in variant.questions}
        readings, _ = read_all(variant.questions, typed, None)
        read = {name: {"value": r.value, "shown": r.shown} for name, r in readings.items()}
        history.append(Submission(id=number, typed={name: typed[name] for name in read}))
        marks = mark_submission(variant, history[-1], history, None)
        attempts.append((history[-1].typed, read, list(map(Judgement.of, marks))))
    return _Script(variant.drawn, shares_of(variant), attempts)


def _add_work(
    session: Session,
    assignment: Assignment,
    item_id: int,
    version: ProblemVersion,
    counts: dict[Enrollment, int],
    luck: random.Random,
) -> None:
    kinds = {
        count: cycle([_script(version, count, luck) for _ in range(min(len(counts) // 20 + 1, 6))])
        for count in sorted(set(counts.values()))
    }
    scripts = [next(kinds[count]) for count in counts.values()]
    place = {"assignment_id": assignment.id, "item_id": item_id, "slot": 0}
    work_ids = _insert(session, Work, [{"enrollment_id": each.id, **place} for each in counts])
    variant_ids = _insert(
        session,
        IssuedVariant,
        [
            {"work_id": work, "version_id": version.id, "drawn": each.drawn, "shares": each.shares}
            for work, each in zip(work_ids, scripts, strict=True)
        ],
    )
    rows, marked = [], []
    for variant_id, script in zip(variant_ids, scripts, strict=True):
        at = assignment.due_at - timedelta(hours=luck.uniform(-10, 120))
        at = min(at, clock.now() - timedelta(hours=2))
        for typed, read, marks in script.attempts:
            at += timedelta(minutes=luck.uniform(2, 15))
            rows.append(
                {"variant_id": variant_id, "typed": typed, "read": read, "submitted_at": at}
            )
            marked.append(marks)
    ids = _insert(session, Submission, rows)
    session.connection().execute(
        insert(MarkedAnswer),
        [
            {"submission_id": submission_id, **mark._asdict()}
            for submission_id, marks in zip(ids, marked, strict=True)
            for mark in marks
        ],
    )


def _insert(session: Session, model: type, rows: list[dict]) -> list[int]:
    statement = insert(model).returning(model.id, sort_by_parameter_order=True)
    return list(session.connection().scalars(statement, rows))


def _analyse(session: Session) -> None:
    """As PostgreSQL does by itself for data that arrives over a term."""
    if not is_sqlite(session):
        session.execute(text("ANALYZE"))
