"""Copies of an assignment, and of a whole course for a new term. No student's work is copied."""

from datetime import UTC, datetime, timedelta

from sqlalchemy.orm import Session

from grader.service.accounts.models import User
from grader.service.assignments.lookup import assignments_of
from grader.service.assignments.models import Assignment
from grader.service.assignments.operations import (
    SETTINGS,
    append_item,
    create_assignment,
    free_title,
)
from grader.service.bank.models import BankProblem, ProblemVersion
from grader.service.bank.operations import add_version, newest_versions
from grader.service.courses.models import Course, Section
from grader.service.courses.operations import create_course


def copy_assignment(
    session: Session, actor: User, original: Assignment, into: Course, days_later: int = 0
) -> Assignment:
    """The copy is a draft."""
    return _Copier(session, actor, into, days_later).assignment(original, is_published=False)


def copy_course(
    session: Session, actor: User, original: Course, title: str, days_later: int
) -> Course:
    """With its sections, its own problems and its assignments, and the actor as its only member."""
    course = create_course(session, actor, title, original.time_zone)
    course.decimal_mark = original.decimal_mark
    session.add_all(Section(course_id=course.id, name=each.name) for each in original.sections)
    copier = _Copier(session, actor, course, days_later)
    for assignment in assignments_of(session, original.id):
        copier.assignment(assignment, is_published=assignment.is_published)
    # Last, so that the newest version of each problem is the newest of its copy too.
    is_own = (BankProblem.course_id == original.id) & ~BankProblem.is_retired
    for version in newest_versions(session, is_own):
        copier.version(version, must_be_newest=True)
    return course


class _Copier:
    def __init__(self, session: Session, actor: User, into: Course, days_later: int) -> None:
        self._session, self._actor, self._into = session, actor, into
        self._shift = timedelta(days=days_later)
        self._versions: dict[int, ProblemVersion] = {}
        self._newest: dict[int, ProblemVersion] = {}  # by the original problem's id

    def assignment(self, original: Assignment, *, is_published: bool) -> Assignment:
        settings = {name: getattr(original, name) for name in SETTINGS}
        for name, value in settings.items():
            if isinstance(value, datetime):
                settings[name] = self._shifted(value, original.course)
        settings["title"] = free_title(self._session, self._into.id, original.title)
        settings["is_published"] = is_published
        copy = create_assignment(self._session, self._actor, self._into, **settings)
        for item in original.items:
            versions = [self.version(entry.version) for entry in item.problems]
            append_item(self._session, copy, versions, pick=item.pick, points=item.points)
        return copy

    def version(self, original: ProblemVersion, *, must_be_newest: bool = False) -> ProblemVersion:
        """A course's own problem is copied, so that an edit in one course leaves the other."""
        if original.problem.course_id in (None, self._into.id):
            return original
        copy, newest = self._versions.get(original.id), self._newest.get(original.problem_id)
        if copy is None or (must_be_newest and copy is not newest):
            problem = newest.problem if newest else BankProblem(course_id=self._into.id)
            problem.is_retired = original.problem.is_retired
            copy = add_version(
                self._session, problem, original.text, self._actor, is_checked=original.is_checked
            )
            self._versions[original.id] = self._newest[original.problem_id] = copy
        return copy

    def _shifted(self, time: datetime, source: Course) -> datetime:
        """By the wall clock: 23:59 in autumn is still 23:59 in spring."""
        local = time.astimezone(source.zone).replace(tzinfo=self._into.zone)
        return (local + self._shift).astimezone(UTC)
