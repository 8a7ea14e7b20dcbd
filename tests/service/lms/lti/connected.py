"""A site with a platform registered in it, and short ways to act on both."""

from functools import cache
from urllib.parse import parse_qsl, urlsplit

from sqlalchemy import select

from grader.service import clock
from grader.service.courses.models import Enrollment, Role
from grader.service.lms.lti.courses import key_of, sync_soon
from grader.service.lms.lti.keys import published_keys
from grader.service.lms.lti.platforms import save_platform
from grader.service.lms.lti.protocol.keys import SigningKey
from grader.service.lms.models import GradeColumn, LmsCourse, OutgoingScore, ToolKey
from grader.service.lms.tasks import ring_for_lms_work
from tests.service.lms.lti.platforms.moodle import FakeMoodle
from tests.support.pages import form_values, html

FRAME = {"Sec-Fetch-Dest": "iframe", "Sec-Fetch-Site": "cross-site"}


@cache
def tool_key(name):
    return SigningKey.generate()


def give_keys(site):
    """Making keys would be most of a test's time."""
    site.session.add_all(
        ToolKey(private_pem=tool_key(name).private_pem, used_from=since)
        for name, since in (("first", clock.now()), ("next", None))
    )
    site.session.commit()


def connected_column(site, course, assignment):
    """Rows for pages that never call the platform."""
    lms = FakeMoodle()
    lms.url = f"https://lms-{assignment.id}.example.edu"
    platform = save_platform(site.session, "Moodle", lms.registration)
    lms_course = LmsCourse(platform=platform, course=course, context_id="1", title="ME 211")
    column = GradeColumn(lms_course=lms_course, assignment=assignment, url=f"{lms.url}/columns/1")
    site.session.add(column)
    site.session.commit()
    return column


def query_of(url):
    return dict(parse_qsl(urlsplit(url).query))


def press(client, page, button, headers=None, **fields):
    """Send the form that holds this button, as a browser would."""
    pressed = next(b for b in html(page).select("form button") if button in b.text)
    form = pressed.find_parent("form")
    own = {pressed["name"]: pressed.get("value", "")} if pressed.has_attr("name") else {}
    data = form_values(form) | own | fields
    action = form.get("action", page.request.path)
    return client.post(action, data=data, headers=headers or {}, csrf=False, follow_redirects=True)


class Connected:
    """One course with one assignment, which the platform has a link and a column for."""

    def __init__(self, site, lms):
        self.site, self.lms, self.session = site, lms, site.session
        give_keys(site)
        lms.tool_keys = self._published_keys
        self.platform = save_platform(site.session, lms.product.title(), lms.registration)
        self.course = site.course()
        self.instructor = site.instructor(self.course)
        self.assignment = site.assignment(self.course, title="Homework 1")
        self.column = lms.add_column(key_of(self.assignment))
        self.lms_course = self.connect(lms.context["id"])

    def _published_keys(self):
        with self.site.runtime.session() as session:
            return published_keys(session)

    def connect(self, context_id):
        lms_course = LmsCourse(
            platform=self.platform,
            course=self.course,
            context_id=context_id,
            title="Statics",
            product=self.lms.product,
            roster_url=self.lms.service_url("/members"),
            line_items_url=self.lms.service_url("/columns"),
        )
        self.session.add(lms_course)
        self.session.commit()
        return lms_course

    def begin(self, client, member, changes=None, **kind):
        """The fields that the platform would post to finish this browser's launch."""
        claims = self.lms.claims(member, **(kind or {"column": self.column})) | (changes or {})
        sent = client.get(f"/lti/login?{self.lms.login_query(claims)}")
        assert sent.location.startswith(f"{self.lms.url}/authorize?")
        return self.lms.answer_login(query_of(sent.location))

    def launch(self, member, client=None, changes=None, **kind):
        client = client or self.site.client()
        return self.finish(client, self.begin(client, member, changes, **kind))

    def finish(self, client, fields, headers=None):
        return client.post(
            "/lti/launch", data=fields, headers=headers or {}, csrf=False, follow_redirects=True
        )

    def has_landed(self, page):
        return page.status_code == 200 and page.request.path == f"/assignments/{self.assignment.id}"

    def imported(self, name, **identifiers):
        """A row that came from a file, and has no account yet."""
        row = Enrollment(course=self.course, name=name, **identifiers)
        self.session.add(row)
        self.session.commit()
        return row

    def students(self):
        return self.all(Enrollment, course_id=self.course.id, role=Role.STUDENT)

    def outbox(self):
        return self.all(OutgoingScore)

    def all(self, model, **conditions):
        self.session.expire_all()
        query = select(model).filter_by(**conditions).order_by(*model.__table__.primary_key)
        found = self.session.scalars(query).all()
        self.session.commit()
        return found

    def work(self):
        """One round of what the workers do."""
        with self.site.runtime.session() as session:
            ring_for_lms_work(session)
            session.commit()
        self.site.run_tasks()
        self.session.expire_all()

    def sync(self, lms_course=None):
        sync_soon(lms_course or self.lms_course)
        self.session.commit()
        self.work()
