from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.service.accounts import recovery, sealing
from grader.service.accounts.access import (
    current_user,
    public_address,
    require_administrator,
    require_recent_login,
)
from grader.service.accounts.models import User
from grader.service.accounts.operations import confirm_password
from grader.service.administration import operations, personal_data
from grader.service.administration.forms import AccountForm, EraseForm, InstructorForm
from grader.service.courses.models import Enrollment
from grader.service.courses.operations import find_course
from grader.service.uploads import attachment
from grader.service.web import db, or_404, reporting_to

blueprint = Blueprint("administration", __name__, url_prefix="/admin")

# A person is known by their account or, where they never made one, by a row of a roster.
_PERSON = "/<any(accounts, rows):kind>/<int:number>"


@blueprint.before_request
def _administrators_only() -> None:
    require_administrator()


@blueprint.get("")
def index() -> ResponseReturnValue:
    search = request.args.get("q", "").strip()
    return render_template(
        "administration/index.html",
        search=search,
        accounts=operations.find_accounts(db(), search),
        rows=operations.find_rows_without_account(db(), search) if search else [],
        most=operations.MOST_FOUND,
        courses=operations.courses_with_sizes(db()),
        trouble=sealing.trouble(db()),
    )


@blueprint.route("/new-instructor", methods=["GET", "POST"])
def invite() -> ResponseReturnValue:
    require_recent_login(url_for(".invite"))
    form = InstructorForm()
    if form.validate_on_submit():
        with reporting_to(form):
            name, email = form.data["name"], form.data["email"]
            return _link_page(*operations.invite_instructor(db(), current_user(), name, email))
    return render_template("administration/invite.html", form=form)


@blueprint.post("/courses/<slug>/join")
def join(slug: str) -> ResponseReturnValue:
    require_recent_login(url_for(".index"))
    operations.enter_as_instructor(db(), current_user(), or_404(find_course(db(), slug)))
    db().commit()
    return redirect(url_for("people.index", slug=slug))


@blueprint.route(_PERSON, methods=["GET", "POST"])
def person(kind: str, number: int) -> ResponseReturnValue:
    require_recent_login(url_for(".person", kind=kind, number=number))
    subject = _subject(kind, number)
    form = AccountForm(obj=subject.user)
    if subject.user and form.validate_on_submit():
        with reporting_to(form):
            values = {name: value for name, value in form.data.items() if name != "csrf_token"}
            operations.change_account(db(), current_user(), subject.user, **values)
            flash("Saved.")
            return redirect(url_for(".person", kind=kind, number=number))
    return render_template("administration/person.html", subject=subject, form=form)


@blueprint.post("/accounts/<int:number>/link")
def link(number: int) -> ResponseReturnValue:
    require_recent_login(url_for(".person", kind="accounts", number=number))
    user = or_404(db().get(User, number))
    with reporting_to():
        if "lock_out" in request.form:
            operations.lock_out(db(), current_user(), user)
        return _link_page(user, recovery.reset_link(db(), user))
    return redirect(url_for(".person", kind="accounts", number=number))


@blueprint.get(f"{_PERSON}/data.json")
def export(kind: str, number: int) -> ResponseReturnValue:
    require_recent_login(url_for(".person", kind=kind, number=number))
    data = personal_data.export_person(db(), current_user(), _subject(kind, number))
    return attachment(data, "personal-data.json")


@blueprint.route(f"{_PERSON}/erase", methods=["GET", "POST"])
def erase(kind: str, number: int) -> ResponseReturnValue:
    subject, form = _subject(kind, number), EraseForm()
    if form.validate_on_submit():
        with reporting_to(form):
            confirm_password(db(), current_user(), form.data["current_password"])
            personal_data.erase_person(db(), current_user(), subject)
            flash(f"{subject.name} is erased.")
            return redirect(url_for(".index"))
    return render_template("administration/erase.html", subject=subject, form=form)


def _subject(kind: str, number: int) -> personal_data.Subject:
    found = db().get(User, number) if kind == "accounts" else db().get(Enrollment, number)
    return personal_data.subject_of(db(), or_404(found))


def _link_page(user: User, path: str) -> str:
    return render_template(
        "accounts/link.html",
        name=user.name,
        address=public_address(path),
        lifetime=recovery.HANDED_RESET_LIFETIME,
        back=("Administration", url_for(".index")),
    )
