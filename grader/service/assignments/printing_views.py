"""Each student's own variants on paper, and the key to them."""

from dataclasses import dataclass

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue

from grader.service.assignments.access import enter_assignment
from grader.service.assignments.models import Assignment
from grader.service.bank.display import answer_key, display, labels_of
from grader.service.courses.access import STAFF
from grader.service.courses.models import Enrollment
from grader.service.gradebook.operations import students_of
from grader.service.submissions import issuing
from grader.service.submissions.models import IssuedVariant
from grader.service.web import db

blueprint = Blueprint("printing", __name__)

# Every variant is drawn, solved and laid out, so a large class is printed in parts.
_STUDENTS_PER_PART = 25


@dataclass(frozen=True)
class _Handout:
    student: Enrollment
    problems: list[tuple[issuing.Slot, IssuedVariant]]


@blueprint.get("/assignments/<int:assignment_id>/print")
def index(assignment_id: int) -> ResponseReturnValue:
    assignment, _ = enter_assignment(assignment_id, STAFF)
    return render_template(
        "assignments/print.html", assignment=assignment, parts=_parts(assignment)
    )


@blueprint.get("/assignments/<int:assignment_id>/print/<int:part>/<any(handouts, key):kind>")
def sheets(assignment_id: int, part: int, kind: str) -> ResponseReturnValue:
    """The variants are the ones that the students see on the site, issued now if need be."""
    assignment, _ = enter_assignment(assignment_id, STAFF)
    parts = _parts(assignment)
    if not 1 <= part <= len(parts):
        abort(404)
    return render_template(
        f"assignments/print_{kind}.html",
        assignment=assignment,
        handouts=[_handout(assignment, student) for student in parts[part - 1]],
        restore=issuing.restore,
        display=display,
        labels_of=labels_of,
        answer_key=answer_key,
    )


def _parts(assignment: Assignment) -> list[list[Enrollment]]:
    students = students_of(db(), assignment.course_id)
    if section_id := request.args.get("section", type=int):
        students = [student for student in students if student.section_id == section_id]
    starts = range(0, len(students), _STUDENTS_PER_PART)
    return [students[start : start + _STUDENTS_PER_PART] for start in starts]


def _handout(assignment: Assignment, student: Enrollment) -> _Handout:
    problems = []
    for slot in issuing.slots_of(db(), assignment, student):
        work = issuing.open_slot(db(), assignment, student, slot)
        db().commit()
        problems.append((slot, issuing.current_standing(db(), work).work.variant))
        db().commit()
    return _Handout(student, problems)
