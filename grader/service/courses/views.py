from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.service.accounts.access import current_user
from grader.service.courses import operations
from grader.service.courses.forms import CourseForm
from grader.service.courses.joining import claim_rows
from grader.service.courses.models import Enrollment, Status
from grader.service.web import db

blueprint = Blueprint("courses", __name__)


@blueprint.get("/")
def home() -> ResponseReturnValue:
    enrollments = _own_enrollments()
    if len(enrollments) == 1 and enrollments[0].status is Status.ACTIVE:
        return redirect(url_for("assignments.index", slug=enrollments[0].course.slug))
    return redirect(url_for(".index"))


@blueprint.get("/courses")
def index() -> ResponseReturnValue:
    return render_template(
        "courses/index.html",
        enrollments=_own_enrollments(),
        may_create=operations.may_create_courses(db(), current_user()),
    )


@blueprint.route("/new-course", methods=["GET", "POST"])
def new() -> ResponseReturnValue:
    if not operations.may_create_courses(db(), current_user()):
        abort(403, "Only administrators and instructors can create a course.")
    form = CourseForm()
    if form.validate_on_submit():
        course = operations.create_course(
            db(), current_user(), form.data["title"], form.data["time_zone"]
        )
        db().commit()
        return redirect(url_for("assignments.index", slug=course.slug))
    return render_template("courses/new.html", form=form, is_blank=request.method == "GET")


def _own_enrollments() -> list[Enrollment]:
    if claim_rows(db(), current_user()):
        db().commit()
    return operations.enrollments_of(db(), current_user())
