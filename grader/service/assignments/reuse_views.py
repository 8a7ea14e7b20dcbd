"""Assignments that come from elsewhere: ready-made sets, and copies."""

from flask import Blueprint, abort, flash, redirect, render_template, url_for
from flask.typing import ResponseReturnValue
from wtforms import SelectChoice

from grader.service.accounts.access import current_user
from grader.service.assignments import copying, ready_made
from grader.service.assignments.access import enter_assignment
from grader.service.assignments.forms import AdoptTermForm, CopyAssignmentForm, CopyCourseForm
from grader.service.assignments.lookup import assignments_of
from grader.service.courses.access import INSTRUCTORS, enter_course
from grader.service.courses.models import Status
from grader.service.courses.operations import enrollments_of
from grader.service.formatting import counted
from grader.service.web import db, reporting_to

blueprint = Blueprint("reuse", __name__)


@blueprint.route("/courses/<slug>/ready-made", methods=["GET", "POST"])
def sets(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, INSTRUCTORS).course
    form = AdoptTermForm(meta={"zone": course.zone})
    if form.validate_on_submit():
        with reporting_to(form):
            adopted = ready_made.adopt_term(db(), current_user(), course, form.data["first_due"])
            flash(f"Published {counted(len(adopted), 'assignment')}, due a week apart.")
            return redirect(url_for("assignments.index", slug=slug), 303)
    return render_template(
        "assignments/ready_made.html",
        form=form,
        sets=ready_made.ready_sets(),
        bank=ready_made.built_in_by_path(db()),
        titles={assignment.title for assignment in assignments_of(db(), course.id)},
    )


@blueprint.post("/courses/<slug>/ready-made/<int:number>")
def adopt(slug: str, number: int) -> ResponseReturnValue:
    course = enter_course(slug, INSTRUCTORS).course
    if not 1 <= number <= len(ready_made.ready_sets()):
        abort(404)
    ready = ready_made.ready_sets()[number - 1]
    assignment = ready_made.adopt_set(db(), current_user(), course, ready)
    db().commit()
    flash(f"Added {assignment.title}.")
    return redirect(url_for("building.edit", assignment_id=assignment.id), 303)


@blueprint.route("/assignments/<int:assignment_id>/copy", methods=["GET", "POST"])
def copy_assignment(assignment_id: int) -> ResponseReturnValue:
    assignment, me = enter_assignment(assignment_id, INSTRUCTORS)
    taught = {
        each.course_id: each.course
        for each in enrollments_of(db(), current_user())
        if each.is_instructor and each.status is Status.ACTIVE
    }
    form = CopyAssignmentForm(course=me.course_id)
    form.course.choices = [SelectChoice(str(each.id), each.title) for each in taught.values()]
    if form.validate_on_submit():
        with reporting_to(form):
            copy = copying.copy_assignment(
                db(), current_user(), assignment, taught[form.course.data], form.data["days_later"]
            )
            flash(f"This is the copy of {assignment.title}.")
            return redirect(url_for("building.edit", assignment_id=copy.id), 303)
    return render_template("assignments/copy.html", assignment=assignment, form=form)


@blueprint.route("/courses/<slug>/copy", methods=["GET", "POST"])
def copy_course(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, INSTRUCTORS).course
    first_due = next((each.due_at for each in assignments_of(db(), course.id) if each.due_at), None)
    form = CopyCourseForm(first_due=first_due, meta={"zone": course.zone})
    if form.validate_on_submit():
        days = 0
        if first_due and form.first_due.data:
            old, new = (each.astimezone(course.zone) for each in (first_due, form.first_due.data))
            days = (new.date() - old.date()).days
        with reporting_to(form):
            copy = copying.copy_course(db(), current_user(), course, form.data["title"], days)
            flash(f"This is your new course, with every date moved by {counted(days, 'day')}.")
            return redirect(url_for("assignments.index", slug=copy.slug), 303)
    return render_template("assignments/copy_course.html", form=form, first_due=first_due)
