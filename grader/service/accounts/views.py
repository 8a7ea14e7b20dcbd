import secrets
from datetime import timedelta

from flask import Blueprint, abort, flash, g, redirect, render_template, request, url_for
from flask import session as cookie
from flask.typing import ResponseReturnValue

from grader.service.accounts import operations
from grader.service.accounts.access import (
    before_second_step,
    finish_login,
    is_known_browser,
    limit_address,
    local_path,
    log_in,
    log_out,
    public,
    user_awaiting_code,
)
from grader.service.accounts.forms import CodeForm, LoginForm, SetupForm
from grader.service.accounts.second_step import check_code
from grader.service.accounts.throttle import Limit
from grader.service.formatting import counted
from grader.service.web import db, reporting_to

blueprint = Blueprint("accounts", __name__)

# Against one password tried on every account. A hall of 1,000 would each have to fail five times.
_WRONG_PASSWORDS = Limit("wrong password", tries=5000, period=timedelta(minutes=10))


@blueprint.route("/login", methods=["GET", "POST"])
@public
def login() -> ResponseReturnValue:
    onward = local_path(request.args.get("next")) or url_for("courses.home")
    if g.user and request.method == "GET":
        return redirect(onward)
    form, status = LoginForm(), 200
    if form.validate_on_submit():
        limit_address(_WRONG_PASSWORDS, counts=False)
        login, password = form.data["email"], form.data["password"]
        try:
            user = operations.user_with_password(
                db(), login, password, is_known_browser=is_known_browser(login)
            )
        except operations.TooManyTries as refusal:
            form.form_errors.append(str(refusal))
            status = 429
        else:
            if user:
                response = finish_login(user, onward)
                db().commit()
                return response
            limit_address(_WRONG_PASSWORDS)
            form.form_errors.append(operations.WRONG_LOGIN)
    page = render_template(
        "accounts/login.html",
        form=form,
        has_lapsed="login" in cookie and not g.user,
        has_accounts=operations.has_accounts(db()),
    )
    return page, status


@blueprint.route("/login/code", methods=["GET", "POST"])
@public
def enter_code() -> ResponseReturnValue:
    onward = local_path(request.args.get("next"))
    user = user_awaiting_code()
    if user is None:
        return redirect(url_for(".login", next=onward))
    form = CodeForm()
    if form.validate_on_submit():
        with reporting_to(form):
            had = len(user.recovery_codes)
            check_code(db(), user, form.data["code"])
            log_in(user)
            if (left := len(user.recovery_codes)) < had:
                flash(
                    f"You have {counted(left, 'recovery code')} left. If your phone is lost, turn "
                    "two-step login off and on again under Your account.",
                    "warning",
                )
            return redirect(onward or url_for("courses.home"))
    return render_template("accounts/code.html", form=form)


@blueprint.post("/logout")
@before_second_step
def logout() -> ResponseReturnValue:
    log_out()
    db().commit()
    return redirect(url_for(".login"))


@blueprint.route("/setup/<token>", methods=["GET", "POST"])
@public
def setup(token: str) -> ResponseReturnValue:
    expected = operations.setup_token(db())
    if not expected or not secrets.compare_digest(token.encode(), expected.encode()):
        abort(404, "This link has been used already, or was not copied whole.")
    form = SetupForm()
    if form.validate_on_submit():
        with reporting_to(form):
            user = operations.create_first_administrator(
                db(), form.data["name"], form.data["email"], form.data["password"]
            )
            log_in(user)
            return redirect(url_for("courses.home"))
    return render_template("accounts/setup.html", form=form)
