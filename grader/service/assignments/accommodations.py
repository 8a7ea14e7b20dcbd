"""Exceptions that staff make for a student or a section. Each is audited and rescored."""

from datetime import datetime
from fractions import Fraction

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.service.accounts.models import User
from grader.service.assignments.models import Assignment, Extension
from grader.service.courses.audit import audit
from grader.service.courses.models import Enrollment, Section
from grader.service.errors import Refused
from grader.service.formatting import counted, format_points, format_time
from grader.service.submissions.models import Score
from grader.service.submissions.scores import blank_score, rescoring

Holder = Enrollment | Section


def grant_extension(
    session: Session,
    actor: User | None,
    assignment: Assignment,
    holder: Holder,
    *,
    due_at: datetime | None = None,
    extra_attempts: int = 0,
    reason: str = "",
) -> Extension:
    """Replaces the holder's earlier one. A student has the better of theirs and their section's."""
    _require_same_course(assignment, holder)
    _require_helpful(assignment, due_at, extra_attempts)
    key = {"enrollment_id" if isinstance(holder, Enrollment) else "section_id": holder.id}
    with rescoring(session, assignment, _affected(holder)):
        query = select(Extension).filter_by(assignment_id=assignment.id, **key)
        extension = session.scalar(query) or Extension(assignment=assignment, **key)
        extension.due_at, extension.extra_attempts = due_at, extra_attempts
        extension.reason = reason
        session.add(extension)
    granted = [f"until {format_time(due_at, assignment.course.zone)}"] if due_at else []
    granted += [counted(extra_attempts, "extra attempt")] if extra_attempts else []
    summary = f"Gave {_named(holder)} {' and '.join(granted)}"
    _audit(session, actor, assignment, holder, "extension.grant", summary, reason)
    return extension


def withdraw_extension(session: Session, actor: User | None, extension: Extension) -> None:
    holder = extension.enrollment or extension.section
    assert holder is not None
    assignment = extension.assignment
    with rescoring(session, assignment, _affected(holder)):
        session.delete(extension)
    summary = f"Withdrew the extension of {_named(holder)}"
    _audit(session, actor, assignment, holder, "extension.withdraw", summary)


def override_score(
    session: Session,
    actor: User | None,
    assignment: Assignment,
    student: Enrollment,
    points: Fraction | None,
    reason: str = "",
) -> Score:
    """Set the points by hand, whatever is earned or regraded later. None removes the override."""
    if points is not None and not reason.strip():
        raise Refused("Give a reason for the override.")
    if points is not None and points < 0:
        raise Refused("A score cannot be negative.")
    with rescoring(session, assignment, [student.id]):
        score = _score_of(session, assignment, student)
        before = format_points(score.points) or "blank"
        score.override, score.reason = points, reason
        score.is_excused = score.is_excused and points is None
    after = format_points(score.points) or "blank"
    verb = "Removed the override of" if points is None else "Overrode"
    summary = f"{verb} {student.name}'s score, from {before} to {after},"
    _audit(session, actor, assignment, student, "score.override", summary, reason)
    return score


def set_excused(
    session: Session,
    actor: User | None,
    assignment: Assignment,
    student: Enrollment,
    is_excused: bool,
    reason: str = "",
) -> Score:
    with rescoring(session, assignment, [student.id]):
        score = _score_of(session, assignment, student)
        score.is_excused, score.reason = is_excused, reason
    summary = f"Excused {student.name}" if is_excused else f"Ended {student.name}'s excusal"
    _audit(session, actor, assignment, student, "score.excuse", summary, reason)
    return score


def _score_of(session: Session, assignment: Assignment, student: Enrollment) -> Score:
    _require_same_course(assignment, student)
    score = session.get(Score, (assignment.id, student.id), populate_existing=True)
    session.add(score := score or blank_score(assignment, student))
    return score


def _require_same_course(assignment: Assignment, holder: Holder) -> None:
    if holder.course_id != assignment.course_id:
        raise Refused("That student or section is not in this course.")


def _require_helpful(assignment: Assignment, due_at: datetime | None, extra_attempts: int) -> None:
    if extra_attempts < 0:
        raise Refused("An extension cannot take attempts away.")
    if not due_at and not extra_attempts:
        raise Refused("Give a later due time, extra attempts, or both.")
    if extra_attempts and assignment.attempts is None:
        raise Refused("This assignment already has unlimited attempts.")
    if due_at and assignment.due_at is None:
        raise Refused("This assignment has no due time to extend.")
    if due_at and assignment.due_at and due_at <= assignment.due_at:
        due = format_time(assignment.due_at, assignment.course.zone)
        raise Refused(f"An extension must end after the assignment's own due time, {due}.")


def _affected(holder: Holder) -> list[int] | None:
    return [holder.id] if isinstance(holder, Enrollment) else None


def _named(holder: Holder) -> str:
    return holder.name if isinstance(holder, Enrollment) else f"section {holder.name}"


def _audit(
    session: Session,
    actor: User | None,
    assignment: Assignment,
    holder: Holder,
    action: str,
    summary: str,
    reason: str = "",
) -> None:
    audit(
        session,
        actor,
        assignment.course_id,
        action,
        f"{summary} in {assignment.title}." + (f" Reason: {reason}" if reason else ""),
        assignment_id=assignment.id,
        enrollment_id=holder.id if isinstance(holder, Enrollment) else None,
    )
