from flask import Blueprint, redirect, render_template, request
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from grader.marking import MISTAKES
from grader.service import clock
from grader.service.assignments.access import enter_assignment
from grader.service.assignments.lookup import assignments_of, base_terms
from grader.service.assignments.models import Assignment
from grader.service.courses.access import INSTRUCTORS, STAFF, enter_course
from grader.service.courses.models import Enrollment
from grader.service.gradebook.filters import asked_number, asked_section
from grader.service.gradebook.operations import students_of
from grader.service.reports.answers import in_class, mastery_by_skill, mistakes_made
from grader.service.reports.assignment import STUCK_AFTER_ATTEMPTS, report_on
from grader.service.reports.leads import leads_in
from grader.service.reports.models import LeadSearch
from grader.service.reports.operations import start_lead_search
from grader.service.reports.scores import RECENT_ASSIGNMENTS, falling_behind, spreads_of
from grader.service.submissions.models import Work
from grader.service.web import db, or_404

blueprint = Blueprint("reports", __name__)


@blueprint.get("/courses/<slug>/reports")
def index(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, STAFF).course
    section, now = asked_section(course), clock.now()
    who = in_class(course.id, section)
    students = students_of(db(), course.id, who)
    published = assignments_of(db(), course.id, Assignment.is_published.is_(True))
    opened = [each for each in published if base_terms(each).has_opened(now)]
    spreads = spreads_of(db(), opened, students)
    return render_template(
        "reports/index.html",
        section=section,
        students=students,
        spreads=spreads,
        behind=falling_behind(db(), spreads, students, now),
        recent=RECENT_ASSIGNMENTS,
        mistakes=mistakes_made(db(), who),
    )


@blueprint.get("/courses/<slug>/reports/skills")
def skills(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, STAFF).course
    section, student = asked_section(course), None
    who = in_class(course.id, section)
    if student_id := asked_number("student"):
        query = select(Enrollment).filter_by(id=student_id, course_id=course.id)
        student, who = or_404(db().scalar(query)), Enrollment.id == student_id
    return render_template(
        "reports/skills.html",
        section=section,
        student=student,
        mastery=mastery_by_skill(db(), who),
    )


@blueprint.get("/assignments/<int:assignment_id>/report")
def assignment(assignment_id: int) -> ResponseReturnValue:
    assignment, me = enter_assignment(assignment_id, STAFF)
    section = asked_section(me.course)
    who, here = in_class(me.course_id, section), Work.assignment_id == assignment.id
    students = students_of(db(), me.course_id, who)
    (spread,) = spreads_of(db(), [assignment], students)
    report = report_on(db(), assignment, list(spread.results), who)
    return render_template(
        "reports/assignment.html",
        assignment=assignment,
        section=section,
        spread=spread,
        report=report,
        not_started=[
            student
            for student, result in spread.results.items()
            if student.id not in report.submitted and not result.is_overridden
        ],
        stuck_after=STUCK_AFTER_ATTEMPTS,
        mistakes=mistakes_made(db(), who, here),
        mastery=mastery_by_skill(db(), who, here),
        mistake_titles=MISTAKES,
    )


@blueprint.route("/assignments/<int:assignment_id>/shared-answers", methods=["GET", "POST"])
def leads(assignment_id: int) -> ResponseReturnValue:
    assignment, _ = enter_assignment(assignment_id, INSTRUCTORS)
    if request.method == "POST":
        start_lead_search(db(), assignment)
        db().commit()
        return redirect(request.path)
    search = db().get(LeadSearch, assignment.id)
    return render_template(
        "reports/leads.html",
        assignment=assignment,
        search=search,
        leads=leads_in(db(), assignment) if search and search.finished_at else [],
        mistake_titles=MISTAKES,
    )
