"""Importing a class list: choose it, see what it would change, confirm."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.service.accounts.access import current_user
from grader.service.courses.access import INSTRUCTORS, enter_course
from grader.service.courses.importing import import_roster, plan_import
from grader.service.courses.people_forms import RosterForm
from grader.service.courses.roster import read_roster
from grader.service.errors import Refused
from grader.service.guards import accepts_bytes
from grader.service.uploads import UPLOAD_BYTES, carried
from grader.service.web import db, reporting_to

blueprint = Blueprint("roster", __name__)


@blueprint.route("/courses/<slug>/people/import", methods=["GET", "POST"])
@accepts_bytes(UPLOAD_BYTES)
def upload(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, INSTRUCTORS).course
    form = RosterForm()
    if form.validate_on_submit():
        with reporting_to(form):
            data = form.content() or (form.data["pasted"] or "").encode()
            if not (data or form.file.data):
                raise Refused("Choose a file, or paste the list.")
            roster = read_roster(data)
            if "confirm" not in request.form:
                plan = plan_import(db(), course, roster)
                return render_template(
                    "courses/import_preview.html",
                    plan=plan,
                    notes=[*plan.notes, *roster.notes],
                    carried=carried(data),
                )
            to_drop = set(request.form.getlist("drop", type=int))
            plan = import_roster(db(), current_user(), course, roster, to_drop)
            dropped = sum(row.id in to_drop for row in plan.missing)
            flash(f"Imported: {plan.summary}{f', {dropped:,} dropped' if dropped else ''}.")
            return redirect(url_for("people.index", slug=slug))
    return render_template("courses/import.html", form=form)
