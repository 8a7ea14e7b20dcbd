import io

from flask import Blueprint, render_template, send_file
from flask.typing import ResponseReturnValue

from grader.service.courses.access import STAFF, enter_course
from grader.service.gradebook.export import plain_csv
from grader.service.gradebook.operations import load_gradebook
from grader.service.web import db

blueprint = Blueprint("gradebook", __name__)


@blueprint.get("/courses/<slug>/gradebook")
def index(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, STAFF).course
    return render_template("gradebook/index.html", book=load_gradebook(db(), course))


@blueprint.get("/courses/<slug>/gradebook.csv")
def download(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, STAFF).course
    content = io.BytesIO(plain_csv(load_gradebook(db(), course)))
    return send_file(content, "text/csv", as_attachment=True, download_name=f"{slug}-grades.csv")
