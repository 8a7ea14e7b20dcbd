"""All that is stored about one person.

It is found by following the foreign keys that delete in cascade, so what is exported is what is
erased, and a table that is added later is covered without a word here.
"""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, Table, delete, or_, select
from sqlalchemy.orm import Session, joinedload

from grader.service import clock
from grader.service.accounts.models import User
from grader.service.accounts.operations import record_event
from grader.service.courses.audit import audit
from grader.service.courses.models import Enrollment
from grader.service.database import Base
from grader.service.errors import Refused
from grader.service.submissions.locks import lock_students

_SECRET = re.compile(r"_hash$|secret|token")


@dataclass(frozen=True)
class Subject:
    """An account with its rows of rosters, or rows that never had an account."""

    name: str
    user: User | None
    rows: Sequence[Enrollment]


def subject_of(session: Session, found: User | Enrollment) -> Subject:
    """With the rows that have the same email and no account yet, which are about them too."""
    user = found if isinstance(found, User) else found.user
    own = Enrollment.user_id == user.id if user else Enrollment.id == found.id
    if email := (user or found).email:
        own |= Enrollment.user_id.is_(None) & (Enrollment.email == email)
    rows = select(Enrollment).where(own).options(joinedload(Enrollment.course))
    return Subject((user or found).name, user, session.scalars(rows.order_by(Enrollment.id)).all())


def export_person(session: Session, actor: User, subject: Subject) -> bytes:
    tables: dict[str, list[dict[str, Any]]] = {}
    for table, condition in _belonging_to(subject):
        columns = [column for column in table.columns if not _SECRET.search(column.name)]
        rows = session.execute(select(*columns).where(condition).order_by(*table.primary_key))
        if found := [dict(row) for row in rows.mappings()]:
            tables[table.name] = found
    courses = {row.course_id: row.course.title for row in subject.rows}
    assignments = Base.metadata.tables["assignments"].c
    titles = select(assignments.id, assignments.title).where(assignments.course_id.in_(courses))
    record_event("personal data exported", subject.user, actor)
    document = {
        "exported_at": clock.now(),
        "course_titles": courses,
        "assignment_titles": {row.id: row.title for row in session.execute(titles)},
        "records": tables,
    }
    return json.dumps(document, indent=1, ensure_ascii=False, default=_plain).encode()


def erase_person(session: Session, actor: User, subject: Subject) -> None:
    """What they did as staff stays in the audit log, with no name on it."""
    if subject.user and subject.user.id == actor.id:
        raise Refused("You cannot erase yourself. Have another administrator do it.")
    for row in subject.rows:
        lock_students(session, row.course_id, [row.id])
        audit(session, actor, row.course_id, "person.erase", "Erased a person and all their work.")
    session.execute(delete(Enrollment).where(Enrollment.id.in_([row.id for row in subject.rows])))
    if subject.user:
        session.execute(delete(User).where(User.id == subject.user.id))
    record_event("personal data erased", subject.user, actor)


def _belonging_to(subject: Subject) -> Iterator[tuple[Table, ColumnElement[bool]]]:
    conditions: dict[str, list[ColumnElement[bool]]] = defaultdict(list)
    conditions["users"].append(User.id.in_([subject.user.id] if subject.user else []))
    conditions["enrollments"].append(Enrollment.id.in_([row.id for row in subject.rows]))
    for table in Base.metadata.sorted_tables:  # each after those that it refers to
        for key in table.foreign_keys:
            if key.ondelete == "CASCADE" and (parent := conditions.get(key.column.table.name)):
                conditions[table.name].append(
                    key.parent.in_(select(key.column).where(or_(*parent)))
                )
        if table.name in conditions:
            yield table, or_(*conditions[table.name])


def _plain(value: object) -> str:
    return value.isoformat() if isinstance(value, datetime) else str(value)
