"""The problem sets that ship with the bank, in the order of a term."""

import tomllib
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cache
from typing import Any

from sqlalchemy.orm import Session

from grader.service.accounts.models import User
from grader.service.assignments.models import Assignment
from grader.service.assignments.operations import append_item, create_assignment, free_title
from grader.service.bank.models import BankProblem, ProblemVersion
from grader.service.bank.operations import newest_versions
from grader.service.courses.models import Course
from grader.service.errors import Refused
from grader.shipped import shipped_folder

_ATTEMPTS = 5
_OPEN_FOR = timedelta(days=14)


@dataclass(frozen=True)
class ReadySet:
    title: str
    summary: str
    items: tuple[tuple[str, ...], ...]  # bank paths; a student gets one of each tuple


@cache
def ready_sets() -> tuple[ReadySet, ...]:
    text = (shipped_folder("problem_bank") / "sets.toml").read_text(encoding="utf-8")
    return tuple(
        ReadySet(
            each["title"],
            each["summary"],
            tuple((item,) if isinstance(item, str) else tuple(item) for item in each["problems"]),
        )
        for each in tomllib.loads(text)["set"]
    )


def built_in_by_path(session: Session) -> dict[str, ProblemVersion]:
    versions = newest_versions(session, BankProblem.path.is_not(None))
    return {version.problem.path or "": version for version in versions}


def adopt_set(
    session: Session, actor: User | None, course: Course, ready: ReadySet, **settings: Any
) -> Assignment:
    """As a draft without dates, unless the settings say otherwise."""
    bank = built_in_by_path(session)
    if missing := [path for paths in ready.items for path in paths if path not in bank]:
        raise Refused(f"The built-in bank lacks {missing[0]}. Run `grader migrate` to load it.")
    title = free_title(session, course.id, ready.title)
    settings = {"attempts": _ATTEMPTS, "instructions": ready.summary, **settings}
    assignment = create_assignment(session, actor, course, title, **settings)
    for paths in ready.items:
        append_item(session, assignment, [bank[path] for path in paths])
    return assignment


def adopt_term(
    session: Session, actor: User | None, course: Course, first_due: datetime
) -> list[Assignment]:
    """Publish every set, due a week apart, each opening two weeks before it is due."""
    adopted = []
    for week, ready in enumerate(ready_sets()):
        due = first_due.astimezone(course.zone) + timedelta(weeks=week)
        opens = (due - _OPEN_FOR).replace(hour=0, minute=0).astimezone(UTC)
        dates = {"opens_at": opens, "due_at": due.astimezone(UTC)}
        adopted.append(adopt_set(session, actor, course, ready, is_published=True, **dates))
    return adopted
