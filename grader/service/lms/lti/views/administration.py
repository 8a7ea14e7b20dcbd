"""The administrator's pages: registered platforms, and our keys."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.service.accounts.access import require_administrator
from grader.service.lms.lti import keys, platforms
from grader.service.lms.lti.protocol.keys import SigningKey
from grader.service.lms.lti.protocol.names import LOGIN_PARAMETER
from grader.service.lms.lti.views.forms import PlatformForm, RegistrationLinkForm
from grader.service.lms.lti.views.platform_facing import outside_url, tool_urls
from grader.service.lms.models import Platform
from grader.service.web import db, or_404, reporting_to

blueprint = Blueprint("lti_admin", __name__, url_prefix="/admin/lms")


@blueprint.before_request
def admit_administrators() -> None:
    require_administrator()


@blueprint.route("", methods=["GET", "POST"])
def index() -> ResponseReturnValue:
    form, link = RegistrationLinkForm(), None
    if form.validate_on_submit():
        token = platforms.create_registration_link(db(), form.data["name"], form.data["address"])
        db().commit()
        link = outside_url("lti_tool.register", token=token)
    return render_template(
        "lms/platforms.html", platforms=platforms.all_platforms(db()), form=form, link=link
    )


@blueprint.route("/new", methods=["GET", "POST"])
def new() -> ResponseReturnValue:
    return _edit(None, PlatformForm())


@blueprint.route("/<int:platform_id>", methods=["GET", "POST"])
def edit(platform_id: int) -> ResponseReturnValue:
    platform = or_404(db().get(Platform, platform_id))
    return _edit(platform, PlatformForm.showing(platform))


def _edit(platform: Platform | None, form: PlatformForm) -> ResponseReturnValue:
    if form.validate_on_submit():
        with reporting_to(form):
            saved = platforms.save_platform(db(), form.data["name"], form.registration, platform)
            flash(f"Saved {saved.name}.")
            return redirect(url_for(".index"))
    return render_template(
        "lms/platform.html",
        platform=platform,
        form=form,
        tool=tool_urls(),
        custom_parameter=f"{LOGIN_PARAMETER}=$User.username",
    )


@blueprint.post("/<int:platform_id>/deployments")
def accept_deployment(platform_id: int) -> ResponseReturnValue:
    platform = or_404(db().get(Platform, platform_id))
    with reporting_to():
        platforms.accept_deployment(platform, request.form.get("deployment", ""))
        flash("Launches from that deployment are now accepted.")
    return redirect(url_for(".index"))


@blueprint.post("/<int:platform_id>/delete")
def delete(platform_id: int) -> ResponseReturnValue:
    platform = or_404(db().get(Platform, platform_id))
    db().delete(platform)
    db().commit()
    flash(f"Removed {platform.name}. Courses, students and scores are still here.")
    return redirect(url_for(".index"))


@blueprint.route("/keys", methods=["GET", "POST"])
def signing_keys() -> ResponseReturnValue:
    if request.method == "POST":
        keys.rotate_keys(db())
        db().commit()
        flash("The next key is now in use, and a new one follows it.")
        return redirect(url_for(".signing_keys"))
    in_use = keys.key_in_use(db())
    return render_template(
        "lms/keys.html",
        since=in_use.used_from,
        in_use=SigningKey(in_use.private_pem),
        following=SigningKey(keys.next_key(db()).private_pem),
        tool=tool_urls(),
    )
