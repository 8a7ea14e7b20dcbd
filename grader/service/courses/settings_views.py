"""The Settings tab: the course's own details, and its sections."""

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.service.accounts.access import current_user
from grader.service.courses import operations, sections
from grader.service.courses.access import INSTRUCTORS, enter_course
from grader.service.courses.forms import CourseSettingsForm
from grader.service.courses.models import Section
from grader.service.courses.people_forms import SectionForm
from grader.service.web import db, reporting_to

blueprint = Blueprint("course_settings", __name__, url_prefix="/courses/<slug>")


@blueprint.route("/settings", methods=["GET", "POST"])
def index(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, INSTRUCTORS).course
    form = CourseSettingsForm(obj=course)
    if form.validate_on_submit():
        with reporting_to(form):
            operations.change_course(
                db(),
                current_user(),
                course,
                title=form.data["title"],
                time_zone=form.data["time_zone"],
                decimal_mark=form.data["decimal_mark"] or None,
            )
            flash("Saved.")
            return redirect(url_for(".index", slug=slug))
    return render_template("courses/settings.html", form=form, course=course)


@blueprint.post("/sections/<int:section_id>")
def change_section(slug: str, section_id: int) -> ResponseReturnValue:
    course = enter_course(slug, INSTRUCTORS).course
    section = db().get(Section, section_id)
    if section is None or section.course_id != course.id:
        abort(404)
    form = SectionForm()
    with reporting_to():
        if "delete" in request.form:
            sections.delete_section(db(), current_user(), section)
            flash("The section is deleted.")
        elif form.validate():
            sections.rename_section(db(), current_user(), section, form.data["name"])
            flash("The section is renamed.")
        else:
            flash(" ".join(form.name.errors), "error")
    return redirect(url_for(".index", slug=slug))
