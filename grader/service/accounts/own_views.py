"""A person's own account."""

from flask import Blueprint, abort, flash, redirect, render_template, url_for
from flask import session as cookie
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from grader.service.accounts import operations, recovery, second_step
from grader.service.accounts.access import current_user, log_in
from grader.service.accounts.forms import ChangePasswordForm, SecondStepForm
from grader.service.web import db, reporting_to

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
    return render_template("accounts/account.html", form=form, sessions=sessions)


@blueprint.post("/account/log-out-elsewhere")
def log_out_elsewhere() -> ResponseReturnValue:
    operations.end_all_sessions(db(), current_user(), but=cookie["login"])
    db().commit()
    flash("Your other browsers are logged out.")
    return redirect(url_for(".index"))


@blueprint.route("/account/second-step", methods=["GET", "POST"])
def set_second_step() -> ResponseReturnValue:
    import segno  # only this page needs it

    user = current_user()
    if not user.password_hash:
        abort(409, "You log in through your LMS, which decides how you prove who you are.")
    form = SecondStepForm(secret=second_step.new_secret())
    if form.validate_on_submit():
        with reporting_to(form):
            operations.confirm_password(db(), user, form.data["current_password"])
            if user.code_secret:
                second_step.check_code(db(), user, form.data["code"])
                second_step.turn_off(user)
            else:
                second_step.turn_on(db(), user, form.data["secret"], form.data["code"])
                operations.end_all_sessions(db(), user, but=cookie["login"])
            flash(f"Two-step login is {'on' if user.code_secret else 'off'}.")
            return redirect(url_for(".index"))
    if form.secret.errors:
        abort(400)
    picture = segno.make(second_step.app_link(user, form.data["secret"])).svg_inline(
        scale=4, light="#fff", title="The key as a QR code"
    )
    return render_template("accounts/second_step.html", form=form, picture=Markup(picture))
