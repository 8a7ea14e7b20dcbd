"""The People tab: the roster, and one person on it."""

from dataclasses import asdict

from flask import Blueprint, abort, flash, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.wrappers import Response

from grader.service.accounts import recovery
from grader.service.accounts.access import current_user, public_address
from grader.service.courses import invitations, joining, membership
from grader.service.courses.access import INSTRUCTORS, STAFF, enter_course
from grader.service.courses.models import Course, Enrollment, Role, Status
from grader.service.courses.people_forms import PersonForm
from grader.service.formatting import counted
from grader.service.tables import write_csv
from grader.service.uploads import attachment
from grader.service.web import db, reporting_to, runtime

blueprint = Blueprint("people", __name__, url_prefix="/courses/<slug>/people")


@blueprint.app_template_global()
def people_waiting() -> int:
    return joining.count_waiting(db(), g.enrollment.course_id) if g.enrollment.is_instructor else 0


@blueprint.get("")
def index(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, STAFF).course
    rows = membership.everyone_in(db(), course.id)
    active = [row for row in rows if row.status is Status.ACTIVE]
    students = [row for row in active if not row.is_staff]
    search = request.args.get("q", "").strip()
    return render_template(
        "courses/people.html",
        student_count=len(students),
        students=[row for row in students if _mentions(row, search)],
        staff=[row for row in active if row.is_staff],
        dropped=[row for row in rows if row.status is Status.DROPPED],
        waiting=joining.likely_rows(rows),
        uninvited=[row for row in active if invitations.is_invitable(row)],
        invitations=invitations.latest_invitations(db(), course.id),
        can_mail=runtime().settings.can_mail,
        join_address=public_address("/join"),
        search=search,
    )


@blueprint.route("/new", methods=["GET", "POST"])
def add(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, INSTRUCTORS).course
    form = PersonForm(role=request.args.get("role"))
    if form.validate_on_submit():
        with reporting_to(form):
            row = membership.add_new_person(
                db(), current_user(), course, form.person, Role(form.data["role"])
            )
            flash(f"{row.name} is added. Now give them their link.")
            return _to_person(slug, row)
    return render_template("courses/add_person.html", form=form)


@blueprint.route("/<int:enrollment_id>", methods=["GET", "POST"])
def person(slug: str, enrollment_id: int) -> ResponseReturnValue:
    row = _row(slug, enrollment_id)
    if row.status is Status.UNCONFIRMED:
        rows = membership.everyone_in(db(), row.course_id)
        return render_template(
            "courses/newcomer.html",
            row=row,
            likely=joining.likely_rows(rows)[row],
            roster=[each for each in rows if each.status is not Status.UNCONFIRMED],
        )
    form = PersonForm(data=asdict(membership.person_of(row)), role=row.role.value)
    if form.validate_on_submit():
        with reporting_to(form):
            role = Role(form.data["role"])
            membership.change_person(db(), current_user(), row, form.person, role)
            flash("Saved.")
            return _to_roster(slug, row)
    return render_template(
        "courses/person.html",
        row=row,
        form=form,
        has_work=membership.has_work(db(), row),
        may_reset=row.user is not None and recovery.is_within_course(db(), row.user, row.course_id),
        invitation=invitations.latest_invitations(db(), row.course_id).get(row.id),
        can_mail=runtime().settings.can_mail,
    )


@blueprint.post("/<int:enrollment_id>/drop")
def drop(slug: str, enrollment_id: int) -> ResponseReturnValue:
    row = _confirmed_row(slug, enrollment_id)
    with reporting_to():
        membership.drop(db(), current_user(), [row])
        flash(f"{row.name} is dropped. Their work is kept.")
    return _to_roster(slug, row)


@blueprint.post("/<int:enrollment_id>/restore")
def restore(slug: str, enrollment_id: int) -> ResponseReturnValue:
    row = _confirmed_row(slug, enrollment_id)
    with reporting_to():
        membership.restore(db(), current_user(), row)
        flash(f"{row.name} is back in the course.")
    return _to_roster(slug)


@blueprint.post("/<int:enrollment_id>/remove")
def remove(slug: str, enrollment_id: int) -> ResponseReturnValue:
    row = _row(slug, enrollment_id)
    with reporting_to():
        membership.remove(db(), current_user(), row)
        flash(f"{row.name} is removed.")
        return _to_roster(slug, row)
    return _to_roster(slug)


@blueprint.post("/confirm")
def confirm(slug: str) -> ResponseReturnValue:
    """A field `newcomer-ID` holds the id of their roster row, or `new`."""
    course = enter_course(slug, INSTRUCTORS).course
    rows = {str(row.id): row for row in membership.everyone_in(db(), course.id)}
    choices = {
        rows[key]: rows.get(choice)
        for name, choice in request.form.items()
        if (key := name.removeprefix("newcomer-")) in rows and (choice == "new" or choice in rows)
    }
    with reporting_to():
        membership.confirm(db(), current_user(), choices)
        flash(f"Let in {counted(len(choices), 'person', 'people')}.")
    return _to_roster(slug)


@blueprint.post("/join-code")
def join_code(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, INSTRUCTORS).course
    with reporting_to():
        joining.set_join_code(db(), current_user(), course, is_on="off" not in request.form)
    return _to_roster(slug)


@blueprint.post("/links.csv")
def download_links(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, INSTRUCTORS).course
    with reporting_to():
        links = invitations.hand_out(db(), current_user(), course, _invited(course))
        rows = [
            [row.name, row.email, row.username, row.student_id, public_address(path)]
            for row, path in links
        ]
        headings = ["name", "email", "username", "student_id", "link"]
        return attachment(write_csv([headings, *rows]), f"{slug}-links.csv")
    return _to_roster(slug)


@blueprint.post("/mail-links")
def mail_links(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, INSTRUCTORS).course
    with reporting_to():
        if count := invitations.mail(db(), current_user(), course, _invited(course)):
            flash(f"Sending {counted(count, 'invitation')}.")
        else:
            flash("Nothing new to send: they have no email, or a message is on its way.", "info")
    return _to_roster(slug)


@blueprint.post("/<int:enrollment_id>/link")
def link(slug: str, enrollment_id: int) -> ResponseReturnValue:
    """An invitation for a row without an account, and a password reset for one with."""
    row = _confirmed_row(slug, enrollment_id)
    with reporting_to():
        if row.user_id:
            path = recovery.reset_link_from_instructor(db(), current_user(), row)
            lifetime = recovery.HANDED_RESET_LIFETIME
        else:
            ((_, path),) = invitations.hand_out(db(), current_user(), row.course, [row])
            lifetime = invitations.LIFETIME
        return render_template(
            "accounts/link.html",
            name=row.name,
            address=public_address(path),
            lifetime=lifetime,
            back=("People", url_for(".index", slug=slug)),
        )
    return _to_person(slug, row)


def _row(slug: str, enrollment_id: int) -> Enrollment:
    course = enter_course(slug, INSTRUCTORS).course
    row = db().get(Enrollment, enrollment_id)
    return row if row and row.course_id == course.id else abort(404)


def _confirmed_row(slug: str, enrollment_id: int) -> Enrollment:
    row = _row(slug, enrollment_id)
    if row.status is Status.UNCONFIRMED:
        abort(409, f"{row.name} is still waiting to be let in.")
    return row


def _invited(course: Course) -> list[Enrollment]:
    """The one person whom the form names, or else all students.

    A file of links gets passed around, so it holds none that would make its reader staff.
    """
    only = request.form.get("person", type=int)
    rows = membership.everyone_in(db(), course.id)
    return [row for row in rows if (row.id == only if only else not row.is_staff)]


def _mentions(row: Enrollment, search: str) -> bool:
    text = " ".join(filter(None, asdict(membership.person_of(row)).values())) if search else ""
    return all(word in text.casefold() for word in search.casefold().split())


def _to_roster(slug: str, changed: Enrollment | None = None) -> Response:
    """Or home, for an instructor who may just have changed their own place."""
    if changed and changed.user_id == current_user().id:
        return redirect(url_for("courses.home"))
    return redirect(url_for(".index", slug=slug))


def _to_person(slug: str, row: Enrollment) -> Response:
    return redirect(url_for(".person", slug=slug, enrollment_id=row.id))
