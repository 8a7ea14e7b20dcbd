"""Visits every page of the site without a browser, and keeps each as it was sent."""

from contextlib import contextmanager
from dataclasses import dataclass
from datetime import timedelta
from unittest.mock import patch

import flask

from grader.service import clock
from grader.service.assignments.accommodations import grant_extension
from grader.service.assignments.models import Feedback
from grader.service.assignments.operations import append_item
from tests.service.access.table import PUBLIC, ROUTES, Rule
from tests.service.access.world import World
from tests.service.lms.lti.connected import FRAME, Connected, press
from tests.spreadsheets import ROSTERS
from tests.support.pages import answer_boxes
from tests.support.people import Classroom
from tests.support.problems import BRACKET, CHOICE, VECTOR
from tests.support.site import PASSWORD


@dataclass(frozen=True)
class Page:
    request: str
    markup: str
    templates: frozenset


def every_page(site, lms):
    with _recording(site.app) as pages:
        _before_there_is_a_course(site)
        _what_each_address_shows(site)
        _a_students_work(site)
        _what_forms_lead_to(site)
        _launches(Connected(site, lms))
    return list({(page.request, page.templates): page for page in pages}.values())


@contextmanager
def _recording(app):
    pages, loaded, load = [], set(), app.jinja_env.get_template

    def note(name, *arguments):
        loaded.add(name)
        return load(name, *arguments)

    def keep(_, response):
        if response.mimetype == "text/html" and b"</main>" in response.data:
            request = f"{flask.request.method} {flask.request.path}"
            pages.append(Page(request, response.data.decode(), frozenset(loaded)))
        loaded.clear()

    noting = patch.object(app.jinja_env, "get_template", note)
    with noting, flask.request_finished.connected_to(keep, app):
        yield pages


def _before_there_is_a_course(site):
    site.client().get(f"/setup/{site.settings.secret('setup-token')}")


def _what_each_address_shows(site):
    """The table of access has every route, so a new page is visited without being named here."""
    world = World(site)
    for route in site.app.url_map.iter_rules():
        rule = ROUTES[route.endpoint]
        rule = rule if isinstance(rule, Rule) else Rule(rule)
        roles = ["anonymous"] if rule.who == PUBLIC else ["instructor", "student", "administrator"]
        role = next((each for each in roles if each in rule.who), None)
        if role and "GET" in route.methods:
            world.visit(role, "GET", world.path(route, rule.arguments))
    world.close()


def _a_students_work(site):
    course = site.course()
    student, instructor = site.student(course), site.client(site.instructor(course))
    due = clock.now() + timedelta(days=3)
    versions = [site.problem(text) for text in (BRACKET, VECTOR, CHOICE)]
    assignment = site.assignment(course, versions, due_at=due, attempts=2, feedback=Feedback.HINTS)
    append_item(site.session, assignment, [site.problem(), site.problem()])
    grant_extension(site.session, None, assignment, student, extra_attempts=1)
    truss, vector, choice = (site.open(student, assignment, number) for number in (1, 2, 3))
    site.submit(truss, site.right(truss) | {"AB": site.right(truss, -1)["AB"]})
    site.submit(choice, site.right(choice))
    client = site.client(student)
    client.get(f"/courses/{course.slug}")
    client.get(f"/assignments/{assignment.id}")
    client.post(f"/work/{truss.id}/hints", data={"hint": 1}, follow_redirects=True)
    client.post(f"/work/{vector.id}", data=answer_boxes({"R": "north"}))
    client.get(f"/work/{choice.id}")
    site.submit(truss, site.right(truss))
    client.post(f"/work/{truss.id}/solution", follow_redirects=True)
    for path in ("edit", "extensions", "print/1/handouts"):
        instructor.get(f"/assignments/{assignment.id}/{path}")


def _what_forms_lead_to(site):
    room = Classroom(site)
    course = f"/courses/{room.course.slug}"
    room.client.get(course)
    room.client.get("/no-such-page")
    homework = site.assignment(room.course, title="Homework 1")
    site.student(room.course, name="Lena Left")
    room.import_list((ROSTERS / "canvas_gradebook.csv").read_bytes())
    work = site.open(room.row(username="imunoz"), homework)
    site.submit(work, site.right(work))
    with (ROSTERS / "moodle_grades.csv").open("rb") as grades:
        room.client.post(f"{course}/export", data={"file": grades})
    for versions in (None, []):
        draft = site.assignment(room.course, versions, is_published=False)
        room.client.get(f"/assignments/{draft.id}/edit")
    room.link(room.row(username="imunoz"))
    room.join_by_code("al@example.edu")
    room.client.get(room.people)
    room.client.get(f"{room.people}/{room.row(email='al@example.edu').id}")
    room.client.post(f"{course}/copy", data={"title": ""})
    site.client().post(f"{course}/bank/new", data={"text": BRACKET})

    guarded = site.user()
    guarded.code_secret = "GEZDGNBVGY3TQOJQ"
    site.session.commit()
    login = {"email": guarded.email, "password": PASSWORD}
    site.client().post("/login", data=login, follow_redirects=True)
    site.client(guarded).get("/account/recovery-codes")


def _launches(connected):
    site, lms = connected.site, connected.lms
    ada = lms.add("u1", name="Ada Osei")
    connected.finish(site.client(), connected.begin(site.client(), ada), FRAME)
    connected.launch(lms.add("t1", email=connected.instructor.email, role="Instructor"))

    lms.context = {"id": "context-2", "title": "Statics"}
    client = site.client()
    asked = connected.launch(lms.add("t2", name="Tess", role="Instructor"), client, choosing=True)
    login = {"email": connected.instructor.email, "password": PASSWORD}
    offered = press(client, press(client, asked, "Log in and connect", **login), "Connect")
    press(client, offered, "Add to", assignment=connected.assignment.id)
