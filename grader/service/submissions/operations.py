"""What a student does with a problem."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import delete, update
from sqlalchemy.orm import Session
from sqlalchemy.orm.attributes import set_committed_value

from grader.service import clock
from grader.service.assignments.models import Assignment, Feedback
from grader.service.courses.models import Enrollment
from grader.service.errors import Refused
from grader.service.formatting import format_time
from grader.service.prepared import insert_piggyback, reserving_id, together
from grader.service.submissions.answers import Typed, read_all
from grader.service.submissions.issuing import questions_of
from grader.service.submissions.jobs import FIRST_RETRY_AFTER
from grader.service.submissions.models import GradingJob, IssuedVariant, Submission, Work
from grader.service.submissions.scores import rescoring
from grader.service.submissions.standing import (
    Standing,
    standing_from,
    standing_inputs,
    standing_of,
)
from grader.service.submissions.tasks import grade_submission


@dataclass(frozen=True)
class Receipt:
    submission: Submission
    is_repeat: bool  # it was here already, and used no attempt
    standing: Standing


def submit(
    session: Session,
    variant: IssuedVariant,
    typed: Mapping[str, Typed],
    received_at: datetime | None = None,
) -> Receipt:
    """Take answers for grading. The work is acknowledged only once the caller has committed."""
    now, work = received_at or clock.now(), variant.work
    course = work.enrollment.course
    read = _read_every_answer(variant, typed, course.decimal_mark)
    # The id is drawn under the lock, so that ids are in the order of a student's attempts.
    *inputs, reserved = together(
        session, *standing_inputs(session, work, lock=True), reserving_id(session, Submission)
    )
    standing = standing_from(work, inputs, now)
    if variant is not work.variant or standing.needs_fresh_variant:
        raise Refused(
            "This problem now has new numbers, so nothing was submitted and no attempt was used. "
            "Reload the page to see them."
        )
    if earlier := _same_answers(variant, read):
        return Receipt(earlier, True, standing)
    _require_open(standing)
    submission = insert_piggyback(
        session,
        Submission,
        id=reserved[0][0] if reserved else None,
        variant_id=variant.id,
        typed={name: typed[name] for name in read},
        read=read,
        decimal_mark=course.decimal_mark,
        submitted_at=now,
    )
    retry_at = clock.now() + FIRST_RETRY_AFTER
    job = insert_piggyback(session, GradingJob, submission_id=submission.id, retry_at=retry_at)
    set_committed_value(submission, "job", job)
    set_committed_value(submission, "marks", [])
    set_committed_value(variant, "submissions", [*variant.submissions, submission])
    grade_submission.enqueue(session, submission.id)
    return Receipt(submission, False, Standing(work, standing.assignment_terms, now))


def _read_every_answer(
    variant: IssuedVariant, typed: Mapping[str, Typed], decimal_mark: str | None
) -> dict[str, Any]:
    readings, invalid = read_all(questions_of(variant), typed, decimal_mark)
    if invalid:
        which = "One answer" if len(invalid) == 1 else f"{len(invalid)} answers"
        raise Refused(
            f"{which} could not be read, so nothing was submitted and no attempt was used."
        )
    if not readings:
        raise Refused("Answer at least one question first. No attempt was used.")
    return {name: {"value": each.value, "shown": each.shown} for name, each in readings.items()}


def _same_answers(variant: IssuedVariant, read: dict[str, Any]) -> Submission | None:
    """An earlier attempt that holds all of these answers, however they were spelt."""
    for earlier in reversed(variant.submissions):
        if not earlier.is_parked and all(
            name in earlier.read and earlier.read[name]["value"] == reading["value"]
            for name, reading in read.items()
        ):
            return earlier
    return None


def _require_open(standing: Standing) -> None:
    terms = standing.terms
    if not terms.has_opened(standing.now):
        raise Refused("This assignment has not opened yet.")
    closes_at = terms.late_until if terms.has_late_window else terms.due_at
    if closes_at and terms.has_closed(standing.now):
        closed = format_time(closes_at, standing.work.enrollment.course.zone)
        raise Refused(f"This assignment closed on {closed}, so these answers were not submitted.")
    if standing.attempts_left == 0:
        raise Refused("You have no attempts left, so these answers were not submitted.")


def reveal_solution(session: Session, work: Work) -> IssuedVariant:
    """Record that the solution is seen. Show it only after committing."""
    standing = standing_of(session, work, lock=True)
    if not standing.shows_solution:
        raise Refused("The solution to this problem is not available yet.")
    work.variant.solution_seen_at = work.variant.solution_seen_at or standing.now
    return work.variant


def reveal_hint(session: Session, standing: Standing, number: int) -> None:
    """Asking for the same hint twice, as a double click does, reveals only that one."""
    if standing.feedback is not Feedback.HINTS:
        raise Refused("This assignment has no hints.")
    session.execute(
        update(IssuedVariant)
        .where(IssuedVariant.id == standing.work.variant.id)
        .where(IssuedVariant.hints_shown == number - 1)
        .values(hints_shown=number)
    )


def restart_preview(session: Session, assignment: Assignment, staff: Enrollment) -> None:
    if not staff.is_staff:
        raise Refused("A student's work cannot be discarded.")
    with rescoring(session, assignment, [staff.id]):
        session.execute(delete(Work).filter_by(assignment_id=assignment.id, enrollment_id=staff.id))
