"""Pages for someone who cannot log in."""

from datetime import timedelta

from flask import Blueprint, abort, flash, render_template, url_for
from flask.typing import ResponseReturnValue

from grader.service.accounts import recovery
from grader.service.accounts.access import finish_login, limit_address, public
from grader.service.accounts.forms import ForgottenForm, NewPasswordForm
from grader.service.accounts.links import DEAD_LINK
from grader.service.accounts.throttle import Limit
from grader.service.web import db, reporting_to, runtime

blueprint = Blueprint("recovery", __name__)

_REQUESTS = Limit("reset request", tries=1000, period=timedelta(hours=1))


@blueprint.route("/reset", methods=["GET", "POST"])
@public
def forgotten() -> ResponseReturnValue:
    form, can_mail = ForgottenForm(), runtime().settings.can_mail
    if is_sent := can_mail and form.validate_on_submit():
        limit_address(_REQUESTS)
        recovery.request_reset(db(), form.data["email"])
        db().commit()
    return render_template("accounts/forgotten.html", form=form, can_mail=can_mail, is_sent=is_sent)


@blueprint.route("/reset/<token>", methods=["GET", "POST"])
@public
def reset(token: str) -> ResponseReturnValue:
    link, user = recovery.find_reset(db(), token) or abort(404, DEAD_LINK)
    form = NewPasswordForm()
    if form.validate_on_submit():
        with reporting_to(form):
            recovery.reset_password(db(), link, user, form.data["password"])
            response = finish_login(user, url_for("courses.home"))
            flash("Your password is set.")
            return response
    return render_template("accounts/reset.html", form=form, account=user)
