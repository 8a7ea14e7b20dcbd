"""A regrade's entries in the audit log."""

from sqlalchemy.orm import Session

from grader.service.accounts.models import User
from grader.service.courses.audit import audit
from grader.service.regrades.models import Regrade


def record(
    session: Session,
    actor: User | None,
    regrade: Regrade,
    verb: str,
    summary: str,
    enrollment_id: int | None = None,
) -> None:
    audit(
        session,
        actor,
        regrade.assignment.course_id,
        f"regrade.{verb}",
        summary,
        assignment_id=regrade.assignment_id,
        enrollment_id=enrollment_id,
        regrade_id=regrade.id,
    )
