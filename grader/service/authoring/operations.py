"""Saving a course's problems. No version is ever changed, so no student's variant is either."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from grader.problems import ProblemError, decode, parse
from grader.service.accounts.models import User
from grader.service.authoring.checks import VARIANTS
from grader.service.authoring.models import ProblemCheck
from grader.service.authoring.tasks import check_next_problem
from grader.service.bank.faults import crashes_as_problem_errors
from grader.service.bank.models import BankProblem, ProblemVersion
from grader.service.bank.operations import add_version, hash_text, history_of, newest_versions
from grader.service.courses.audit import audit
from grader.service.courses.models import Course
from grader.service.errors import Refused

MOST_FILES = 100


class Overtaken(Refused):
    """Another version was saved while this text was being edited."""

    def __init__(self, newest: ProblemVersion) -> None:
        super().__init__(f"Version {newest.number} was saved while you were editing.")
        self.newest = newest


@dataclass(frozen=True)
class Saved:
    version: ProblemVersion
    is_new: bool


def create_problem(session: Session, actor: User, course: Course, text: str) -> Saved:
    """Raises ProblemError. Sending the same text twice makes one problem."""
    _title_of(text)
    _lock_bank(session, course)
    content_hash = hash_text(text)
    if same := _own_versions(session, course, content_hash=content_hash):
        return Saved(same[0], is_new=False)
    return _save(session, actor, course, BankProblem(course_id=course.id), text)


def revise_problem(
    session: Session, actor: User, course: Course, problem: BankProblem, text: str, base: int
) -> Saved:
    """Raises ProblemError, or Overtaken unless `base` is the number of the newest version."""
    _title_of(text)
    _lock_bank(session, course)
    newest = history_of(session, problem)[0]
    if newest.content_hash == hash_text(text):
        return Saved(newest, is_new=False)
    if newest.number != base:
        raise Overtaken(newest)
    return _save(session, actor, course, problem, text)


@dataclass(frozen=True)
class Upload:
    name: str
    saved: Saved | None = None
    error: ProblemError | None = None


def upload_problems(
    session: Session, actor: User, course: Course, files: list[tuple[str, bytes]], *, revises: bool
) -> list[Upload]:
    """Each file stands alone, and is committed by itself so that no lock is held for long.

    With `revises`, a file with the title of just one of the course's problems is its next version.
    """
    if not 0 < len(files) <= MOST_FILES:
        raise Refused(f"Choose from 1 to {MOST_FILES} problem files.")
    uploads, taken = [], set[int]()
    for name, content in files:
        try:
            text = decode(content)
            namesakes = _own_versions(session, course, title=_title_of(text)) if revises else []
            if len(namesakes) == 1 and (old := namesakes[0]).problem_id not in taken:
                saved = revise_problem(session, actor, course, old.problem, text, old.number)
            else:
                saved = create_problem(session, actor, course, text)
        except ProblemError as error:
            uploads.append(Upload(name, error=error))
        except Overtaken as error:
            uploads.append(Upload(name, error=ProblemError(f"{error} Upload the file again.")))
        else:
            taken.add(saved.version.problem_id)
            uploads.append(Upload(name, saved))
        session.commit()
    return uploads


def check_again(session: Session, course: Course, version: ProblemVersion) -> None:
    """For a version that failed, or that came unchecked from another course."""
    _lock_bank(session, course)
    if check := session.get(ProblemCheck, version.id):
        if not check.failures:
            return
        session.delete(check)
        session.flush()
    if not version.is_checked:
        _ask_for_check(session, version)


def set_removed(
    session: Session, actor: User, course: Course, problem: BankProblem, is_removed: bool
) -> None:
    """A removed problem leaves the gallery, and stays in the assignments that hold it."""
    if problem.is_retired != is_removed:
        problem.is_retired = is_removed
        title = history_of(session, problem)[0].title
        action, summary = (
            ("problem.remove", f"Removed {title} from the bank.")
            if is_removed
            else ("problem.restore", f"Put {title} back in the bank.")
        )
        audit(session, actor, course.id, action, summary, problem_id=problem.id)


def authors_of(session: Session, versions: Iterable[ProblemVersion]) -> dict[int | None, str]:
    """Names, by account."""
    ids = {version.author_id for version in versions if version.author_id}
    return {user.id: user.name for user in session.scalars(select(User).where(User.id.in_(ids)))}


def changes_between(before: str, after: str) -> list[str]:
    """The lines of a unified diff, without its two headings."""
    return list(difflib.unified_diff(before.splitlines(), after.splitlines(), n=1, lineterm=""))[2:]


def _title_of(text: str) -> str:
    """Raises ProblemError. It is called before the lock is taken, to refuse a bad text there."""
    with crashes_as_problem_errors():
        return parse(text).title


def _lock_bank(session: Session, course: Course) -> None:
    """Saves in one course take turns. An update is the lock that both databases have."""
    session.connection().execute(
        update(Course).where(Course.id == course.id).values(title=Course.title)
    )


def _own_versions(session: Session, course: Course, **equal: str) -> list[ProblemVersion]:
    conditions = [getattr(ProblemVersion, name) == value for name, value in equal.items()]
    return newest_versions(
        session, BankProblem.course_id == course.id, ~BankProblem.is_retired, *conditions
    )


def _save(session: Session, actor: User, course: Course, problem: BankProblem, text: str) -> Saved:
    version = add_version(session, problem, text, actor)
    _ask_for_check(session, version)
    summary = f"Saved version {version.number} of {version.title}."
    audit(session, actor, course.id, "problem.save", summary, problem_id=problem.id)
    return Saved(version, is_new=True)


def _ask_for_check(session: Session, version: ProblemVersion) -> None:
    session.add(ProblemCheck(version_id=version.id, variants=VARIANTS))
    session.flush()
    check_next_problem.enqueue(session)
