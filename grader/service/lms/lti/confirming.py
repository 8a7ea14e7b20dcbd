"""The instructor's word on whether someone from the LMS is on the roster already."""

from collections.abc import Mapping
from dataclasses import dataclass

from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session

from grader.service.accounts.models import User
from grader.service.assignments.models import Extension
from grader.service.courses import membership
from grader.service.courses.audit import audit
from grader.service.courses.models import AuditEntry, Enrollment
from grader.service.errors import Refused
from grader.service.lms.lti.members import (
    Roster,
    give_identifiers,
    members_sharing_a_roster,
    unlinked_among,
)
from grader.service.lms.models import LmsCourse, Member
from grader.service.submissions.models import IssuedVariant, Score, Work


@dataclass(frozen=True)
class Doubt:
    member: Member
    likely: list[Enrollment]
    others: list[Enrollment]  # offered only where no row is likely


def doubts_in(session: Session, lms_course: LmsCourse) -> list[Doubt]:
    rows = session.scalars(select(Enrollment).filter_by(course_id=lms_course.course_id)).all()
    members = members_sharing_a_roster(session, lms_course)
    unlinked = unlinked_among(rows, members)
    likely = {
        member: unlinked.likely(member)
        for member in sorted(members, key=lambda member: member.shown_name.casefold())
        if member.lms_course_id == lms_course.id and member.is_active and member.is_in_doubt
    }
    spoken_for = {row for some in likely.values() for row in some}
    rest = sorted(set(unlinked.rows.values()) - spoken_for, key=lambda row: row.name.casefold())
    return [Doubt(member, some, [] if some else rest) for member, some in likely.items()]


def confirm_members(
    session: Session, actor: User, lms_course: LmsCourse, choices: Mapping[int, int | None]
) -> None:
    """`choices` gives, by member id, the id of their row, or None for someone new."""
    roster = Roster(session, lms_course)
    unlinked = roster.unlinked_rows()
    for member in roster.members.values():
        if member.id not in choices or not member.is_in_doubt:
            continue
        member.is_in_doubt = False
        row_id = choices[member.id]
        if row_id is None:
            give_identifiers(member.enrollment or roster.enroll(member), member)
            continue
        row = unlinked.rows.get(row_id)
        if row is None:
            raise Refused(
                f"The student chosen for {member.shown_name} is someone else's. Nothing was saved."
            )
        unlinked.take(row)
        if member.enrollment:
            _merge(session, actor, member.enrollment, row)
        roster.link(member, row)
        summary = f"Confirmed that {member.shown_name} in the LMS is {row.name}."
        audit(session, actor, row.course_id, "lms.link", summary, enrollment_id=row.id)
    roster.save()


def _merge(session: Session, actor: User, interim: Enrollment, row: Enrollment) -> None:
    """Move all that was done under the row that a student was given while in doubt."""
    _settle_shared_problems(session, interim, row)
    _settle_shared_adjustments(session, interim, row)
    for model in (Work, Extension, Score, AuditEntry, Member):
        session.execute(
            update(model).where(model.enrollment_id == interim.id).values(enrollment_id=row.id)
        )
    user = interim.user
    for member in session.scalars(select(Member).filter_by(enrollment_id=row.id)):
        member.enrollment = row
    session.delete(interim)
    session.flush()
    if user and not (row.user and row.user.password_hash):
        membership.attach(session, actor, row, user)


def _settle_shared_problems(session: Session, interim: Enrollment, row: Enrollment) -> None:
    """Where both rows were given the same problem, the one with submissions stays."""
    both = Work.enrollment_id.in_([interim.id, row.id])
    is_attempted = Work.variants.any(IssuedVariant.submissions.any())
    held: dict[tuple[int, int | None], tuple[int, bool]] = {}
    for work_id, item_id, slot, attempted in session.execute(
        select(Work.id, Work.item_id, Work.slot, is_attempted)
        .where(both, Work.slot.is_not(None))
        .order_by(Work.enrollment_id != interim.id)
    ).all():
        first_id, first_attempted = held.setdefault((item_id, slot), (work_id, attempted))
        if first_id == work_id:
            continue
        if attempted and first_attempted:
            raise Refused(
                f"{row.name} has submitted to the same problem under both entries, so they cannot "
                "be joined. Keep the LMS's as a new student, and drop the other. Nothing was saved."
            )
        session.execute(delete(Work).filter_by(id=first_id if attempted else work_id))


def _settle_shared_adjustments(session: Session, interim: Enrollment, row: Enrollment) -> None:
    """Extensions, overrides and excusals carry over. Where both have one, the interim's holds."""
    is_adjusted = Score.override.is_not(None) | Score.is_excused
    session.execute(delete(Score).where(Score.enrollment_id == interim.id, ~is_adjusted))
    for model in (Extension, Score):
        theirs = session.scalars(select(model.assignment_id).filter_by(enrollment_id=interim.id))
        is_replaced = model.assignment_id.in_(theirs.all())
        session.execute(delete(model).where(model.enrollment_id == row.id, is_replaced))
