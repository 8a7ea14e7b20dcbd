"""Tables for people to read, by assignment or by question."""

from collections.abc import Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.service.assignments.models import Assignment
from grader.service.courses.models import Course, Enrollment
from grader.service.gradebook.operations import load_gradebook
from grader.service.lms.files import EXCUSED
from grader.service.submissions.models import Score
from grader.service.submissions.scores import slot_name
from grader.service.submissions.scoring import read_shares
from grader.service.tables import Cell, write_csv, write_xlsx

PLAIN_FORMATS = ("csv", "xlsx")

_IDENTITY = ("name", "email", "username", "student_id")

Column = list[Cell]  # its heading, then a cell for each student


def plain_file(session: Session, course: Course, kind: str, *, by_question: bool = False) -> bytes:
    """Each assignment's own column is the gradebook's, after those of its questions if asked."""
    book = load_gradebook(session, course)
    columns: list[Column] = [
        [name, *(getattr(student, name) for student in book.students)] for name in _IDENTITY
    ]
    for assignment in book.assignments:
        if by_question:
            columns += _question_columns(session, assignment, book.students)
        cells = (book.cell(student, assignment) for student in book.students)
        columns.append([assignment.title, *(EXCUSED if c.is_excused else c.points for c in cells)])
    rows = list(zip(*columns, strict=True))
    return write_xlsx(rows, "Grades") if kind == "xlsx" else write_csv(rows)


def _question_columns(
    session: Session, assignment: Assignment, students: Sequence[Enrollment]
) -> list[Column]:
    """Numbered as each student sees them, since a pool gives them different problems."""
    scores = select(Score.enrollment_id, Score.by_question).filter_by(assignment_id=assignment.id)
    stored = {row.enrollment_id: row.by_question for row in session.execute(scores)}
    slots = [(item, slot) for item in assignment.items for slot in range(item.pick)]
    columns: list[Column] = []
    for number, (item, slot) in enumerate(slots, 1):
        name = slot_name((item.id, slot))
        texts = [stored.get(student.id, {}).get(name, "") for student in students]
        points = {text: [item.points * part for part in read_shares(text)] for text in set(texts)}
        earned = [points[text] for text in texts]
        for question in range(max(map(len, earned), default=0)):
            heading = f"{assignment.title}, problem {number}, question {question + 1}"
            columns.append([heading, *(e[question] if question < len(e) else None for e in earned)])
    return columns
