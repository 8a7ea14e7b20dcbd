"""The page on which a problem is written. Whatever goes wrong, the reply holds the text.

Each button works as a plain form. The page's script sends the same requests, and takes the parts
that it needs from the page that comes back.
"""

from dataclasses import dataclass
from pathlib import Path

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import CSRFError
from werkzeug.exceptions import HTTPException

from grader.problems import ProblemError
from grader.problems.source import LARGEST_FILE, tidy
from grader.service import error_pages, guards
from grader.service.accounts.access import current_user, send_to_login
from grader.service.authoring import operations
from grader.service.authoring.operations import Overtaken
from grader.service.authoring.preview import preview_of
from grader.service.bank.access import enter_own_problem, enter_problem, requested_version
from grader.service.bank.models import BankProblem, ProblemVersion
from grader.service.bank.operations import file_name, history_of, version_of
from grader.service.courses.access import INSTRUCTORS, enter_course
from grader.service.courses.models import Course
from grader.service.uploads import attachment
from grader.service.web import db

blueprint = Blueprint("editor", __name__, url_prefix="/courses/<slug>/bank")

_STARTER = Path(__file__).with_name("starter.yaml")
# A text well past the limit must still arrive, to be handed back with the reason.
_accepts_text = guards.accepts_bytes(LARGEST_FILE * 16)


@dataclass(frozen=True)
class _Desk:
    course: Course
    start: ProblemVersion | None = None  # what the text began as, if not the starter
    problem: BankProblem | None = None  # what it is saved to, if not a new problem


@blueprint.route("/new", methods=["GET", "POST"])
@_accepts_text
def new(slug: str) -> ResponseReturnValue:
    return _respond(_enter(slug))


@blueprint.route("/<int:problem_id>/copy", methods=["GET", "POST"])
@_accepts_text
def copy(slug: str, problem_id: int) -> ResponseReturnValue:
    return _respond(_enter(slug, problem_id))


@blueprint.route("/<int:problem_id>/edit", methods=["GET", "POST"])
@_accepts_text
def edit(slug: str, problem_id: int) -> ResponseReturnValue:
    return _respond(_enter(slug, problem_id))


@blueprint.errorhandler(401)
@blueprint.errorhandler(CSRFError)
def keep_text(error: Exception) -> ResponseReturnValue:
    """The login has lapsed, or has been renewed in another tab since the form was made."""
    is_stale = isinstance(error, CSRFError)
    if "text" not in request.form:
        return error_pages.explain_stale_form(error) if is_stale else send_to_login(error)
    try:
        desk = _enter(**request.view_args or {}) if is_stale else None
    except HTTPException:
        desk = None
    if desk is None:
        return render_template("authoring/logged_out.html"), 401
    return _page(desk, "This page was out of date, so nothing is saved yet. Save again."), 400


def _enter(slug: str, problem_id: int | None = None) -> _Desk:
    if problem_id is None:
        return _Desk(enter_course(slug, INSTRUCTORS).course)
    if request.endpoint == "editor.copy":
        problem, me = enter_problem(slug, problem_id, INSTRUCTORS)
        return _Desk(me.course, requested_version(problem))
    problem, me = enter_own_problem(slug, problem_id)
    return _Desk(me.course, requested_version(problem), problem)


def _respond(desk: _Desk) -> ResponseReturnValue:
    match request.form.get("action"):
        case "save":
            return _save(desk)
        case "download":
            title = preview_of(_text(desk), 1).title
            return attachment(_text(desk).encode(), file_name(title or ""))
    return _page(desk)


def _save(desk: _Desk) -> ResponseReturnValue:
    session, actor, course, text = db(), current_user(), desk.course, _text(desk)
    try:
        if desk.problem is None:
            saved = operations.create_problem(session, actor, course, text)
        else:
            base = request.form.get("base", 0, type=int)
            saved = operations.revise_problem(session, actor, course, desk.problem, text, base)
    except ProblemError:
        session.rollback()
        return _page(desk, "Nothing was saved, because the text has an error. Correct it first.")
    except Overtaken as error:
        session.rollback()
        return _page(desk, overtaken_by=error.newest), 409
    session.commit()
    number = saved.version.number
    flash(f"Saved as version {number}." if saved.is_new else f"Version {number} has this text.")
    onward = url_for("bank.show", slug=course.slug, problem_id=saved.version.problem_id)
    # A script would follow a redirect unseen, and use up the message.
    if "X-Fragment" in request.headers:
        return "", 204, {"Location": onward}
    return redirect(onward, 303)


def _text(desk: _Desk) -> str:
    if "text" in request.form:
        return tidy(request.form["text"])
    return desk.start.text if desk.start else _STARTER.read_text(encoding="utf-8")


def _page(
    desk: _Desk, message: str | None = None, overtaken_by: ProblemVersion | None = None
) -> str:
    text, seed = _text(desk), request.form.get("seed", 1, type=int)
    seed += request.form.get("action") == "another"
    newest = history_of(db(), desk.problem)[0].number if desk.problem else 0
    base = request.form.get("base", newest, type=int)
    return render_template(
        "authoring/editor.html",
        desk=desk,
        text=text,
        seed=seed,
        # Once the author has been shown the other version, saving again goes on top of it.
        base=overtaken_by.number if overtaken_by else base,
        preview=preview_of(text, seed),
        message=message,
        conflict=overtaken_by and _conflict(overtaken_by, base),
    )


def _conflict(newest: ProblemVersion, base: int) -> dict[str, object]:
    before = version_of(db(), newest.problem, base) if 0 < base < newest.number else None
    return {
        "number": newest.number,
        "author": operations.authors_of(db(), [newest]).get(newest.author_id, "Someone"),
        "changes": operations.changes_between(before.text if before else "", newest.text),
    }
