import hashlib
import logging
import re
from collections.abc import Iterable
from pathlib import Path

from sqlalchemy import ColumnElement, Select, func, or_, select
from sqlalchemy.orm import Session, aliased, contains_eager

from grader.problems import ProblemError, decode, parse
from grader.service.accounts.models import User
from grader.service.bank.models import BankProblem, ProblemVersion
from grader.service.errors import Refused
from grader.shipped import shipped_folder

log = logging.getLogger(__name__)


def newest_versions(
    session: Session, *conditions: ColumnElement[bool], checked_only: bool = False
) -> list[ProblemVersion]:
    """Of each problem that meets the conditions, in the order of a syllabus."""
    other = aliased(ProblemVersion)
    newest = select(func.max(other.number)).where(other.problem_id == BankProblem.id)
    if checked_only:
        newest = newest.where(other.is_checked)
    versions = session.scalars(
        select(ProblemVersion)
        .join(ProblemVersion.problem)
        .options(contains_eager(ProblemVersion.problem))
        .where(ProblemVersion.number == newest.scalar_subquery(), *conditions)
    )
    return sorted(versions, key=_syllabus_order)


def _syllabus_order(version: ProblemVersion) -> tuple[int, int, str]:
    topic = ("vector", "truss", "frame", "friction").index(version.topic)
    return topic, version.difficulty or 0, version.title.casefold()


def is_offered_to(course_id: int) -> ColumnElement[bool]:
    """The built-in problems and the course's own."""
    return ~BankProblem.is_retired & or_(
        BankProblem.course_id.is_(None), BankProblem.course_id == course_id
    )


def assignable_versions(
    session: Session, course_id: int, problem_ids: Iterable[int] | None = None
) -> list[ProblemVersion]:
    """All that the course can assign, or those asked for in the order asked."""
    offered = newest_versions(session, is_offered_to(course_id), checked_only=True)
    if problem_ids is None:
        return offered
    by_problem = {version.problem_id: version for version in offered}
    try:
        return [by_problem[problem_id] for problem_id in dict.fromkeys(problem_ids)]
    except KeyError:
        raise Refused(
            "One of those problems is not in this course's bank, or has not passed its check."
        ) from None


def history_of(session: Session, problem: BankProblem) -> list[ProblemVersion]:
    """Newest first."""
    return list(session.scalars(_versions_of(problem)))


def version_of(
    session: Session, problem: BankProblem, number: int | None = None
) -> ProblemVersion | None:
    """With no number, the newest."""
    is_wanted = [] if number is None else [ProblemVersion.number == number]
    return session.scalar(_versions_of(problem).where(*is_wanted).limit(1))


def _versions_of(problem: BankProblem) -> Select[ProblemVersion]:
    return (
        select(ProblemVersion)
        .where(ProblemVersion.problem_id == problem.id)
        .order_by(ProblemVersion.number.desc())
    )


def file_name(title: str) -> str:
    words = re.findall(r"\w+", title.lower())
    return f"{'-'.join(words)[:80] or 'problem'}.yaml"


def add_version(
    session: Session,
    problem: BankProblem,
    text: str,
    author: User | None = None,
    *,
    is_checked: bool = False,
) -> ProblemVersion:
    """Raises ProblemError, and stores nothing, where the text is not a problem."""
    parsed = parse(text, source=f"{problem.path or 'problem'}.yaml")
    session.add(problem)
    session.flush()
    last = select(func.max(ProblemVersion.number)).where(ProblemVersion.problem_id == problem.id)
    version = ProblemVersion(
        problem=problem,
        number=(session.scalar(last) or 0) + 1,
        text=text,
        content_hash=hash_text(text),
        title=parsed.title,
        topic=parsed.topic,
        skills=list(parsed.skills),
        difficulty=parsed.difficulty,
        is_customary=parsed.units.is_customary,
        is_checked=is_checked,
        author_id=author.id if author else None,
    )
    session.add(version)
    session.flush()
    return version


def hash_text(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def built_in_files() -> list[Path]:
    return sorted(shipped_folder("problem_bank").rglob("*.yaml"))


def sync_built_in(session: Session, files: Iterable[Path]) -> None:
    """Make these the built-in bank. A changed file is a new version, and alters no assignment."""
    folder = shipped_folder("problem_bank")
    stored = {
        version.problem.path: version
        for version in newest_versions(session, BankProblem.path.is_not(None))
    }
    for file in files:
        path = file.relative_to(folder).with_suffix("").as_posix()
        newest = stored.pop(path, None)
        problem = newest.problem if newest else BankProblem(path=path)
        problem.is_retired = False
        try:
            text = decode(file.read_bytes())
            if newest is None or newest.content_hash != hash_text(text):
                add_version(session, problem, text, is_checked=True)
        except ProblemError as error:
            log.error("The built-in problem %s was left out: %s", path, error)
    for version in stored.values():
        version.problem.is_retired = True
