import secrets

from flask import Blueprint, abort, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.service.accounts import operations
from grader.service.accounts.access import local_path, log_in, log_out, public
from grader.service.accounts.forms import LoginForm, SetupForm
from grader.service.errors import Refused
from grader.service.web import db, reporting_to

blueprint = Blueprint("accounts", __name__)


@blueprint.route("/login", methods=["GET", "POST"])
@public
def login() -> ResponseReturnValue:
    onward = local_path(request.args.get("next")) or url_for("courses.home")
    if g.user and request.method == "GET":
        return redirect(onward)
    form, status = LoginForm(), 200
    if form.validate_on_submit():
        try:
            log_in(operations.authenticate(db(), form.email.data or "", form.password.data or ""))
        except Refused as refusal:
            form.form_errors.append(str(refusal))
            status = 429 if isinstance(refusal, operations.TooManyTries) else 200
        else:
            db().commit()
            return redirect(onward)
    return render_template("accounts/login.html", form=form), status


@blueprint.post("/logout")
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
