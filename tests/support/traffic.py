"""Students who keep submitting over real HTTP while a test breaks things."""

import itertools
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field

import requests
from sqlalchemy import select

from grader.service.accounts.operations import start_session
from grader.service.submissions.models import GradingJob, Submission
from grader.service.submissions.standing import standing_of
from tests.support.builders import credentials
from tests.support.pages import answer_boxes, html
from tests.support.problems import CHOICE
from tests.support.waiting import wait_until

RECOVERY_SECONDS = 30
_PAUSE_SECONDS = 0.15


@dataclass
class Student:
    url: str
    work: object
    cookie: str
    csrf_token: str
    acknowledged: dict = field(default_factory=dict)  # what was typed, by submission id

    def post(self, typed):
        """The id of the submission, or None where it is refused."""
        with requests.Session() as http:
            http.trust_env = False
            response = http.post(
                f"{self.url}/work/{self.work.id}",
                answer_boxes(typed) | {"csrf_token": self.csrf_token},
                headers={"Cookie": self.cookie, "X-Fragment": "1"},
                timeout=60,
            )
        response.raise_for_status()
        accepted = html(response).div.get("data-accepted")
        return accepted and int(accepted)

    def submit(self, typed):
        """Again and again until it is acknowledged, as the page tells a student to."""

        def sent():
            with suppress(requests.RequestException):
                return self.post(typed)
            time.sleep(_PAUSE_SECONDS)
            return None

        submission_id = wait_until(sent, 180)
        self.acknowledged[submission_id] = typed
        return submission_id


class Traffic:
    def __init__(self, site, url):
        self._site, self._url = site, url
        self.course = site.course()
        self._assignment = site.assignment(self.course, [site.problem(CHOICE)])
        self._students, self._count = [], 0
        self._numbers = itertools.count()

    def student(self, assignment, enrollment=None):
        site = self._site
        enrollment = enrollment or site.student(self.course)
        token = start_session(site.session, enrollment.user)
        return Student(self._url, site.open(enrollment, assignment), *credentials(site.app, token))

    @contextmanager
    def flowing(self):
        """The block is a fault. It must leave the site's session to the students' thread."""
        stop = threading.Event()
        with ThreadPoolExecutor(1) as pool:
            self._flow = pool.submit(self._keep_submitting, stop)
            try:
                self.let_through(2)
                yield
                fault_ended = time.monotonic()
                self.let_through(2)
            finally:
                stop.set()
            self._flow.result()
        self._deadline = fault_ended + RECOVERY_SECONDS

    def let_through(self, count):
        wanted = self._count + count
        wait_until(lambda: self._count >= wanted or self._flow.done(), 180)

    def waiting(self):
        """The ids of the students' ungraded submissions."""
        ours = {key for student in list(self._students) for key in list(student.acknowledged)}
        with self._site.runtime.session() as session:
            return ours & set(session.scalars(select(GradingJob.submission_id)))

    def assert_graded_as_in_a_calm_run(self):
        wait_until(lambda: not self.waiting(), self._deadline - time.monotonic(), self.waiting)
        site = self._site
        for student in self._students:
            twin = site.open(site.student(self.course), self._assignment)
            twin.variant.drawn = student.work.variant.drawn
            for typed in student.acknowledged.values():
                site.submit(twin, typed)
            stored = select(Submission.id).filter_by(variant_id=student.work.variant.id)
            assert set(site.session.scalars(stored)) == set(student.acknowledged)
            assert self._outcome(student.work) == self._outcome(twin)
        self._students.clear()

    def assert_twenty_race_for_one_last_attempt(self):
        site, start = self._site, threading.Barrier(20)
        student = self.student(site.assignment(self.course, attempts=2))
        first = student.submit(site.wrong(student.work))

        def race(number):
            start.wait()
            return student.post({"AB": str(number)})

        with ThreadPoolExecutor(start.parties) as pool:
            [winner] = filter(None, pool.map(race, range(start.parties)))
        made = standing_of(site.session, student.work).submissions
        assert [submission.id for submission in made] == [first, winner]

    def _keep_submitting(self, stop):
        """Only the first answer to the choice counts, so each score depends on the order."""
        while not stop.is_set():
            student, number = self.student(self._assignment), next(self._numbers)
            self._students.append(student)
            right, wrong = self._site.right(student.work), self._site.wrong(student.work)
            for typed in (right | {"N": wrong["N"]}, wrong | {"N": right["N"]})[:: (-1) ** number]:
                student.submit(typed)
                self._count += 1
                stop.wait(_PAUSE_SECONDS)

    def _outcome(self, work):
        marks = [
            [(mark.question, mark.verdict, mark.diagnosis) for mark in submission.marks]
            for submission in standing_of(self._site.session, work).submissions
        ]
        assert all(marks)
        return marks, self._site.points(work.enrollment, self._assignment)
