from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from sqlalchemy import ColumnElement, select
from sqlalchemy.orm import Session

from grader.service.assignments.lookup import assignments_of
from grader.service.assignments.models import Assignment
from grader.service.courses.models import Course, Enrollment
from grader.service.courses.operations import is_student_of
from grader.service.submissions.models import Score


class Cell(NamedTuple):
    points: Fraction | None = None  # None is blank or excused
    is_excused: bool = False
    is_overridden: bool = False
    is_late: bool = False


@dataclass(frozen=True)
class Gradebook:
    assignments: list[Assignment]
    students: list[Enrollment]
    cells: dict[tuple[int, int], Cell]  # by enrollment id and assignment id

    def cell(self, student: Enrollment, assignment: Assignment) -> Cell:
        return self.cells.get((student.id, assignment.id)) or Cell()


def students_of(
    session: Session, course_id: int, *conditions: ColumnElement[bool]
) -> list[Enrollment]:
    """Those whose scores count, by name."""
    students = session.scalars(select(Enrollment).where(is_student_of(course_id), *conditions))
    return sorted(students, key=lambda student: (student.name.casefold(), student.id))


def load_gradebook(session: Session, course: Course) -> Gradebook:
    """Three queries, whatever the size of the class."""
    scores = session.execute(
        select(
            Score.enrollment_id,
            Score.assignment_id,
            Score.points,
            Score.is_excused,
            Score.override.is_not(None),
            Score.is_late,
        )
        .join(Enrollment)
        .where(is_student_of(course.id))
    )
    return Gradebook(
        assignments_of(session, course.id),
        students_of(session, course.id),
        {(row[0], row[1]): Cell._make(row[2:]) for row in scores},
    )
