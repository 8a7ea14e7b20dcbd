"""Browsing the bank, and trying one of its problems."""

from pathlib import PurePosixPath

from flask import Blueprint, Response, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.problems import ProblemError
from grader.service import guards
from grader.service.accounts.access import current_user
from grader.service.assignments.lookup import assignments_of
from grader.service.assignments.operations import add_problems
from grader.service.authoring.checks import checks_of, standing_of
from grader.service.authoring.operations import authors_of, changes_between
from grader.service.bank import thumbnails
from grader.service.bank.access import enter_problem, requested_version
from grader.service.bank.compiled import compiled
from grader.service.bank.faults import crashes_as_problem_errors
from grader.service.bank.gallery import TOPICS, Card, assigned_versions, load_gallery
from grader.service.bank.models import ProblemVersion
from grader.service.bank.operations import assignable_versions, file_name, history_of
from grader.service.bank.trial import try_variant
from grader.service.courses.access import INSTRUCTORS, STAFF, enter_course
from grader.service.formatting import counted
from grader.service.submissions.answers import filled_boxes
from grader.service.uploads import attachment
from grader.service.web import db, or_404, reporting_to

blueprint = Blueprint("bank", __name__, url_prefix="/courses/<slug>/bank")


@blueprint.get("")
def index(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, STAFF).course
    return render_template(
        "bank/index.html",
        gallery=load_gallery(db(), course.id, request.args),
        assignments=assignments_of(db(), course.id),
    )


@blueprint.post("/assign")
def assign(slug: str) -> ResponseReturnValue:
    """The ticked problems go `into` an assignment, or on to the form for a new one."""
    course = enter_course(slug, INSTRUCTORS).course
    chosen, into = request.form.getlist("problem", type=int), request.form.get("into", type=int)
    if into is None:
        return redirect(url_for("building.new", slug=slug, problem=chosen), 303)
    assignment = or_404({each.id: each for each in assignments_of(db(), course.id)}.get(into))
    with reporting_to():
        versions = assignable_versions(db(), course.id, chosen)
        add_problems(db(), current_user(), assignment, versions)
        flash(f"Added {counted(len(versions), 'problem')}.")
        return redirect(url_for("building.edit", assignment_id=assignment.id), 303)
    return redirect(url_for(".index", slug=slug, problem=chosen), 303)


@blueprint.get("/<int:problem_id>")
def show(slug: str, problem_id: int) -> ResponseReturnValue:
    """The answers come in the address, since trying them changes nothing."""
    problem, me = enter_problem(slug, problem_id, STAFF)
    version, history = requested_version(problem), history_of(db(), problem)
    seed, trial, error = request.args.get("seed", 1, type=int), None, None
    try:
        with crashes_as_problem_errors():
            variant = compiled(version).variant(seed)
            trial = try_variant(variant, filled_boxes(request.args), me.course.decimal_mark)
    except ProblemError as failure:
        error = failure
    checks = checks_of(db(), history)
    before = next((each for each in history if each.number < version.number), None)
    return render_template(
        "bank/problem.html",
        card=Card(version),
        topic=TOPICS[version.topic],
        seed=seed,
        gallery_query=request.args.get("gallery", ""),
        trial=trial,
        error=error,
        history=history,
        authors=authors_of(db(), history),
        check=checks.get(version.id),
        standings={each.id: standing_of(each, checks.get(each.id)) for each in history},
        changes=changes_between(before.text, version.text) if before else [],
        uses=[
            use for use in assigned_versions(db(), me.course_id) if use[1].problem_id == problem_id
        ],
        assignments=assignments_of(db(), me.course_id),
    )


@blueprint.get("/<int:problem_id>/file")
def download(slug: str, problem_id: int) -> ResponseReturnValue:
    version = requested_version(enter_problem(slug, problem_id, STAFF)[0])
    name = PurePosixPath(version.problem.path).name if version.problem.path else version.title
    return attachment(version.text.encode(), file_name(name))


@blueprint.get("/<int:problem_id>/figure.svg")
def thumbnail(slug: str, problem_id: int) -> ResponseReturnValue:
    version = requested_version(enter_problem(slug, problem_id, STAFF)[0])
    text, is_current = version.text, request.args.get("v") == thumbnails.fingerprint(version)
    db().close()  # so that no connection waits for its turn to draw
    response = Response(thumbnails.thumbnail(text), mimetype="image/svg+xml")
    guards.allow("style-src", [thumbnails.STYLE_SOURCE])
    if is_current:
        response.headers["Cache-Control"] = "private, max-age=31536000, immutable"
    return response


@blueprint.app_template_global()
def thumbnail_url(slug: str, version: ProblemVersion) -> str:
    return url_for(
        "bank.thumbnail",
        slug=slug,
        problem_id=version.problem_id,
        version=version.number,
        v=thumbnails.fingerprint(version),
    )
