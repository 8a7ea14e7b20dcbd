"""The page on which a problem is answered.

Each action works as a plain form. The page's script sends the same requests with the header
`X-Fragment`, and is given only the parts of the page that change.
"""

from fractions import Fraction
from functools import lru_cache
from typing import Any
from urllib.parse import urlencode

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import CSRFError
from markupsafe import Markup

from grader.service import clock, error_pages
from grader.service.accounts.access import current_user, reads_ahead, send_to_login
from grader.service.assignments.access import enter_assignment
from grader.service.assignments.models import Feedback
from grader.service.assignments.wording import deadline_in_words
from grader.service.courses.access import EVERYONE, STAFF, enter_course
from grader.service.errors import Refused
from grader.service.formatting import counted
from grader.service.submissions import answers, issuing, operations, parked, practice
from grader.service.submissions.access import enter_work, is_being_graded, loading_work
from grader.service.submissions.lingering import standing_shortly
from grader.service.submissions.models import IssuedVariant, Work
from grader.service.submissions.scores import score_of, slot_name
from grader.service.submissions.scoring import read_shares
from grader.service.submissions.sheet import Sheet, display_of, sheet_for
from grader.service.submissions.standing import standing_of
from grader.service.web import db, or_404, reporting_to
from grader.solutions import hints, solution_html

blueprint = Blueprint("submissions", __name__)

Notice = tuple[str, str]  # its text and its kind

# Servers refuse a request line of 4 kB, and the way through the login page encodes it twice.
_LONGEST_CARRIED_QUERY = 2000


@blueprint.get("/assignments/<int:assignment_id>/problems/<int:number>")
def open_problem(assignment_id: int, number: int) -> ResponseReturnValue:
    assignment, me = enter_assignment(assignment_id, EVERYONE)
    slot = or_404(issuing.slot_numbered(db(), assignment, me, number))
    work = issuing.open_slot(db(), assignment, me, slot)
    db().commit()
    return redirect(url_for(".show", work_id=work.id))


@blueprint.post("/work/<int:work_id>/practice")
def practise(work_id: int) -> ResponseReturnValue:
    work = enter_work(work_id)
    with reporting_to():
        work = practice.start_practice(db(), work)
    return redirect(url_for(".show", work_id=work.id), 303)


@blueprint.get("/work/<int:work_id>")
@reads_ahead(loading_work)
def show(work_id: int) -> ResponseReturnValue:
    standing = issuing.current_standing(db(), enter_work(work_id))
    db().commit()
    carried = answers.filled_boxes(request.args) or None
    sheet = sheet_for(standing, carried, request.args.get("attempt", type=int))
    notice = None
    if "unsent" in request.args and not all(row.outcome for row in sheet.rows if row.reading):
        notice = "Your login had expired, so these answers are not submitted yet.", "warning"
    return _page(sheet, notice)


@blueprint.post("/work/<int:work_id>")
@reads_ahead(loading_work)
def submit(work_id: int) -> ResponseReturnValue:
    boxes, received_at = answers.filled_boxes(request.form), clock.now()
    work = enter_work(work_id)
    variant = _variant_on_page(work)
    typed = answers.typed_in(boxes, issuing.questions_of(variant))
    try:
        receipt = operations.submit(db(), variant, typed, received_at)
    except Refused as refusal:
        db().commit()  # nothing was written, and this releases the lock
        standing = issuing.current_standing(db(), work)
        db().commit()
        return _reply(sheet_for(standing, boxes), (str(refusal), "error"))
    db().commit()
    repeat = "You have submitted these answers before, so no attempt was used.", "info"
    if _wants_fragment():
        sheet = sheet_for(standing_shortly(db(), receipt.standing, receipt.submission), boxes)
        return _fragment(sheet, repeat if receipt.is_repeat else None, receipt.submission.id)
    if receipt.is_repeat:
        flash(*repeat)
    attempt = receipt.submission.id if receipt.is_repeat else None
    return redirect(url_for(".show", work_id=work_id, attempt=attempt, _anchor="answers"), 303)


def _variant_on_page(work: Work) -> IssuedVariant:
    wanted = request.form.get("variant", work.variant.id, type=int)
    return or_404(next((each for each in work.variants if each.id == wanted), None))


@blueprint.post("/work/<int:work_id>/reading")
@reads_ahead(loading_work)
def reading(work_id: int) -> ResponseReturnValue:
    """How the boxes would be read. Nothing is stored or solved."""
    standing = standing_of(db(), enter_work(work_id))
    return _reply(sheet_for(standing, answers.filled_boxes(request.form)))


@blueprint.get("/work/<int:work_id>/results")
def results(work_id: int) -> ResponseReturnValue:
    """Polled while a verdict is awaited, so "not yet" costs one query."""
    if is_being_graded(work_id):
        return "", 204
    standing = standing_of(db(), enter_work(work_id))
    return _fragment(sheet_for(standing, attempt=request.args.get("attempt", type=int)))


@blueprint.post("/work/<int:work_id>/hints")
def hint(work_id: int) -> ResponseReturnValue:
    standing = standing_of(db(), enter_work(work_id))
    number = request.form.get("hint", 0, type=int)
    if 1 <= number <= len(hints(issuing.restore(standing.work.variant))):
        operations.reveal_hint(db(), standing, number)
    db().commit()
    return redirect(f"{_page_with_typed_answers(work_id)}#hints", 303)


@blueprint.route("/work/<int:work_id>/solution", methods=["GET", "POST"])
def solution(work_id: int) -> ResponseReturnValue:
    """Asked for by POST, since a link that a browser fetched ahead would count as seen."""
    work = enter_work(work_id)
    standing = standing_of(db(), work)
    if not standing.shows_solution:
        abort(403, "The solution to this problem is not available to you yet.")
    if request.method == "POST":
        operations.reveal_solution(db(), work)
        db().commit()
        return redirect(url_for(".solution", work_id=work_id), 303)
    if work.variant.solution_seen_at is None:
        return redirect(url_for(".show", work_id=work_id))
    variant = issuing.restore(work.variant)
    return render_template(
        "submissions/solution.html",
        work=work,
        shown=display_of(work.variant),
        solution=Markup(solution_html(variant)),
    )


@blueprint.post("/assignments/<int:assignment_id>/restart-preview")
def restart_preview(assignment_id: int) -> ResponseReturnValue:
    assignment, me = enter_assignment(assignment_id, STAFF)
    operations.restart_preview(db(), assignment, me)
    db().commit()
    flash("Your preview starts again, with new variants.")
    return redirect(url_for("assignments.show", assignment_id=assignment_id), 303)


@blueprint.route("/courses/<slug>/ungraded", methods=["GET", "POST"])
def ungraded(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, STAFF).course
    if request.method == "POST":
        count = parked.retry_parked(db(), current_user(), course.id)
        db().commit()
        flash(f"Sent {counted(count, 'submission')} for grading again.")
        return redirect(url_for(".ungraded", slug=slug), 303)
    return render_template("submissions/ungraded.html", parked=parked.parked_in(db(), course.id))


@blueprint.errorhandler(401)
@blueprint.errorhandler(CSRFError)
def keep_typed_answers(error: Exception) -> ResponseReturnValue:
    """A login that has lapsed must not cost what was typed, which rides along in the address."""
    work_id = (request.view_args or {}).get("work_id")
    if work_id is not None and request.method == "POST":
        is_unsent = request.endpoint == "submissions.submit"
        return redirect(_page_with_typed_answers(work_id, is_unsent=is_unsent), 303)
    if isinstance(error, CSRFError):
        return error_pages.explain_stale_form(error)
    return send_to_login(error)


def _page_with_typed_answers(work_id: int, *, is_unsent: bool = False) -> str:
    query = "unsent=1" if is_unsent else ""
    for box in answers.filled_boxes(request.form).items(multi=True):
        if len(longer := f"{query}&{urlencode([box])}") <= _LONGEST_CARRIED_QUERY:
            query = longer
    return f"{url_for('.show', work_id=work_id)}?{query.removeprefix('&')}".removesuffix("?")


def _wants_fragment() -> bool:
    return "X-Fragment" in request.headers


def _reply(sheet: Sheet, notice: Notice | None = None) -> str:
    return _fragment(sheet, notice) if _wants_fragment() else _page(sheet, notice)


def _fragment(sheet: Sheet, notice: Notice | None = None, accepted: int | None = None) -> str:
    return render_template(
        "submissions/fragment.html", accepted=accepted, **_changing_parts(sheet, notice)
    )


def _page(sheet: Sheet, notice: Notice | None) -> str:
    standing = sheet.standing
    work = standing.work
    places = issuing.places_in(db(), work.assignment)
    here = next((n for n, place in places.items() if place == (work.item, work.slot)), None)
    revealed, has_more_hints = [], standing.feedback is Feedback.HINTS
    if has_more_hints and work.variant.hints_shown:
        every_hint = hints(issuing.restore(work.variant))
        revealed = [Markup(each) for each in every_hint[: work.variant.hints_shown]]
        has_more_hints = len(revealed) < len(every_hint)
    return render_template(
        "submissions/problem.html",
        shown=display_of(work.variant),
        here=here,
        progress=_progress(work, places) if here and len(places) > 1 else {},
        deadline=deadline_in_words(standing.terms, work.enrollment.course.zone, standing.now),
        hints=revealed,
        has_more_hints=has_more_hints,
        **_changing_parts(sheet, notice),
    )


def _progress(work: Work, places: issuing.Places) -> dict[int, tuple[Fraction | None, Fraction]]:
    """Each problem's points and worth, by its number. The stored score has them in one row."""
    score = score_of(db(), work.assignment, work.enrollment)
    progress = {}
    for number, (item, index) in places.items():
        parts = score.by_question.get(slot_name((item.id, index))) if score else None
        progress[number] = item.points * _total(parts) if parts else None, item.points
    return progress


@lru_cache(maxsize=1024)
def _total(parts: str) -> Fraction:
    return sum(read_shares(parts), Fraction())


def _changing_parts(sheet: Sheet, notice: Notice | None) -> dict[str, Any]:
    standing = sheet.standing
    work = standing.work
    return {
        "sheet": sheet,
        "standing": standing,
        "work": work,
        "notice": notice,
        "offers_practice": work.is_practice
        or standing.is_finished
        or work.assignment.practice_while_open,
    }
