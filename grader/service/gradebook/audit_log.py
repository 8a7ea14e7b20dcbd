"""Reads the record of who changed what, newest first."""

from dataclasses import dataclass

from sqlalchemy import ColumnElement, or_, select
from sqlalchemy.orm import Session, joinedload

from grader.service.accounts.models import User
from grader.service.courses.models import AuditEntry

_PAGE = 100


@dataclass(frozen=True)
class AuditPage:
    entries: list[AuditEntry]
    has_older: bool


def audit_page(
    session: Session,
    course_id: int,
    *,
    search: str = "",
    assignment_id: int | None = None,
    enrollment_id: int | None = None,
    before: int | None = None,
) -> AuditPage:
    """`before` is an entry's id, so that new entries do not shift the pages."""
    conditions: list[ColumnElement[bool]] = [
        or_(
            AuditEntry.summary.icontains(word, autoescape=True),
            AuditEntry.actor.has(User.name.icontains(word, autoescape=True)),
        )
        for word in search.split()[:20]
    ]
    if assignment_id:
        conditions.append(AuditEntry.assignment_id == assignment_id)
    if enrollment_id:
        conditions.append(AuditEntry.enrollment_id == enrollment_id)
    if before:
        conditions.append(AuditEntry.id < before)
    found = session.scalars(
        select(AuditEntry)
        .where(AuditEntry.course_id == course_id, *conditions)
        .options(joinedload(AuditEntry.actor))
        .order_by(AuditEntry.id.desc())
        .limit(_PAGE + 1)
    ).all()
    return AuditPage(list(found[:_PAGE]), len(found) > _PAGE)
