"""The staff's pages: what has reached the LMS, and who is who in it."""

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import ColumnElement

from grader.service.accounts.access import current_user
from grader.service.courses.access import INSTRUCTORS, STAFF, enter_course
from grader.service.courses.models import Role
from grader.service.database import LARGEST_ID
from grader.service.formatting import counted
from grader.service.lms.lti import confirming, courses, outbox, platforms, status
from grader.service.lms.lti.members import lock_roster
from grader.service.lms.models import GradeColumn, LmsCourse, Member
from grader.service.web import db, or_404, reporting_to

blueprint = Blueprint("lti_course", __name__)


@blueprint.get("/courses/<slug>/lms")
def index(slug: str) -> ResponseReturnValue:
    course = enter_course(slug, STAFF).course
    return render_template(
        "lms/course.html",
        statuses=[status.status_of(db(), each) for each in courses.lms_courses_of(db(), course)],
        strangers=status.students_not_in_lms(db(), course.id),
        platforms=platforms.all_platforms(db()),
    )


@blueprint.post("/lms-courses/<int:lms_course_id>/sync")
def sync(lms_course_id: int) -> ResponseReturnValue:
    lms_course = _enter(lms_course_id, INSTRUCTORS)
    courses.sync_soon(lms_course)
    db().commit()
    flash("The roster and the columns are being read. Reload this page in a moment.")
    return _to_index(lms_course)


@blueprint.post("/lms-courses/<int:lms_course_id>/resend")
def resend_unsent(lms_course_id: int) -> ResponseReturnValue:
    lms_course = _enter(lms_course_id, INSTRUCTORS)
    _resend(lms_course, outbox.IS_UNSENT)
    return _to_index(lms_course)


@blueprint.post("/lms-courses/<int:lms_course_id>/disconnect")
def disconnect(lms_course_id: int) -> ResponseReturnValue:
    lms_course = _enter(lms_course_id, INSTRUCTORS)
    onward = _to_index(lms_course)
    courses.disconnect_course(db(), current_user(), lms_course)
    db().commit()
    flash(f"Disconnected {lms_course.title}.")
    return onward


@blueprint.route("/lms-courses/<int:lms_course_id>/members", methods=["GET", "POST"])
def confirm(lms_course_id: int) -> ResponseReturnValue:
    lms_course = _enter(lms_course_id, INSTRUCTORS)
    doubts = confirming.doubts_in(db(), lms_course)
    if request.method == "POST":
        choices = {
            doubt.member.id: request.form.get(name, type=int)
            for doubt in doubts
            if request.form.get(name := f"member-{doubt.member.id}")
        }
        with reporting_to():
            confirming.confirm_members(db(), current_user(), lms_course, choices)
            flash(f"Settled {counted(len(choices), 'student')}.")
            return _to_index(lms_course)
    return render_template("lms/confirm.html", lms_course=lms_course, doubts=doubts)


@blueprint.get("/lms-columns/<int:column_id>")
def column(column_id: int) -> ResponseReturnValue:
    found = _enter_column(column_id, STAFF)
    return render_template("lms/column.html", column=found, entries=status.scores_in(db(), found))


@blueprint.post("/lms-columns/<int:column_id>/resend")
def resend_column(column_id: int) -> ResponseReturnValue:
    found = _enter_column(column_id, INSTRUCTORS)
    member_id = request.form.get("member", type=int)
    if "member" in request.form and not 0 < (member_id or 0) <= LARGEST_ID:
        abort(404)
    _resend(
        found.lms_course,
        GradeColumn.id == found.id,
        *([Member.id == member_id] if member_id else []),
    )
    return redirect(url_for(".column", column_id=found.id))


@blueprint.post("/lms-columns/<int:column_id>/forget")
def forget_column(column_id: int) -> ResponseReturnValue:
    found = _enter_column(column_id, INSTRUCTORS)
    onward = _to_index(found.lms_course)
    db().delete(found)
    db().commit()
    flash("The column is forgotten. If it still exists in the LMS, it will be found again.")
    return onward


def _enter(lms_course_id: int, allowed: frozenset[Role]) -> LmsCourse:
    lms_course = or_404(db().get(LmsCourse, lms_course_id))
    enter_course(lms_course.course_id, allowed)
    return lms_course


def _enter_column(column_id: int, allowed: frozenset[Role]) -> GradeColumn:
    found = or_404(db().get(GradeColumn, column_id))
    _enter(found.lms_course_id, allowed)
    return found


def _resend(lms_course: LmsCourse, *conditions: ColumnElement[bool]) -> None:
    lock_roster(db(), lms_course.course_id)
    count = outbox.send_again(db(), lms_course, *conditions)
    db().commit()
    flash(f"Sending {counted(count, 'score')} again.")


def _to_index(lms_course: LmsCourse) -> ResponseReturnValue:
    return redirect(url_for(".index", slug=lms_course.course.slug))
