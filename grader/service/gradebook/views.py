import math

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select
from sqlalchemy.orm import joinedload
from werkzeug.exceptions import BadRequest
from wtforms import Form

from grader.marking import MISTAKES
from grader.service import clock
from grader.service.accounts.access import current_user
from grader.service.assignments import accommodations
from grader.service.assignments.access import enter_assignment
from grader.service.assignments.lookup import assignments_of, terms_for, terms_table
from grader.service.assignments.models import Assignment, Extension
from grader.service.courses.access import INSTRUCTORS, STAFF, enter_course
from grader.service.courses.models import Enrollment, Role
from grader.service.gradebook import listing
from grader.service.gradebook.audit_log import audit_page
from grader.service.gradebook.filters import asked_number, asked_search, asked_section
from grader.service.gradebook.forms import ExcuseForm, ExtensionForm, OverrideForm, holder_key
from grader.service.gradebook.history import history_of
from grader.service.gradebook.operations import load_gradebook, students_of
from grader.service.submissions.models import Score
from grader.service.web import db, or_404, reporting_to

blueprint = Blueprint("gradebook", __name__)

_ROWS_PER_PAGE = 100


@blueprint.get("/courses/<slug>/gradebook")
def index(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, STAFF).course
    search, section = asked_search(), asked_section(course)
    book = load_gradebook(db(), course)
    keys, sort = listing.sort_keys(book), request.args.get("sort", "")
    sort = sort if sort.removeprefix("-") in keys else "name"
    rows = listing.sorted_rows(
        listing.rows_of(book, search, section),
        keys[sort.removeprefix("-")],
        descending=sort.startswith("-"),
    )
    per_page = max(len(rows), 1) if request.args.get("page") == "all" else _ROWS_PER_PAGE
    pages = max(math.ceil(len(rows) / per_page), 1)
    page = min(asked_number("page") or 1, pages)
    return render_template(
        "gradebook/index.html",
        book=book,
        rows=rows[(page - 1) * per_page : page * per_page],
        found=len(rows),
        # Building each cell's address in full would be half of the page's time.
        stems=[
            url_for(".work", assignment_id=each.id, enrollment_id=0).removesuffix("0")
            for each in book.assignments
        ],
        means=[
            listing.mean(row.cells[column].points for row in rows)
            for column in range(len(book.assignments))
        ],
        search=search,
        section=section,
        sort=sort,
        page=page,
        pages=pages,
    )


@blueprint.get("/courses/<slug>/gradebook/<int:enrollment_id>")
def student(slug: str, enrollment_id: int) -> ResponseReturnValue:
    course = enter_course(slug, STAFF).course
    person = _student_in(course.id, enrollment_id)
    assignments = assignments_of(db(), course.id)
    scores = db().scalars(select(Score).filter_by(enrollment_id=person.id))
    return render_template(
        "gradebook/student.html",
        student=person,
        assignments=assignments,
        scores={score.assignment_id: score for score in scores},
        terms=terms_table(db(), assignments, [person]),
    )


@blueprint.route(
    "/assignments/<int:assignment_id>/students/<int:enrollment_id>", methods=["GET", "POST"]
)
def work(assignment_id: int, enrollment_id: int) -> ResponseReturnValue:
    assignment = _enter_to_see_or_change(assignment_id)
    person = _student_in(assignment.course_id, enrollment_id)
    score = db().get(Score, (assignment.id, person.id))
    action = request.args.get("do") if request.method == "POST" else None
    override = OverrideForm(formdata=request.form if action == "override" else None)
    excuse = ExcuseForm(formdata=request.form if action == "excuse" else None)
    forms: dict[str | None, Form] = {"override": override, "excuse": excuse}
    form = forms.get(action)
    if request.method == "POST" and (form is None or form.validate()):
        with reporting_to(form):
            flash(_change_score(assignment, person, action, override, excuse))
            return redirect(request.path)
    terms = terms_for(db(), assignment, person)
    return render_template(
        "gradebook/work.html",
        assignment=assignment,
        student=person,
        score=score,
        terms=terms,
        problems=history_of(db(), assignment, person, terms, clock.now()),
        mistakes=MISTAKES,
        override=override,
        excuse=excuse,
        holder=holder_key(person),
    )


@blueprint.route("/assignments/<int:assignment_id>/extensions", methods=["GET", "POST"])
def extensions(assignment_id: int) -> ResponseReturnValue:
    assignment = _enter_to_see_or_change(assignment_id)
    course = assignment.course
    students = students_of(db(), course.id)
    found = db().scalars(
        select(Extension)
        .filter_by(assignment_id=assignment.id)
        .options(joinedload(Extension.enrollment), joinedload(Extension.section))
        .order_by(Extension.section_id.is_(None), Extension.id)
    )
    granted = {holder_key(or_404(each.enrollment or each.section)): each for each in found}
    holder = request.args.get("for", "")
    form = ExtensionForm(
        course.sections,
        students,
        obj=granted.get(holder),
        holder=holder,
        meta={"zone": course.zone},
    )
    if "withdraw" in request.form:
        if extension := granted.get(request.form["withdraw"]):
            with reporting_to():
                accommodations.withdraw_extension(db(), current_user(), extension)
                flash("The extension is withdrawn.")
        return redirect(request.path)
    if form.validate_on_submit():
        with reporting_to(form):
            accommodations.grant_extension(
                db(),
                current_user(),
                assignment,
                form.chosen,
                due_at=form.due_at.data,
                extra_attempts=form.extra_attempts.data or 0,
                reason=form.reason.data or "",
            )
            flash(f"Saved the extension for {form.chosen.name}.")
            return redirect(request.path)
    return render_template(
        "gradebook/extensions.html", assignment=assignment, form=form, granted=granted
    )


@blueprint.get("/courses/<slug>/audit-log")
def audit_log(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, STAFF).course
    student_id = asked_number("student")
    search, assignment_id = asked_search(), asked_number("assignment")
    return render_template(
        "gradebook/audit_log.html",
        student=_student_in(course.id, student_id) if student_id else None,
        assignments=assignments_of(db(), course.id),
        assignment_id=assignment_id,
        search=search,
        log=audit_page(
            db(),
            course.id,
            search=search,
            assignment_id=assignment_id,
            enrollment_id=student_id,
            before=asked_number("before"),
        ),
    )


def _enter_to_see_or_change(assignment_id: int) -> Assignment:
    return enter_assignment(assignment_id, INSTRUCTORS if request.method == "POST" else STAFF)[0]


def _student_in(course_id: int, enrollment_id: int) -> Enrollment:
    """Dropped ones too, since they keep their work."""
    query = select(Enrollment).filter_by(id=enrollment_id, course_id=course_id, role=Role.STUDENT)
    return or_404(db().scalar(query))


def _change_score(
    assignment: Assignment,
    person: Enrollment,
    action: str | None,
    override: OverrideForm,
    excuse: ExcuseForm,
) -> str:
    whose = (db(), current_user(), assignment, person)
    match action:
        case "override":
            accommodations.override_score(*whose, override.points.data, override.reason.data or "")
            return "The score is overridden. Later attempts and regrades will not change it."
        case "remove_override":
            accommodations.override_score(*whose, None)
            return "The override is removed."
        case "excuse":
            accommodations.set_excused(*whose, True, excuse.why.data or "")
            return f"{person.name} is excused from this assignment."
        case "end_excusal":
            accommodations.set_excused(*whose, False)
            return f"This assignment counts for {person.name} again."
    raise BadRequest
