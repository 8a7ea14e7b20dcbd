"""What instructors and students do on the People pages, as requests."""

import io
from urllib.parse import urlsplit

from sqlalchemy import select

from grader.service.courses.models import Enrollment, Role
from tests.support.pages import form_values, html

NEW_PASSWORD = "granite heron umbrella"


class Classroom:
    def __init__(self, site, instructor=None):
        self.site = site
        self.course = site.course()
        self.instructor = site.member(self.course, Role.INSTRUCTOR, instructor)
        self.client = site.client(self.instructor)
        self.people = f"/courses/{self.course.slug}/people"

    def preview(self, data):
        data = data.encode() if isinstance(data, str) else data
        return self.client.post(f"{self.people}/import", data={"file": (io.BytesIO(data), "a.csv")})

    def import_list(self, data, drop=()):
        values = form_values(html(self.preview(data)).select_one("main form"))
        values |= {"confirm": "", "drop": [row.id for row in drop]}
        return self.client.post(f"{self.people}/import", data=values, follow_redirects=True)

    def rows(self, **conditions):
        self.site.session.expire_all()
        conditions = {"course_id": self.course.id, "role": Role.STUDENT} | conditions
        found = self.site.session.scalars(select(Enrollment).filter_by(**conditions))
        return sorted(found, key=lambda row: row.id)

    def row(self, **conditions):
        (row,) = self.rows(**conditions)
        return row

    def post(self, path, **data):
        return self.client.post(f"{self.people}{path}", data=data, follow_redirects=True)

    def link(self, row):
        return link_on(self.post(f"/{row.id}/link"))

    def invite(self, email, password=NEW_PASSWORD):
        """Imports one student, who then follows their link. Gives their browser."""
        self.import_list(f"Some One <{email}>")
        browser = self.site.client()
        browser.post(self.link(self.row(email=email)), data={"email": email, "password": password})
        return browser

    def join_by_code(self, email, name="Some One", student_id="", password=NEW_PASSWORD):
        if not self.site.reload(self.course).join_code:
            self.post("/join-code")
        browser = self.site.client()
        data = {"name": name, "email": email, "student_id": student_id, "password": password}
        code = self.site.reload(self.course).join_code
        return browser, browser.post(f"/join/{code}", data=data, follow_redirects=True)

    def admits(self, browser):
        return browser.get(f"/courses/{self.course.slug}").status_code == 200


def link_on(response):
    box = html(response).select_one("#link")
    return box and urlsplit(box["value"]).path


def logged_in(site, login, password=NEW_PASSWORD, browser=None):
    """The browser, if the login works."""
    browser = browser or site.client()
    browser.post("/login", data={"email": login, "password": password})
    return browser if browser.get("/account").status_code == 200 else None
