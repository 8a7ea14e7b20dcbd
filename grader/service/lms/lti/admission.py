"""Which account and which row of the roster belong to someone who arrives from an LMS."""

from dataclasses import dataclass

from sqlalchemy import exists, select
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts.models import User
from grader.service.accounts.operations import create_user
from grader.service.courses import membership
from grader.service.courses.models import Enrollment, Role
from grader.service.lms.lti.logins import Arrival
from grader.service.lms.lti.members import UNNAMED, Roster
from grader.service.lms.lti.protocol.launch import LaunchRefused
from grader.service.lms.models import Identity, LmsCourse, Member
from grader.service.submissions.locks import lock_students


@dataclass
class NeedsPassword(Exception):
    """Their row has an account that the LMS's word alone must not open."""

    is_certain: bool  # or else the row only looks like theirs, and they may say that it is not


def accounts_of(session: Session, arrival: Arrival) -> list[User]:
    return list(
        session.scalars(
            select(User)
            .join(Identity)
            .where(Identity.issuer == arrival.platform.issuer)
            .where(Identity.subject == arrival.launch.person.subject)
            .order_by(Identity.id)
        )
    )


def own_account(session: Session, arrival: Arrival) -> User:
    """A new one gets no login, since an LMS's word on an email address is not proof."""
    if accounts := accounts_of(session, arrival):
        return accounts[0]
    person = arrival.launch.person
    user = create_user(session, person.name or UNNAMED)
    adopt_account(session, arrival, user)
    return user


def adopt_account(session: Session, arrival: Arrival, user: User) -> None:
    if user not in accounts_of(session, arrival):
        subject = arrival.launch.person.subject
        session.add(Identity(issuer=arrival.platform.issuer, subject=subject, user=user))


def admit(
    session: Session, lms_course: LmsCourse, arrival: Arrival, *, is_newcomer: bool = False
) -> Enrollment:
    """Their row, with an account that they may use. `is_newcomer` is their own word for it."""
    person = arrival.launch.person
    if person.role is None:
        raise LaunchRefused("The LMS lists you as neither a student nor a teacher of this course.")
    role = Role(person.role)
    member = session.scalar(
        select(Member).filter_by(lms_course_id=lms_course.id, subject=person.subject)
    )
    is_unchanged = member and member.is_active and member.role is role
    # A whole class may arrive at once, so those who have a row do not lock the roster.
    if member and is_unchanged and member.enrollment_id and (member.name or not person.name):
        [row] = lock_students(session, lms_course.course_id, [member.enrollment_id])
        session.refresh(row)
        _give_account(session, arrival, row)
        member.seen_at = clock.now()
        return row

    roster = Roster(session, lms_course)
    member = roster.note(person, role)
    member.seen_at = clock.now()
    roster.place([member])
    if member.enrollment is None and not is_newcomer:
        alike = roster.unlinked_rows(staff=role is not Role.STUDENT).likely(member)
        if any(each.user and each.user.password_hash for each in alike):
            raise NeedsPassword(is_certain=False)
    row = member.enrollment or roster.enroll(member)
    _give_account(session, arrival, row)
    roster.save()
    return row


def _give_account(session: Session, arrival: Arrival, row: Enrollment) -> None:
    if _may_use(session, row, accounts_of(session, arrival)):
        return
    if row.user and row.user.password_hash:
        raise NeedsPassword(is_certain=True)
    # Work belongs to the row, so it can pass to their own account without opening another.
    user = own_account(session, arrival)
    if session.scalar(select(Enrollment.id).filter_by(course_id=row.course_id, user_id=user.id)):
        raise LaunchRefused(
            "You are on this course's roster twice. Ask your instructor to remove one entry."
        )
    membership.attach(session, None, row, user)


def _may_use(session: Session, row: Enrollment, accounts: list[User]) -> bool:
    """An instructor decides who matches a row, so a match opens nothing beyond that course."""
    if row.user is None:
        return False
    if row.user in accounts:
        return True
    is_elsewhere = exists().where(Enrollment.user_id == row.user_id, Enrollment.id != row.id)
    is_guarded = row.is_staff or row.user.is_admin or row.user.code_secret
    return not (is_guarded or session.scalar(select(is_elsewhere)))
