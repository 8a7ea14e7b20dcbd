from flask import Blueprint, render_template
from flask.typing import ResponseReturnValue

from grader.service.courses.access import STAFF, enter_course
from grader.service.gradebook.operations import load_gradebook
from grader.service.web import db

blueprint = Blueprint("gradebook", __name__)


@blueprint.get("/courses/<slug>/gradebook")
def index(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, STAFF).course
    return render_template("gradebook/index.html", book=load_gradebook(db(), course))
