"""The assignments of a course, as one student or the staff see them listed."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from grader.service.assignments.lookup import assignments_of, base_terms, terms_table
from grader.service.assignments.models import Assignment
from grader.service.assignments.terms import Terms
from grader.service.assignments.wording import deadline_in_words
from grader.service.courses.models import Enrollment
from grader.service.courses.operations import is_student_of
from grader.service.submissions.models import Score


@dataclass(frozen=True)
class Listed:
    assignment: Assignment
    deadline: str
    score: Score | None = None
    students_started: int = 0


def student_overview(session: Session, me: Enrollment, now: datetime) -> dict[str, list[Listed]]:
    assignments = assignments_of(session, me.course_id, Assignment.is_published.is_(True))
    terms = terms_table(session, assignments, [me])
    scores = session.scalars(select(Score).filter_by(enrollment_id=me.id))
    by_assignment = {score.assignment_id: score for score in scores}
    groups = _groups()
    for assignment in assignments:
        own = terms[assignment.id, me.id]
        deadline = deadline_in_words(own, me.course.zone, now)
        groups[_stage(own, now)].append(
            Listed(assignment, deadline, by_assignment.get(assignment.id))
        )
    return _without_empty(groups)


def staff_overview(session: Session, me: Enrollment, now: datetime) -> dict[str, list[Listed]]:
    counts = session.execute(
        select(Score.assignment_id, func.count(Score.earned))
        .join(Enrollment)
        .where(is_student_of(me.course_id))
        .group_by(Score.assignment_id)
    )
    started = {row[0]: row[1] for row in counts}
    groups = _groups()
    for assignment in assignments_of(session, me.course_id):
        terms = base_terms(assignment)
        deadline = deadline_in_words(terms, me.course.zone, now)
        groups[_stage(terms, now) if assignment.is_published else "Drafts"].append(
            Listed(assignment, deadline, students_started=started.get(assignment.id, 0))
        )
    return _without_empty(groups)


def class_size(session: Session, course_id: int) -> tuple[int, int]:
    """How many students are listed, and how many of them have an account."""
    counts = select(func.count(), func.count(Enrollment.user_id)).where(is_student_of(course_id))
    listed, joined = session.execute(counts).one()
    return listed, joined


def _groups() -> dict[str, list[Listed]]:
    return {"Open": [], "Drafts": [], "Closed": [], "Coming up": []}


def _stage(terms: Terms, now: datetime) -> str:
    if not terms.has_opened(now):
        return "Coming up"
    return "Closed" if terms.has_closed(now) else "Open"


def _without_empty(groups: dict[str, list[Listed]]) -> dict[str, list[Listed]]:
    groups["Closed"].reverse()
    return {heading: listed for heading, listed in groups.items() if listed}
