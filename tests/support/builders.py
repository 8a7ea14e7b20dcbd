"""A whole site in the test's own process, and short ways to put things in it."""

import itertools
from collections import defaultdict
from contextlib import contextmanager
from dataclasses import replace
from functools import cache, cached_property

import flask
from alembic import command
from flask.testing import FlaskClient
from flask_wtf.csrf import generate_csrf
from itsdangerous import URLSafeTimedSerializer
from sqlalchemy import event

from grader.service.accounts.operations import create_user, start_session
from grader.service.accounts.passwords import hash_password
from grader.service.app import create_app
from grader.service.assignments.operations import create_assignment, free_title
from grader.service.bank.models import BankProblem
from grader.service.bank.operations import add_version
from grader.service.courses.models import Course, Role, Section
from grader.service.courses.operations import enroll
from grader.service.database import Base
from grader.service.queue import SWEEPS
from grader.service.runtime import Runtime
from grader.service.schema import alembic_config
from grader.service.submissions import issuing
from grader.service.submissions.models import Score
from grader.service.submissions.operations import submit
from grader.service.submissions.standing import load_histories
from grader.service.worker import run_task
from tests.support.problems import BRACKET
from tests.support.site import PASSWORD

_password_hash = cache(lambda: hash_password(PASSWORD))


# Compiling routes and templates would be most of a test's time, so a site that closes leaves its
# application to the next one that has the same settings.
_IDLE_APPS = defaultdict(list)


class Client(FlaskClient):
    """Sends its CSRF token, as the site's forms do, unless told `csrf=False`."""

    def post(self, *args, csrf=True, **options):
        if csrf:
            with self.session_transaction() as cookie:
                secret = cookie.setdefault("csrf_token", "the test's own")
            signer = URLSafeTimedSerializer(self.application.secret_key, salt="wtf-csrf-token")
            token, data = signer.dumps(secret), options.get("data", {})
            options["headers"] = {"X-CSRFToken": token, **options.get("headers", {})}
            if "json" not in options and isinstance(data, dict):
                options["data"] = {"csrf_token": token, **data}
        return super().post(*args, **options)


class Site:
    """Published tasks wait in `published` until `run_tasks`. Every builder commits."""

    def __init__(self, settings):
        self.settings = settings
        self.runtime = Runtime(settings)
        self.session = self.runtime.session()
        self.published = []
        self.runtime.broker.publish = lambda *message: self.published.append(message)
        self._numbers = itertools.count(1)
        self._give_app_back = lambda: None

    def create_tables(self):
        with self.runtime.engine.begin() as connection:
            Base.metadata.create_all(connection, checkfirst=False)
            command.stamp(alembic_config(connection), "head")

    def close(self):
        self.session.close()
        self.runtime.close()
        self._give_app_back()
        self._give_app_back = lambda: None

    @cached_property
    def app(self):
        settings = self.runtime.settings
        idle = _IDLE_APPS[replace(settings, data=None, database_url="")]
        app = idle.pop() if idle else create_app(self.runtime)
        config = dict(app.config)

        def give_back():
            app.config.update(config)
            idle.append(app)

        self._give_app_back = give_back
        app.extensions["grader"] = self.runtime
        app.config.update(TESTING=True, SECRET_KEY=settings.secret_key)
        app.test_client_class = Client
        return app

    def client(self, who=None):
        client = self.app.test_client()
        if who is not None:
            token = self._saved(start_session(self.session, getattr(who, "user", who)))
            with client.session_transaction() as cookie:
                cookie["login"] = token
        return client

    def user(self, name=None, **fields):
        number = next(self._numbers)
        fields = {
            "email": f"person{number}@example.edu",
            "username": f"person{number}",
            "password_hash": _password_hash(),
        } | fields
        return self._saved(create_user(self.session, name or f"Person {number:03}", **fields))

    def course(self, **fields):
        slug = f"statics-{next(self._numbers)}"
        course = Course(**{"slug": slug, "title": "Statics", "time_zone": "UTC"} | fields)
        self.session.add(course)
        return self._saved(course)

    def section(self, course, name):
        section = Section(course_id=course.id, name=name)
        self.session.add(section)
        return self._saved(section)

    def member(self, course, role, user=None, section=None, **fields):
        user = user or self.user(fields.get("name"))
        enrollment = enroll(self.session, course, user, role, section=section)
        for name, value in fields.items():
            setattr(enrollment, name, value)
        return self._saved(enrollment)

    def student(self, course, section=None, **fields):
        return self.member(course, Role.STUDENT, section=section, **fields)

    def instructor(self, course, **fields):
        return self.member(course, Role.INSTRUCTOR, **fields)

    def problem(self, text=BRACKET, course=None):
        """A built-in problem, or the course's own."""
        path = None if course else f"test/{next(self._numbers)}"
        problem = BankProblem(path=path, course_id=course and course.id)
        return self._saved(add_version(self.session, problem, text, is_checked=True))

    def assignment(self, course, versions=None, title=None, **settings):
        title = title or free_title(self.session, course.id, "Homework")
        versions = [self.problem()] if versions is None else versions
        settings = {"is_published": True} | settings
        made = create_assignment(self.session, None, course, title, versions, **settings)
        return self._saved(made)

    def open(self, student, assignment, number=1):
        slot = issuing.slots_of(self.session, assignment, student)[number - 1]
        work = self._saved(issuing.open_slot(self.session, assignment, student, slot))
        return self._saved(issuing.current_standing(self.session, work).work)

    def right(self, work, factor=1):
        """The references as a student would type them, each number times `factor`."""
        variant = issuing.restore(work.variant)
        references = variant.answers()
        return {
            each.name: typed_answer(each, references[each.name], factor)
            for each in variant.questions
        }

    def wrong(self, work):
        """Wrong by no known mistake, and different each time."""
        return self.right(work, lambda: 1.7 + next(self._numbers) * 0.13)

    def submit(self, work, typed, grade=True):
        submission = self._saved(submit(self.session, work.variant, typed)).submission
        if grade:
            self.run_tasks()
            load_histories(self.session, [work])
            self.session.commit()
        return submission

    def points(self, student, assignment):
        with self.runtime.session() as session:
            score = session.get(Score, (assignment.id, student.id))
            return score and score.points

    def reload(self, record):
        self.session.expire_all()
        self.session.refresh(record)
        return record

    def run_tasks(self):
        while self.published:
            task, args, kwargs = self.published.pop(0)
            run_task(self.runtime, task, *args, **kwargs)

    def sweep(self):
        for sweep in SWEEPS:
            with self.runtime.session() as session:
                sweep.run(session)
                session.commit()

    @contextmanager
    def queries(self):
        statements = []

        def record(connection, cursor, statement, *_):
            statements.append(statement)

        event.listen(self.runtime.engine, "before_cursor_execute", record)
        try:
            yield statements
        finally:
            event.remove(self.runtime.engine, "before_cursor_execute", record)

    def _saved(self, value):
        self.session.commit()
        return value


def credentials(app, login_token):
    """The cookie of a browser that has logged in, and the token in its forms."""
    with app.test_request_context():
        flask.session["login"], csrf_token = login_token, generate_csrf()
        signed = app.session_interface.get_signing_serializer(app).dumps(dict(flask.session))
    return f"{app.config['SESSION_COOKIE_NAME']}={signed}", csrf_token


def typed_answer(question, reference, factor):
    if question.kind == "choice":
        if isinstance(reference, bool):
            reference = "yes" if reference else "no"
        if factor != 1:
            reference = next(each for each in question.choices if each != reference)
        return [reference] if question.several and isinstance(reference, str) else reference
    times = factor() if callable(factor) else factor
    if question.size:
        return f"({', '.join(f'{each * times:.6g}' for each in reference)})"
    return f"{reference * times:.6g}"
