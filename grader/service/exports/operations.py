"""Files for an LMS, from the gradebook and the instructor's choices of column."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from grader.service.courses.membership import lock_roster, person_of
from grader.service.courses.models import Course
from grader.service.errors import Refused
from grader.service.exports.models import ColumnChoice
from grader.service.gradebook.operations import Gradebook, load_gradebook
from grader.service.lms import files
from grader.service.lms.files import Download, Filling, Grades, Layout, Target
from grader.service.lms.files.grades import Grade
from grader.service.lms.models import GradeColumn, LmsCourse


@dataclass(frozen=True)
class Export:
    download: Download
    grades: Grades
    targets: dict[int, Target]
    filling: Filling
    defaults: dict[int, Target]  # what holds where the instructor has chosen nothing


def prepare(
    session: Session,
    course: Course,
    source: Download | Layout,
    chosen: Mapping[int, Target] | None = None,
) -> Export:
    """From the instructor's download or, without one, from the LMS's layout alone."""
    _ = course.sections  # in one query, and not one for each section
    grades = _grades_in(load_gradebook(session, course))
    if isinstance(source, Download):
        download, remembered = source, _remembered(session, grades, source.layout)
    else:
        people = [student.person for student in grades.students]
        download, remembered = files.blank_download(source, people), {}
    chosen = chosen or {}
    taken = Counter(target.key for target in chosen.values())
    for column in download.columns:
        if taken[column.key] > 1:
            raise Refused(f"Two assignments are sent to the column {column.title}. Choose one.")
    kept = {
        assignment_id: target
        for assignment_id, target in remembered.items()
        if target.key in (files.NEW_COLUMN, files.NO_COLUMN) or target.key not in taken
    }
    by_lti = _sent_by_lti(session, course) if download.layout.blocks_lti else set()
    defaults = dict.fromkeys(by_lti, Target(files.NO_COLUMN))
    targets = files.match_columns(download, grades.assignments, {**defaults, **kept, **chosen})
    filling = files.fill(download, grades, targets)
    if titles := [assignment.title for assignment in grades.assignments if assignment.id in by_lti]:
        filling.notes.append(
            f"The scores of {', '.join(titles)} go by LTI, so they are left out unless you choose "
            f"a column. Importing into a column that LTI fills stops {download.layout.name} from "
            "showing later scores."
        )
    return Export(download, grades, targets, filling, defaults)


def remember_columns(session: Session, course: Course, export: Export) -> None:
    """Only what differs from matching by title, so that a column made later is still found."""
    lms, assignments = export.download.layout.name.lower(), export.grades.assignments
    by_title = files.match_columns(export.download, assignments, export.defaults)
    lock_roster(session, course.id)  # against a double click
    session.execute(
        delete(ColumnChoice).where(
            ColumnChoice.lms == lms, ColumnChoice.assignment_id.in_(export.targets)
        )
    )
    session.add_all(
        ColumnChoice(assignment_id=key, lms=lms, column_key=target.key, possible=target.possible)
        for key, target in export.targets.items()
        if target != by_title[key]
    )


def _sent_by_lti(session: Session, course: Course) -> set[int]:
    columns = select(GradeColumn.assignment_id).join(GradeColumn.lms_course)
    return set(session.scalars(columns.where(LmsCourse.course_id == course.id)))


def _remembered(session: Session, grades: Grades, layout: Layout) -> dict[int, Target]:
    choices = session.execute(
        select(ColumnChoice.assignment_id, ColumnChoice.column_key, ColumnChoice.possible).where(
            ColumnChoice.lms == layout.name.lower(),
            ColumnChoice.assignment_id.in_([assignment.id for assignment in grades.assignments]),
        )
    )
    return {assignment_id: Target(key, possible) for assignment_id, key, possible in choices}


def _grades_in(book: Gradebook) -> Grades:
    students = []
    for student in book.students:
        grades: dict[int, Grade] = {}
        for assignment in book.assignments:
            cell = book.cell(student, assignment)
            if cell.is_excused:
                grades[assignment.id] = files.EXCUSED
            elif cell.points is not None:
                grades[assignment.id] = cell.points
        students.append(files.GradedStudent(person_of(student), grades))
    graded = {assignment_id for student in students for assignment_id in student.grades}
    assignments = [
        files.GradedAssignment(assignment.id, assignment.title, assignment.possible)
        for assignment in book.assignments
        if assignment.is_published or assignment.id in graded
    ]
    return Grades(assignments, students)
