"""The list of assignments, and one assignment as a student sees it."""

from flask import Blueprint, render_template
from flask.typing import ResponseReturnValue

from grader.service import clock
from grader.service.assignments.access import enter_assignment
from grader.service.assignments.lookup import terms_for
from grader.service.assignments.overview import class_size, staff_overview, student_overview
from grader.service.assignments.wording import deadline_in_words, rules_in_words
from grader.service.courses.access import EVERYONE, enter_course
from grader.service.submissions.issuing import slots_of
from grader.service.submissions.parked import parked_in
from grader.service.submissions.scores import score_of
from grader.service.submissions.standing import Standing
from grader.service.web import db

blueprint = Blueprint("assignments", __name__)


@blueprint.get("/courses/<slug>")
def index(slug: str) -> ResponseReturnValue:
    me = enter_course(slug, EVERYONE)
    if me.is_staff:
        students, joined = class_size(db(), me.course_id)
        return render_template(
            "assignments/staff_index.html",
            groups=staff_overview(db(), me, clock.now()),
            students=students,
            joined=joined,
            parked=len(parked_in(db(), me.course_id)),
        )
    groups = student_overview(db(), me, clock.now())
    return render_template("assignments/student_index.html", groups=groups)


@blueprint.get("/assignments/<int:assignment_id>")
def show(assignment_id: int) -> ResponseReturnValue:
    assignment, me = enter_assignment(assignment_id, EVERYONE)
    terms, now = terms_for(db(), assignment, me), clock.now()
    return render_template(
        "assignments/show.html",
        assignment=assignment,
        problems=[
            (slot, slot.work and Standing(slot.work, terms, now))
            for slot in slots_of(db(), assignment, me)
        ],
        score=score_of(db(), assignment, me),
        deadline=deadline_in_words(terms, me.course.zone, now),
        rules=rules_in_words(assignment, terms, me.course.zone),
    )
