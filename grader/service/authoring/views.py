"""Uploading a course's problems, following their checks, and removing them."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.problems.source import LARGEST_FILE
from grader.service import guards
from grader.service.accounts.access import current_user
from grader.service.authoring import operations
from grader.service.authoring.checks import checks_of
from grader.service.bank.access import enter_own_problem, enter_problem, requested_version
from grader.service.courses.access import INSTRUCTORS, STAFF, enter_course
from grader.service.uploads import UPLOAD_BYTES
from grader.service.web import db, reporting_to

blueprint = Blueprint("authoring", __name__, url_prefix="/courses/<slug>/bank")


@blueprint.route("/upload", methods=["GET", "POST"])
@guards.accepts_bytes(UPLOAD_BYTES)
def upload(slug: str) -> ResponseReturnValue:
    course, uploads = enter_course(slug, INSTRUCTORS).course, []
    if request.method == "POST":
        files = [
            (file.filename, file.read(LARGEST_FILE + 1))
            for file in request.files.getlist("files")
            if file.filename
        ]
        with reporting_to():
            uploads = operations.upload_problems(
                db(), current_user(), course, files, revises="revises" in request.form
            )
    return render_template("authoring/upload.html", uploads=uploads, most=operations.MOST_FILES)


@blueprint.get("/<int:problem_id>/check")
def progress(slug: str, problem_id: int) -> ResponseReturnValue:
    """Polled while a check runs, so it solves and draws nothing."""
    version = requested_version(enter_problem(slug, problem_id, STAFF)[0])
    check = checks_of(db(), [version]).get(version.id)
    return render_template("authoring/check.html", version=version, check=check)


@blueprint.post("/<int:problem_id>/check")
def check_again(slug: str, problem_id: int) -> ResponseReturnValue:
    problem, me = enter_own_problem(slug, problem_id)
    version = requested_version(problem)
    operations.check_again(db(), me.course, version)
    db().commit()
    onward = url_for("bank.show", slug=slug, problem_id=problem_id, version=version.number)
    return redirect(onward, 303)


@blueprint.post("/<int:problem_id>/remove")
def remove(slug: str, problem_id: int) -> ResponseReturnValue:
    problem, me = enter_own_problem(slug, problem_id)
    is_removed = "undo" not in request.form
    operations.set_removed(db(), current_user(), me.course, problem, is_removed)
    db().commit()
    if not is_removed:
        flash("It is back in the bank.")
    return redirect(url_for("bank.show", slug=slug, problem_id=problem_id), 303)
