"""A course of logged-in students, and what each of them will type.

Variants are drawn and solved beforehand, or the load would be doing the site's own work beside it.
"""

import random
from collections import deque
from dataclasses import dataclass
from datetime import timedelta
from functools import cache
from itertools import count
from urllib.parse import urlencode, urlsplit

import numpy as np
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from grader.problems import Problem, Question
from grader.service import clock
from grader.service.accounts.models import User
from grader.service.accounts.operations import start_session
from grader.service.app import create_app
from grader.service.assignments.models import Assignment
from grader.service.assignments.operations import create_assignment
from grader.service.assignments.ready_made import built_in_by_path, ready_sets
from grader.service.bank.compiled import compiled
from grader.service.bank.models import ProblemVersion
from grader.service.courses.models import Course, Enrollment
from grader.service.runtime import Runtime
from grader.service.submissions.issuing import shares_of
from grader.service.submissions.models import GradingJob, IssuedVariant, Work
from tests.support.builders import credentials, typed_answer
from tests.support.pages import answer_boxes

_WRONG_SHARE = 0.3


@dataclass(frozen=True)
class Draw:
    drawn: dict
    shares: str
    attempts: list[str]  # as forms: any wrong ones, then the right one


@dataclass(frozen=True)
class Turn:
    work_path: str
    form: str
    is_right: bool
    assignment_path: str
    new_problem: str  # the link to one that this student has never opened


@dataclass(frozen=True)
class Student:
    headers: str
    turns: deque[Turn]


class Classroom:
    def __init__(self, runtime: Runtime, size: int) -> None:
        self.runtime, self._app = runtime, create_app(runtime)
        self._titles = (f"Homework {number}" for number in count(1))
        self.assignment_ids: list[int] = []
        with runtime.session() as session:
            course = Course(slug="statics", title="Statics", time_zone="America/Chicago")
            people = [
                Enrollment(course=course, name=name, user=User(name=name, username=name))
                for name in (f"student{number}" for number in range(size))
            ]
            session.add_all(people)
            tokens = {person: start_session(session, person.user) for person in people}
            session.commit()
        self._course_id = course.id
        self._logins = {person.id: self._logged_in(token) for person, token in tokens.items()}

    def new_homework(self, problems_each: int) -> list[Student]:
        """One problem from each of the term's ready-made sets. Students start at different ones."""
        with self.runtime.session() as session:
            bank = built_in_by_path(session)
            versions = [bank[each.items[len(each.items) // 2][0]] for each in ready_sets()]
            assignment, unopened = (self._assign(session, versions) for _ in range(2))
            opened = []
            for person in self._logins:
                for step in range(problems_each):
                    place = (person + step) % len(versions)
                    draw = _draw(compiled(versions[place]), seed=person)
                    work = Work(
                        enrollment_id=person,
                        assignment_id=assignment.id,
                        item_id=assignment.items[place].id,
                        slot=0,
                        variants=[
                            IssuedVariant(
                                version=versions[place], drawn=draw.drawn, shares=draw.shares
                            )
                        ],
                    )
                    session.add(work)
                    opened.append((work, draw, (place + 1) % len(versions) + 1))
            session.commit()
        students = {person: Student(login[0], deque()) for person, login in self._logins.items()}
        for work, draw, following in opened:
            _, csrf_token = self._logins[work.enrollment_id]
            students[work.enrollment_id].turns.extend(
                Turn(
                    work_path=f"/work/{work.id}",
                    form=f"csrf_token={csrf_token}&variant={work.variant.id}&{attempt}",
                    is_right=attempt is draw.attempts[-1],
                    assignment_path=f"/assignments/{assignment.id}",
                    new_problem=f"/assignments/{unopened.id}/problems/{following}",
                )
                for attempt in draw.attempts
            )
        return list(students.values())

    def ungraded(self) -> int:
        with Session(self.runtime.engine) as session:
            return session.scalar(select(func.count()).select_from(GradingJob))

    def _assign(self, session: Session, versions: list[ProblemVersion]) -> Assignment:
        course, title = session.get(Course, self._course_id), next(self._titles)
        settings = {"is_published": True, "due_at": clock.now() + timedelta(hours=1)}
        assignment = create_assignment(session, None, course, title, versions, **settings)
        self.assignment_ids.append(assignment.id)
        return assignment

    def _logged_in(self, token: str) -> tuple[str, str]:
        """The headers of a browser that has logged in, and the token in its forms."""
        cookie, csrf_token = credentials(self._app, token)
        address = self.runtime.settings.public_url or "http://127.0.0.1"
        headers = {"Host": urlsplit(address).netloc, "Referer": f"{address}/", "Cookie": cookie}
        return "".join(f"{name}: {text}\r\n" for name, text in headers.items()), csrf_token


@cache
def _draw(problem: Problem, seed: int) -> Draw:
    variant, luck = problem.variant(seed), random.Random(f"{problem.title} {seed}")
    references = variant.answers()

    def form(wrong: list[Question], factor: float = 1) -> str:
        typed = {
            each.name: typed_answer(each, references[each.name], factor if each in wrong else 1)
            for each in variant.questions
        }
        return urlencode(answer_boxes(typed), doseq=True)

    # A factor that no known mistake explains is the dearest to diagnose: every one is tried.
    measured = [
        each
        for each in variant.questions
        if each.kind == "number" and np.abs(references[each.name]).max() > 1e-6
    ]
    attempts: dict[str, None] = {}
    while measured and luck.random() < _WRONG_SHARE:
        factor = -1 if luck.random() < 0.25 else luck.uniform(1.1, 1.9)
        attempts[form(luck.sample(measured, luck.randint(1, len(measured))), factor)] = None
    right = form([])
    attempts.pop(right, None)
    return Draw(variant.drawn, shares_of(variant), [*attempts, right])
