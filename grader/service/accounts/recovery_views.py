"""Pages for someone who cannot log in, or is choosing a password."""

import threading
from datetime import timedelta

from flask import Blueprint, abort, flash, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.service.accounts import recovery
from grader.service.accounts.access import finish_login, limit_address, public
from grader.service.accounts.forms import (
    TOO_EASY,
    ForgottenForm,
    NewPasswordForm,
    words_about_visitor,
)
from grader.service.accounts.links import DEAD_LINK
from grader.service.accounts.passwords import LEAST_STRENGTH, MOST_STRENGTH, strength
from grader.service.accounts.throttle import Limit
from grader.service.web import db, reporting_to, runtime

blueprint = Blueprint("recovery", __name__)

_REQUESTS = Limit("reset request", tries=1000, period=timedelta(hours=1))
# It is only advice, so it never queues: however many ask, it holds one thread.
_ESTIMATING = threading.Lock()


@blueprint.app_template_global()
def shows_links() -> bool:
    """Whether an instructor may see invitations and reset links."""
    return not runtime().settings.only_mails_links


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


@blueprint.post("/password-strength")
@public
def estimate_strength() -> ResponseReturnValue:
    password = request.form.get("password")
    if not password or not _ESTIMATING.acquire(blocking=False):
        return "", 204
    try:
        found = strength(password, words_about_visitor())
    finally:
        _ESTIMATING.release()
    if found < LEAST_STRENGTH:
        return {"tone": "error", "advice": TOO_EASY}
    if found < MOST_STRENGTH:
        return {"tone": "warning", "advice": "Fair. Another word would make it strong."}
    return {"tone": "success", "advice": "Strong."}
