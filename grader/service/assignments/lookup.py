"""Reads assignments, and the terms that each student has in them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import ColumnElement, bindparam, or_, select
from sqlalchemy.orm import Session, joinedload

from grader.service.assignments.models import Assignment, Extension
from grader.service.assignments.terms import Terms
from grader.service.courses.models import Enrollment
from grader.service.prepared import Call, Prepared, together

_NEVER = datetime.max.replace(tzinfo=UTC)

_GRANTED = select(
    Extension.assignment_id,
    Extension.enrollment_id,
    Extension.section_id,
    Extension.due_at,
    Extension.extra_attempts,
).where(Extension.assignment_id.in_(bindparam("assignment_ids")))
_EXTENSIONS = Prepared(_GRANTED)
_EXTENSIONS_OF_ONE = Prepared(
    _GRANTED.where(
        or_(Extension.enrollment_id == bindparam("person"), Extension.enrollment_id.is_(None))
    )
)


def assignments_of(
    session: Session, course_id: int, *conditions: ColumnElement[bool]
) -> list[Assignment]:
    """With their items, by due time. Every list and export uses this order."""
    found = session.scalars(
        select(Assignment)
        .where(Assignment.course_id == course_id, *conditions)
        .options(joinedload(Assignment.items))
    )
    return sorted(found.unique(), key=lambda each: (each.due_at or _NEVER, each.id))


def base_terms(assignment: Assignment) -> Terms:
    return Terms(
        opens_at=assignment.opens_at,
        due_at=assignment.due_at,
        late_until=assignment.late_until,
        late_credit=assignment.late_credit,
        attempts=assignment.attempts,
        sign_credit=assignment.sign_credit,
        follow_through_credit=assignment.follow_through_credit,
        choices_can_be_retried=assignment.choices_can_be_retried,
    )


def terms_for(session: Session, assignment: Assignment, enrollment: Enrollment) -> Terms:
    return terms_table(session, [assignment], [enrollment])[assignment.id, enrollment.id]


def terms_table(
    session: Session, assignments: Iterable[Assignment], enrollments: Sequence[Enrollment]
) -> dict[tuple[int, int], Terms]:
    """Everyone's terms by assignment id and enrollment id, in one query."""
    assignments = list(assignments)
    [extensions] = together(session, extensions_of([each.id for each in assignments], enrollments))
    return terms_under(extensions, assignments, enrollments)


def extensions_of(assignment_ids: Iterable[int], enrollments: Sequence[Enrollment]) -> Call:
    """Reads what `terms_under` takes."""
    return extensions_by_id(assignment_ids, [person.id for person in enrollments])


def extensions_by_id(assignment_ids: Iterable[int], enrollment_ids: Sequence[int]) -> Call:
    ids = tuple(assignment_ids)
    if len(enrollment_ids) == 1:
        return _EXTENSIONS_OF_ONE.given(assignment_ids=ids, person=enrollment_ids[0])
    return _EXTENSIONS.given(assignment_ids=ids)


def terms_under(
    extensions: Iterable[Any], assignments: Iterable[Assignment], enrollments: Sequence[Enrollment]
) -> dict[tuple[int, int], Terms]:
    bases = {assignment.id: base_terms(assignment) for assignment in assignments}
    granted = defaultdict(list)
    for assignment_id, enrollment_id, section_id, due_at, extra in extensions:
        granted[assignment_id, enrollment_id, section_id].append((due_at, extra))

    table = {}
    for assignment_id, base in bases.items():
        for person in enrollments:
            own = granted.get((assignment_id, person.id, None), [])
            of_section = granted.get((assignment_id, None, person.section_id), [])
            table[assignment_id, person.id] = (
                replace(base, ignores_dates=True)
                if person.is_staff
                else base.extended(own + of_section)
            )
    return table
