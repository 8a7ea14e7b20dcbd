"""One course with something of every kind in it, and a visitor in every role."""

import re
import sqlite3

from flask import url_for

from grader.service.accounts.recovery import reset_link
from grader.service.assignments.accommodations import override_score
from grader.service.courses import invitations, membership
from grader.service.courses.models import Role, Status
from grader.service.courses.roster import Person
from grader.service.regrades.operations import start_regrade
from tests.service.lms.lti.connected import connected_column, give_keys
from tests.support.problems import BRACKET

# Stands in every text that a user can write, and must never come back as markup.
MARKUP = "\"'><x-markup>"


class World:
    def __init__(self, site):
        self.site = site
        self.setup_token = site.settings.secret("setup-token")
        self.course = course = site.course(title=f"Statics {MARKUP}", join_code="ABCD2345")
        self.other_course = site.course()
        section = site.section(course, f"A {MARKUP}")
        self.student = site.student(course, section, name=f"Al {MARKUP}", student_id=MARKUP)
        instructor = site.instructor(course, name=f"Bo {MARKUP}")
        visitors = {
            "anonymous": None,
            "student": self.student,
            "classmate": site.student(course, section),
            "unconfirmed": site.student(course, status=Status.UNCONFIRMED, name=MARKUP),
            "dropped": site.member(course, Role.INSTRUCTOR, status=Status.DROPPED, name=MARKUP),
            "assistant": site.member(course, Role.ASSISTANT),
            "instructor": instructor,
            "other instructor": site.instructor(self.other_course),
            "administrator": site.user(MARKUP, is_admin=True),
        }

        text = BRACKET.replace("Roof truss", f"Roof {MARKUP}").replace("ridge", f"ridge {MARKUP}")
        version = site.problem(text, course)
        assignment = site.assignment(course, [version], f"Set {MARKUP}", instructions=MARKUP)
        work = site.open(self.student, assignment)
        site.submit(work, site.wrong(work))
        submission = site.submit(work, site.right(work))
        override_score(site.session, instructor.user, assignment, self.student, 9, MARKUP)
        site.session.commit()
        regrade = start_regrade(site.session, instructor.user, assignment)
        site.session.commit()
        site.run_tasks()
        give_keys(site)
        column = connected_column(site, course, assignment)

        row = membership.add_person(site.session, None, course, Person(MARKUP, username=MARKUP))
        ((_, invitation),) = invitations.hand_out(site.session, instructor.user, course, [row])
        self.invitation = invitation.rpartition("/")[2]
        self.reset = reset_link(site.session, self.student.user).rpartition("/")[2]
        site.session.commit()

        self.arguments = {
            "assignment_id": assignment.id,
            "code": course.join_code,
            "column_id": column.id,
            "enrollment_id": self.student.id,
            "lms_course_id": column.lms_course.id,
            "number": 1,
            "platform_id": column.lms_course.platform.id,
            "problem_id": version.problem_id,
            "regrade_id": regrade.id,
            "section_id": section.id,
            "slug": course.slug,
            "submission_id": submission.id,
            "version_id": version.id,
            "work_id": work.id,
        }
        self._browsers = {role: self._browser(who) for role, who in visitors.items()}
        self._database = sqlite3.connect(site.runtime.engine.url.database)
        site.runtime.tallies.save()  # or its timer would, and a request would get the blame
        self._snapshot = sqlite3.connect(":memory:")
        self._database.backup(self._snapshot)
        self._version = self._data_version()

    def close(self):
        self._database.close()
        self._snapshot.close()

    def path(self, route, arguments):
        given = self.arguments | arguments
        values = {name: given[name] for name in route.arguments}  # a new kind needs a value above
        values = {name: value(self) if callable(value) else value for name, value in values.items()}
        with self.site.app.test_request_context():
            return url_for(route.endpoint, **values)

    def visit(self, role, method, path, data=None, csrf=True):
        """The response, and whether the request changed the database, which is then put back."""
        cookie, token = self._browsers[role]
        response = self.site.app.test_client(use_cookies=False).open(
            path,
            method=method,
            data=(data or {}) | ({"csrf_token": token} if csrf and method != "GET" else {}),
            headers={"Cookie": cookie},
            buffered=True,
        )
        if has_changed := self._data_version() != self._version:
            self._snapshot.backup(self._database)
            self._version = self._data_version()
        return response, has_changed

    def _browser(self, who):
        client = self.site.client(who)
        page = client.get("/join").text
        cookie = client.get_cookie(self.site.app.config["SESSION_COOKIE_NAME"])
        return f"{cookie.key}={cookie.value}", re.search(r'csrf_token" value="(.*?)"', page)[1]

    def _data_version(self):
        return self._database.execute("PRAGMA data_version").fetchone()
