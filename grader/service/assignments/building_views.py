"""The pages on which an instructor builds an assignment."""

from collections.abc import Sequence
from typing import Any

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.datastructures import MultiDict
from werkzeug.wrappers import Response

from grader.service.accounts.access import current_user
from grader.service.assignments import operations
from grader.service.assignments.access import enter_assignment
from grader.service.assignments.forms import (
    AddProblemsForm,
    ItemForm,
    NewAssignmentForm,
    PublishForm,
    SettingsForm,
)
from grader.service.assignments.lookup import base_terms
from grader.service.assignments.models import Assignment, Item
from grader.service.assignments.wording import rules_in_words
from grader.service.bank.gallery import load_gallery
from grader.service.bank.operations import assignable_versions
from grader.service.courses.access import INSTRUCTORS, STAFF, enter_course
from grader.service.errors import Refused
from grader.service.formatting import counted
from grader.service.submissions.scores import ScoreChange
from grader.service.web import db, or_404, reporting_to

blueprint = Blueprint("building", __name__)


@blueprint.route("/courses/<slug>/assignments/new", methods=["GET", "POST"])
def new(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, INSTRUCTORS).course
    form = NewAssignmentForm(meta={"zone": course.zone})
    if not _is_filtering() and form.validate_on_submit():
        with reporting_to(form):
            versions = assignable_versions(db(), course.id, _chosen())
            if form.is_published.data and not versions:
                raise Refused("Choose at least one problem, or leave the assignment unpublished.")
            assignment = operations.create_assignment(
                db(), current_user(), course, versions=versions, **_settings(form)
            )
            flash(f"Created {assignment.title}.")
            return _to_editor(assignment)
    gallery = load_gallery(db(), course.id, _sent())
    return render_template("assignments/new.html", form=form, gallery=gallery)


@blueprint.get("/assignments/<int:assignment_id>/edit")
def edit(assignment_id: int) -> ResponseReturnValue:
    assignment, _ = enter_assignment(assignment_id, STAFF)
    return _editor(assignment, _item_forms(assignment))


@blueprint.post("/assignments/<int:assignment_id>/items")
def arrange(assignment_id: int) -> ResponseReturnValue:
    """Each button of the list saves the points as typed, then does its own job."""
    assignment, _ = enter_assignment(assignment_id, INSTRUCTORS)
    forms = _item_forms(assignment)
    # An item that was added in another tab has no boxes on this page.
    sent = {item: form for item, form in forms.items() if form.points.name in request.form}
    if not [form for form in sent.values() if not form.validate()]:
        with reporting_to():
            weights = {
                item: (form.data["points"], form.data["pick"]) for item, form in sent.items()
            }
            changes = operations.weigh_items(db(), current_user(), assignment, weights)
            _flash_saved(changes + _press_button(assignment))
            return _to_editor(assignment)
    return _editor(assignment, forms)


def _press_button(assignment: Assignment) -> list[ScoreChange]:
    actor, pressed = current_user(), request.form
    for item in list(assignment.items):
        if pressed.get("up", type=int) == item.id:
            operations.move_item(assignment, item, -1)
        if pressed.get("down", type=int) == item.id:
            operations.move_item(assignment, item, 1)
        if pressed.get("remove", type=int) == item.id:
            return operations.set_item_removed(db(), actor, assignment, item, True)
        for entry in list(item.problems):
            if pressed.get("take_out", type=int) == entry.id:
                operations.remove_from_pool(db(), actor, assignment, item, entry)
    for item in operations.removed_items_with_work(db(), assignment):
        if pressed.get("put_back", type=int) == item.id:
            return operations.set_item_removed(db(), actor, assignment, item, False)
    return []


@blueprint.route("/assignments/<int:assignment_id>/add-problems", methods=["GET", "POST"])
def add_problems(assignment_id: int) -> ResponseReturnValue:
    assignment, _ = enter_assignment(assignment_id, INSTRUCTORS)
    pool = None
    if (pool_id := request.args.get("pool", type=int)) is not None:
        pool = or_404(next((item for item in assignment.items if item.id == pool_id), None))
    form, actor = AddProblemsForm(), current_user()
    if not _is_filtering() and form.validate_on_submit():
        with reporting_to(form):
            versions = assignable_versions(db(), assignment.course_id, _chosen())
            if pool:
                operations.add_to_pool(db(), actor, assignment, pool, versions)
            else:
                operations.add_problems(db(), actor, assignment, versions, pick=form.pick.data)
            flash(f"Added {counted(len(versions), 'problem')}.")
            return _to_editor(assignment)
    return render_template(
        "assignments/add_problems.html",
        assignment=assignment,
        pool=pool,
        form=form,
        gallery=load_gallery(db(), assignment.course_id, _sent()),
    )


@blueprint.route("/assignments/<int:assignment_id>/settings", methods=["GET", "POST"])
def settings(assignment_id: int) -> ResponseReturnValue:
    assignment, me = enter_assignment(assignment_id, INSTRUCTORS)
    form = SettingsForm(obj=assignment, meta={"zone": me.course.zone})
    if form.validate_on_submit():
        with reporting_to(form):
            tolerance = assignment.tolerance
            _flash_saved(
                operations.change_settings(db(), current_user(), assignment, **_settings(form))
            )
            if assignment.tolerance != tolerance and operations.has_student_work(db(), assignment):
                flash("Work already submitted keeps its marks until you regrade.", "warning")
            return _to_editor(assignment)
    return render_template("assignments/settings.html", assignment=assignment, form=form)


@blueprint.post("/assignments/<int:assignment_id>/publish")
def publish(assignment_id: int) -> ResponseReturnValue:
    assignment, _ = enter_assignment(assignment_id, INSTRUCTORS)
    if not assignment.items:
        abort(409, "Add at least one problem before you publish the assignment.")
    form = PublishForm(meta={"zone": assignment.course.zone})
    if form.validate():
        with reporting_to(form):
            due_at = form.due_at.data or assignment.due_at
            operations.change_settings(
                db(), current_user(), assignment, is_published=True, due_at=due_at
            )
            flash(f"Published {assignment.title}.")
            return _to_editor(assignment)
    return _editor(assignment, _item_forms(assignment), form)


@blueprint.post("/assignments/<int:assignment_id>/delete")
def delete(assignment_id: int) -> ResponseReturnValue:
    assignment, me = enter_assignment(assignment_id, INSTRUCTORS)
    title = assignment.title
    with reporting_to():
        operations.delete_assignment(db(), current_user(), assignment)
        flash(f"Deleted {title}.")
        return redirect(url_for("assignments.index", slug=me.course.slug), 303)
    return _to_editor(assignment)


def _settings(form: NewAssignmentForm) -> dict[str, Any]:
    return {name: value for name, value in form.data.items() if name in operations.SETTINGS}


def _sent() -> MultiDict[str, str]:
    """The address only sets the gallery up, so a problem that it names can still be unticked."""
    return request.form if request.method == "POST" else request.args


def _chosen() -> list[int]:
    return _sent().getlist("problem", type=int)


def _is_filtering() -> bool:
    """With scripts off, the gallery's Filter button sends the whole form."""
    return "filter" in request.form


def _item_forms(assignment: Assignment) -> dict[Item, ItemForm]:
    return {
        item: ItemForm(request.form or None, obj=item, prefix=f"item-{item.id}")
        for item in assignment.items
    }


def _editor(
    assignment: Assignment, forms: dict[Item, ItemForm], publishing: PublishForm | None = None
) -> str:
    return render_template(
        "assignments/edit.html",
        assignment=assignment,
        forms=forms,
        publishing=publishing or PublishForm(formdata=None),
        removed=operations.removed_items_with_work(db(), assignment),
        rules=rules_in_words(assignment, base_terms(assignment), assignment.course.zone),
    )


def _to_editor(assignment: Assignment) -> Response:
    return redirect(url_for(".edit", assignment_id=assignment.id), 303)


def _flash_saved(changes: Sequence[ScoreChange]) -> None:
    moved = {change.enrollment_id for change in changes if change.before != change.after}
    flash(f"Saved. {counted(len(moved), 'score')} changed." if moved else "Saved.")
