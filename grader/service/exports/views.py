from flask import Blueprint, flash, g, render_template, request
from flask.typing import ResponseReturnValue

from grader.service.courses.access import STAFF, enter_course
from grader.service.courses.models import Course
from grader.service.errors import Refused
from grader.service.exports import operations
from grader.service.exports.plain import plain_file
from grader.service.guards import accepts_bytes
from grader.service.lms.files import LAYOUTS, Download, Layout, Target, read_download
from grader.service.tables import parse_maximum
from grader.service.uploads import UPLOAD_BYTES, UploadForm, attachment, carried
from grader.service.web import db, or_404, reporting_to

blueprint = Blueprint("exports", __name__, url_prefix="/courses/<slug>")


@blueprint.get("/gradebook.<any(csv, xlsx):kind>")
def plain(slug: str, kind: str) -> ResponseReturnValue:
    course = enter_course(slug, STAFF).course
    by_question = request.args.get("by") == "question"
    name = f"{slug}-grades{'-by-question' if by_question else ''}.{kind}"
    return attachment(plain_file(db(), course, kind, by_question=by_question), name)


@blueprint.route("/export", methods=["GET", "POST"])
@accepts_bytes(UPLOAD_BYTES)
def index(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, STAFF).course
    form = UploadForm()
    if form.validate_on_submit():
        with reporting_to(form):
            data = form.content()
            if not (data or form.file.data):
                raise Refused("Choose the file that you downloaded from your LMS.")
            return _preview_or_file(course, read_download(data), data)
    return render_template("exports/index.html", form=form, layouts=LAYOUTS)


@blueprint.route("/export/<lms>", methods=["GET", "POST"])
def without_download(slug: str, lms: str) -> ResponseReturnValue:
    course = enter_course(slug, STAFF).course
    return _preview_or_file(course, or_404(LAYOUTS.get(lms)), b"")


def _preview_or_file(course: Course, source: Download | Layout, data: bytes) -> ResponseReturnValue:
    """The file is given only with the columns that its preview was last shown with."""
    is_refused = False
    try:
        export = operations.prepare(db(), course, source, _chosen())
    except Refused as refusal:
        flash(str(refusal), "error")
        export, is_refused = operations.prepare(db(), course, source), True
    shown = repr(sorted(export.targets.items()))
    if "download" in request.form and not is_refused:
        if request.form.get("shown") == shown:
            if isinstance(source, Download) and g.enrollment.is_instructor:
                operations.remember_columns(db(), course, export)
            name = f"{course.slug}-for-{export.download.layout.name.lower()}{export.filling.suffix}"
            return attachment(export.filling.data, name)
        flash("The preview now shows your choice of columns. Check it, then download.", "info")
    return render_template(
        "exports/preview.html", export=export, shown=shown, carried=carried(data)
    )


def _chosen() -> dict[int, Target]:
    chosen = {}
    for name, key in request.form.items():
        number = name.removeprefix("column-")
        if number != name and number.isdecimal() and len(number) < 11:
            typed = request.form.get(f"possible-{number}", "").strip()
            possible = parse_maximum(typed)
            if typed and (possible is None or possible <= 0):
                raise Refused(f"“{typed[:20]}” is not a number of points.")
            chosen[int(number)] = Target(key, possible)
    return chosen
