"""A launch, and the steps between it and the assignment.

The steps carry a ticket instead of a cookie, so that they work in any frame. That a stranger's
launch is not slipped into this browser rests on the probe cookies; where there are none, on the
rule that only a registered platform may frame the page that holds the ticket.
"""

from dataclasses import replace
from typing import Any

from flask import Blueprint, abort, make_response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.service import guards
from grader.service.accounts.access import log_in, public
from grader.service.accounts.second_step import authenticate
from grader.service.assignments.lookup import assignments_of
from grader.service.courses.models import Course, Enrollment, Status
from grader.service.courses.operations import create_course, enrollments_of
from grader.service.errors import Refused
from grader.service.lms.lti import admission, courses, logins
from grader.service.lms.lti.keys import signing_key
from grader.service.lms.lti.logins import Arrival
from grader.service.lms.lti.protocol.deep_linking import Link, sign_links
from grader.service.lms.lti.protocol.launch import LaunchRefused
from grader.service.lms.lti.views import framing
from grader.service.lms.lti.views.forms import AccountForm, NewCourseForm
from grader.service.lms.lti.views.framing import Cookies
from grader.service.lms.lti.views.platform_facing import tool_urls
from grader.service.lms.models import LmsCourse
from grader.service.web import db, runtime

blueprint = Blueprint("lti_launch", __name__, url_prefix="/lti")
guards.csrf.exempt(blueprint)


@blueprint.errorhandler(LaunchRefused)
def explain_refusal(refusal: LaunchRefused) -> ResponseReturnValue:
    db().rollback()
    return render_template("lms/refused.html", reason=refusal), 400


@blueprint.route("/login", methods=["GET", "POST"])
@public
def login() -> ResponseReturnValue:
    state, url = logins.begin_login(db(), request.values, tool_urls().launch)
    db().commit()
    response = redirect(url)
    framing.set_probes(response, state)
    return response


@blueprint.route("/launch", methods=["GET", "POST"])
@public
def launch() -> ResponseReturnValue:
    if request.method != "POST":
        raise LaunchRefused("This address works only when an LMS opens it.")
    arrival = logins.finish_login(db(), request.form)
    state = request.form["state"]
    cookies = framing.read_probes(state)
    if cookies is Cookies.NONE and framing.is_own_window():
        raise LaunchRefused("This browser blocks our cookies, or is not where the launch began.")
    framing.remember(cookies)
    if cookies is Cookies.NONE and not arrival.launch.link_request:
        return _step("lms/new_window.html", arrival)
    response = make_response(_proceed(arrival))
    framing.clear_probes(response, state)
    return response


@blueprint.post("/continue")
@public
def resume() -> ResponseReturnValue:
    return _proceed(_arrival_by_ticket(), is_newcomer="newcomer" in request.form)


@blueprint.post("/account")
@public
def claim_account() -> ResponseReturnValue:
    arrival, form = _arrival_by_ticket(), AccountForm()
    if form.validate():
        try:
            user = authenticate(db(), *(form.data[n] or "" for n in ("email", "password", "code")))
            admission.adopt_account(db(), arrival, user)
            db().commit()
        except Refused as refusal:
            form.form_errors.append(str(refusal))
    return _proceed(arrival, account_form=form)


@blueprint.post("/course")
@public
def connect() -> ResponseReturnValue:
    arrival = _arrival_by_ticket()
    if arrival.launch.person.role != "instructor" or courses.find_lms_course(db(), arrival):
        return _proceed(arrival)
    if "course" in request.form:
        chosen = [e for e in _taught(arrival) if e.course.slug == request.form["course"]]
        if not chosen or not (user := chosen[0].user):
            raise LaunchRefused("You are not an instructor of that course.")
        course = chosen[0].course
    else:
        if not (form := NewCourseForm()).validate():
            return _ask_for_course(arrival, course_form=form)
        user = admission.own_account(db(), arrival)
        course = create_course(db(), user, form.data["title"], form.data["time_zone"])
    courses.connect_course(db(), user, arrival, course)
    return _proceed(arrival)


@blueprint.post("/links")
@public
def add_links() -> ResponseReturnValue:
    arrival = _arrival_by_ticket()
    link_request, lms_course = arrival.launch.link_request, courses.find_lms_course(db(), arrival)
    action = request.form.get("action")
    if not link_request or not lms_course or action not in ("add", "cancel"):
        return _proceed(arrival)
    try:
        _require_instructor(admission.admit(db(), lms_course, arrival))
    except admission.NeedsPassword:
        db().rollback()
        return _proceed(arrival)
    links = [
        Link(courses.key_of(each), each.title, each.possible, each.due_at)
        for each in assignments_of(db(), lms_course.course_id)
        if str(each.id) in request.form.getlist("assignment") and action == "add"
    ]
    if action == "add" and not (len(links) == 1 or (links and link_request.accepts_several)):
        return _offer_assignments(arrival, lms_course.course, error="Choose an assignment.")
    registration = arrival.platform.registration
    deployment, key = arrival.launch.deployment, signing_key(db())
    token = sign_links(links, link_request, registration, deployment, tool_urls().launch, key)
    courses.expect_new_columns(lms_course)
    db().commit()
    guards.allow("form-action", registration.origins)
    return render_template("lms/returning.html", url=link_request.return_url, token=token)


def _arrival_by_ticket() -> Arrival:
    site, origin = request.headers.get("Sec-Fetch-Site"), request.origin
    ours = (request.host_url.rstrip("/"), runtime().settings.public_url)
    if site != "same-origin" and (site or (origin and origin not in ours)):
        abort(403, "That form was sent from another site.")
    return logins.redeem_ticket(db(), request.form.get("ticket", ""))


def _step(template: str, arrival: Arrival, **context: Any) -> str:
    ticket = logins.issue_ticket(db(), arrival)
    db().commit()
    return render_template(template, arrival=arrival, ticket=ticket, **context)


def _proceed(
    arrival: Arrival, *, is_newcomer: bool = False, account_form: AccountForm | None = None
) -> ResponseReturnValue:
    """Take the person as far as what we know of them allows."""
    lms_course = courses.find_lms_course(db(), arrival)
    if lms_course is None:
        return _ask_for_course(arrival, account_form=account_form)
    try:
        me = admission.admit(db(), lms_course, arrival, is_newcomer=is_newcomer)
    except admission.NeedsPassword as need:
        db().rollback()
        form = account_form or AccountForm(formdata=None)
        return _step("lms/account.html", arrival, form=form, is_certain=need.is_certain)
    courses.note_services(lms_course, arrival)
    db().commit()
    if arrival.launch.link_request:
        _require_instructor(me)
        return _offer_assignments(arrival, me.course)
    return _enter(arrival, lms_course, me)


def _enter(arrival: Arrival, lms_course: LmsCourse, me: Enrollment) -> ResponseReturnValue:
    key, column_url = arrival.launch.assignment_key, arrival.launch.line_item_url
    assignment = courses.linked_assignment(db(), lms_course, key, column_url)
    if key and not assignment:
        raise LaunchRefused(
            f"This link leads to no assignment of {me.course.title}. An instructor can mend it "
            "by choosing the assignment again in the LMS."
        )
    if assignment and column_url:
        courses.note_column(db(), lms_course, assignment, column_url)
    assert me.user is not None
    log_in(me.user, is_from_lms=True)
    db().commit()
    if assignment:
        return redirect(url_for("assignments.show", assignment_id=assignment.id), 303)
    return redirect(url_for("assignments.index", slug=me.course.slug), 303)


def _ask_for_course(
    arrival: Arrival,
    account_form: AccountForm | None = None,
    course_form: NewCourseForm | None = None,
) -> str:
    if arrival.launch.person.role != "instructor":
        raise LaunchRefused(
            "This LMS course is not connected yet. Ask your instructor to open this link once."
        )
    return _step(
        "lms/connect.html",
        arrival,
        taught=[enrollment.course for enrollment in _taught(arrival)],
        account_form=account_form or AccountForm(formdata=None),
        course_form=course_form or NewCourseForm(formdata=None, title=arrival.launch.context_title),
    )


def _taught(arrival: Arrival) -> list[Enrollment]:
    accounts = admission.accounts_of(db(), arrival)
    places = (place for user in accounts for place in enrollments_of(db(), user))
    return [place for place in places if place.is_instructor and place.status is Status.ACTIVE]


def _require_instructor(me: Enrollment) -> None:
    if not me.is_instructor or me.status is not Status.ACTIVE:
        raise LaunchRefused("Only an instructor of the course can add its assignments to the LMS.")


def _offer_assignments(arrival: Arrival, course: Course, error: str = "") -> str:
    visit = Arrival(
        arrival.platform,
        replace(arrival.launch, link_request=None, assignment_key="", line_item_url=""),
    )
    return _step(
        "lms/choose.html",
        arrival,
        course=course,
        assignments=assignments_of(db(), course.id),
        visit_ticket=logins.issue_ticket(db(), visit),
        error=error,
    )
