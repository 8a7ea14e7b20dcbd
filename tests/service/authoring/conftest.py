import pytest

from grader.service.bank.models import BankProblem
from grader.service.bank.operations import assignable_versions, newest_versions


class Author:
    """An instructor who writes problems with scripts off."""

    def __init__(self, site, course=None):
        self.site, self.course = site, course or site.course()
        self.me = site.instructor(self.course)
        self.client = site.client(self.me)
        self.url = f"/courses/{self.course.slug}/bank"

    def colleague(self):
        return Author(self.site, self.course)

    def save(self, text, problem_url=None, base=1):
        url = f"{problem_url}/edit" if problem_url else f"{self.url}/new"
        return self.client.post(url, data={"action": "save", "text": text, "base": base})

    def own(self):
        self.site.session.expire_all()
        return newest_versions(self.site.session, BankProblem.course_id == self.course.id)

    def assignable(self):
        self.site.session.expire_all()
        return assignable_versions(self.site.session, self.course.id)


@pytest.fixture(autouse=True)
def _short_checks(monkeypatch):
    monkeypatch.setattr("grader.service.authoring.operations.VARIANTS", 3)


@pytest.fixture
def author(site):
    return Author(site)


@pytest.fixture
def any_author(any_site):
    return Author(any_site)
