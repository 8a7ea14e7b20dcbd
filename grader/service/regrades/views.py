from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.service.accounts.access import current_user
from grader.service.assignments.access import enter_assignment
from grader.service.assignments.lookup import assignments_of
from grader.service.assignments.models import Assignment
from grader.service.courses.access import STAFF, enter_course
from grader.service.courses.models import Enrollment
from grader.service.database import LARGEST_ID
from grader.service.gradebook.filters import asked_number
from grader.service.regrades import operations
from grader.service.regrades.models import Regrade
from grader.service.regrades.summary import submissions_since, summary_of
from grader.service.regrades.versions import upgrades_in, versions_with
from grader.service.web import db, or_404, reporting_to

blueprint = Blueprint("regrades", __name__)


@blueprint.get("/courses/<slug>/regrades")
def index(slug: str) -> ResponseReturnValue:
    """With `?problem=`, only the assignments that use an older version of that problem."""
    course = enter_course(slug, STAFF).course
    assignments = assignments_of(db(), course.id)
    upgrades = upgrades_in(db(), Assignment.course_id == course.id)
    if problem_id := asked_number("problem"):
        assignments = [
            assignment
            for assignment in assignments
            if any(each.newest.problem_id == problem_id for each in upgrades.get(assignment.id, ()))
        ]
    return render_template(
        "regrades/index.html",
        assignments=assignments,
        upgrades=upgrades,
        regrades=operations.regrades_in(db(), course.id),
        problem_id=problem_id,
    )


@blueprint.route("/assignments/<int:assignment_id>/regrade", methods=["GET", "POST"])
def new(assignment_id: int) -> ResponseReturnValue:
    assignment, me = enter_assignment(assignment_id, STAFF)
    if request.method == "POST":
        ids = [each for each in request.form.getlist("version", int) if 0 < each <= LARGEST_ID]
        _require_right_to_move(me, ids)
        with reporting_to():
            versions = versions_with(db(), ids)
            regrade = operations.start_regrade(db(), current_user(), assignment, versions)
            return redirect(url_for(".show", regrade_id=regrade.id))
    return render_template(
        "regrades/new.html",
        assignment=assignment,
        upgrades=upgrades_in(db(), Assignment.id == assignment.id).get(assignment.id, []),
        earlier=operations.regrades_in(db(), assignment.course_id).get(assignment.id, []),
        problem_id=asked_number("problem"),
    )


@blueprint.get("/regrades/<int:regrade_id>")
def show(regrade_id: int) -> ResponseReturnValue:
    regrade, _ = _enter_regrade(regrade_id)
    return render_template(
        "regrades/show.html",
        assignment=regrade.assignment,
        regrade=regrade,
        versions=versions_with(db(), regrade.version_ids),
        summary=None if regrade.is_running else summary_of(db(), regrade),
        submissions_since=0 if regrade.is_running else submissions_since(db(), regrade),
    )


@blueprint.post("/regrades/<int:regrade_id>/apply")
def apply(regrade_id: int) -> ResponseReturnValue:
    regrade, me = _enter_regrade(regrade_id)
    _require_right_to_move(me, regrade.version_ids)
    gains_only = request.form.get("limit") == "gains"
    with reporting_to():
        operations.apply_regrade(db(), current_user(), regrade, gains_only=gains_only)
    return redirect(url_for(".show", regrade_id=regrade_id))


@blueprint.post("/regrades/<int:regrade_id>/discard")
def discard(regrade_id: int) -> ResponseReturnValue:
    regrade, _ = _enter_regrade(regrade_id)
    with reporting_to():
        operations.discard_regrade(db(), current_user(), regrade)
        flash("The preview is discarded, and nothing was changed.")
    return redirect(url_for(".new", assignment_id=regrade.assignment_id))


def _enter_regrade(regrade_id: int) -> tuple[Regrade, Enrollment]:
    regrade = or_404(db().get(Regrade, regrade_id))
    return regrade, enter_assignment(regrade.assignment_id, STAFF)[1]


def _require_right_to_move(me: Enrollment, version_ids: list[int]) -> None:
    if version_ids and not me.is_instructor:
        abort(403, "Only an instructor can move an assignment to a newer version of a problem.")
