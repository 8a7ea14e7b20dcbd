"""A person's own account."""

from flask import Blueprint, abort, flash, g, redirect, render_template, request, url_for
from flask import session as cookie
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from grader.service.accounts import operations, recovery, second_step
from grader.service.accounts.access import (
    before_second_step,
    current_user,
    has_recent_login,
    local_path,
    log_in,
    require_recent_login,
)
from grader.service.accounts.forms import ChangePasswordForm, ConfirmForm, SecondStepForm
from grader.service.accounts.models import User
from grader.service.web import db, reporting_to, runtime

blueprint = Blueprint("account", __name__)


@blueprint.route("/account", methods=["GET", "POST"])
def index() -> ResponseReturnValue:
    user, form = current_user(), ChangePasswordForm()
    if form.validate_on_submit():
        with reporting_to(form):
            operations.confirm_password(db(), user, form.data["current_password"])
            recovery.change_password(db(), user, form.data["password"])
            log_in(user)
            flash("Your password is changed, and your other browsers are logged out.")
            return redirect(url_for(".index"))
    sessions = operations.sessions_of(db(), user)
    return render_template(
        "accounts/account.html", form=form, sessions=sessions, is_recent=has_recent_login()
    )


@blueprint.route("/account/confirm", methods=["GET", "POST"])
def confirm() -> ResponseReturnValue:
    user, form = current_user(), ConfirmForm()
    if not user.code_secret:
        del form.code
    if form.validate_on_submit():
        with reporting_to(form):
            _check_both_steps(user, form)
            log_in(user)
            return redirect(_onward())
    return render_template("accounts/confirm.html", form=form)


@blueprint.post("/account/log-out-elsewhere")
def log_out_elsewhere() -> ResponseReturnValue:
    """One browser if the form names it, and otherwise all the others."""
    require_recent_login(url_for(".index"))
    if "session" in request.form:
        operations.end_own_session(db(), current_user(), request.form["session"])
        flash("That browser is logged out.")
    else:
        operations.end_all_sessions(db(), current_user(), but=cookie["login"])
        flash("Your other browsers are logged out.")
    operations.record_event("logged out elsewhere", current_user())
    db().commit()
    return redirect(url_for(".index"))


@blueprint.route("/account/second-step", methods=["GET", "POST"])
@before_second_step
def set_second_step() -> ResponseReturnValue:
    import segno  # only this page needs it

    user = current_user()
    if not user.password_hash:
        abort(409, "You log in through your LMS, which decides how you prove who you are.")
    form = SecondStepForm(secret=second_step.new_secret())
    if form.validate_on_submit():
        with reporting_to(form):
            _check_both_steps(user, form)
            if user.code_secret:
                second_step.turn_off(user)
            else:
                second_step.turn_on(db(), user, form.data["secret"], form.data["code"])
            operations.end_all_sessions(db(), user, but=cookie["login"])
            flash(f"Two-step login is {'on' if user.code_secret else 'off'}.")
            if user.code_secret:
                return _show_codes(second_step.renew_recovery_codes(user))
            return redirect(url_for(".index"))
    if form.secret.errors:
        abort(400)
    app_link = second_step.app_link(user, form.data["secret"])
    picture = segno.make(app_link).svg_inline(scale=4, light="#fff", title="The key as a QR code")
    return render_template(
        "accounts/second_step.html",
        form=form,
        app_link=app_link,
        picture=Markup(picture),
        is_owed=g.visit.owes_second_step(runtime().settings),
    )


@blueprint.route("/account/recovery-codes", methods=["GET", "POST"])
def renew_recovery_codes() -> ResponseReturnValue:
    user, form = current_user(), ConfirmForm()
    if not user.code_secret:
        return redirect(url_for(".set_second_step"))
    if form.validate_on_submit():
        with reporting_to(form):
            _check_both_steps(user, form)
            return _show_codes(second_step.renew_recovery_codes(user))
    return render_template("accounts/recovery_codes.html", form=form, codes=None)


def _check_both_steps(user: User, form: ConfirmForm) -> None:
    operations.confirm_password(db(), user, form.data["current_password"])
    second_step.check_code(db(), user, form.data.get("code", ""))


def _show_codes(codes: list[str]) -> str:
    return render_template("accounts/recovery_codes.html", codes=codes, onward=_onward())


def _onward() -> str:
    return local_path(request.args.get("next")) or url_for(".index")
