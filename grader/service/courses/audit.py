"""The record of who changed what."""

from typing import Any

from sqlalchemy.orm import Session

from grader.service.accounts.models import User
from grader.service.courses.models import AuditEntry


def audit(
    session: Session,
    actor: User | None,
    course_id: int,
    action: str,
    summary: str,
    *,
    assignment_id: int | None = None,
    enrollment_id: int | None = None,
    **details: Any,
) -> None:
    """`action` is a stable code such as `extension.grant`, and `summary` is for people."""
    session.add(
        AuditEntry(
            course_id=course_id,
            actor_id=actor.id if actor else None,
            assignment_id=assignment_id,
            enrollment_id=enrollment_id,
            action=action,
            summary=summary,
            details=details,
        )
    )
