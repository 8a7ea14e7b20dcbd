"""The ways into a course: an invitation, or the join code."""

from datetime import timedelta

from flask import Blueprint, abort, flash, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.service.accounts import operations as accounts
from grader.service.accounts.access import limit_address, log_in, public
from grader.service.accounts.links import DEAD_LINK
from grader.service.accounts.models import User
from grader.service.accounts.throttle import Limit
from grader.service.courses import invitations, joining
from grader.service.courses.models import Course, Status
from grader.service.courses.people_forms import (
    InvitationForm,
    JoinAsNewForm,
    JoinCodeForm,
    JoinForm,
)
from grader.service.courses.roster import Person
from grader.service.errors import Refused
from grader.service.web import db, reporting_to

blueprint = Blueprint("joining", __name__)

# Several tries each for the largest hall, and still centuries to guess a code.
_WRONG_CODES = Limit("wrong join code", tries=5000, period=timedelta(hours=1))
_SIGN_UPS = Limit("sign-up", tries=5000, period=timedelta(hours=1))
_NO_SUCH_CODE = "No course has that code. Check it, or ask your instructor whether it has changed."


@blueprint.route("/invitation/<token>", methods=["GET", "POST"])
@public
def invitation(token: str) -> ResponseReturnValue:
    link, row = invitations.find_invitation(db(), token) or abort(
        404, f"{DEAD_LINK} If you have used it before, just log in."
    )
    onward = redirect(url_for("assignments.index", slug=row.course.slug))
    form = InvitationForm(email=row.email)
    # Only the owner of the mailbox has a mailed link, and so may be told of the account.
    owner = accounts.find_user(db(), link.mail_to) if link.mail_to else None
    has_account = owner is not None and owner.email == link.mail_to
    if g.user and request.method == "POST":
        with reporting_to(form):
            invitations.accept(db(), link, row, g.user)
            return onward
    elif not has_account and form.validate_on_submit():
        with reporting_to(form):
            email, password = form.data["email"], form.data["password"]
            if user := _own_account(email or row.username, password):
                invitations.accept(db(), link, row, user)
            else:
                user = invitations.accept_as_new(db(), link, row, email, password)
            log_in(user)
            flash(
                f"Welcome. From now on, log in as {accounts.normal_login(email) or row.username}."
            )
            return onward
    return render_template("courses/invitation.html", form=form, row=row, has_account=has_account)


@blueprint.route("/join", methods=["GET", "POST"])
@public
def enter_code() -> ResponseReturnValue:
    form = JoinCodeForm()
    if form.validate_on_submit():
        if course := _course(form.data["code"]):
            return redirect(url_for(".join", code=course.join_code))
        form.form_errors.append(_NO_SUCH_CODE)
    return render_template("courses/join_code.html", form=form)


@blueprint.route("/join/<code>", methods=["GET", "POST"])
@public
def join(code: str) -> ResponseReturnValue:
    course = _course(code) or abort(404, _NO_SUCH_CODE)
    form = JoinForm() if g.user else JoinAsNewForm()
    if form.validate_on_submit():
        with reporting_to(form):
            user = g.user or _sign_up(form)
            email = form.data.get("email") or user.email or user.claimed_login
            person = Person(user.name, email, user.username, form.data["student_id"] or None)
            row = joining.ask_to_join(db(), user, course, person)
            if row.status is Status.DROPPED:
                raise Refused("You were dropped from this course. Ask your instructor about it.")
            if not g.user:
                log_in(user)
            if row.status is Status.UNCONFIRMED:
                flash(f"You can open {course.title} once your instructor has let you in.")
            return redirect(url_for("courses.home"))
    return render_template("courses/join.html", form=form, course=course)


def _course(code: str) -> Course | None:
    limit_address(_WRONG_CODES, counts=False)
    course = joining.course_with_code(db(), code)
    if course is None:
        limit_address(_WRONG_CODES)
    return course


def _sign_up(form: JoinForm) -> User:
    limit_address(_SIGN_UPS)
    email, password = form.data["email"], form.data["password"]
    return _own_account(email, password) or accounts.create_claimant(
        db(), form.data["name"], email, accounts.hash_for_claimant(db(), email, password)
    )


def _own_account(login: str | None, password: str) -> User | None:
    """Someone who signs up with the login and password that they have gets no second account."""
    user = accounts.user_with_password(db(), login, password) if login else None
    if user and user.code_secret:
        raise Refused("You already have an account, with two-step login. Log in first.")
    return user
