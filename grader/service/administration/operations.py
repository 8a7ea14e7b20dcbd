import secrets
from collections.abc import Sequence

from sqlalchemy import ColumnElement, delete, func, or_, select
from sqlalchemy.orm import InstrumentedAttribute, Session, joinedload

from grader.service.accounts import recovery, second_step
from grader.service.accounts.models import User
from grader.service.accounts.operations import (
    create_user,
    end_all_sessions,
    find_user,
    normal_login,
    record_event,
)
from grader.service.accounts.passwords import hash_password
from grader.service.courses import membership
from grader.service.courses.audit import audit
from grader.service.courses.models import Course, Enrollment, Role, Status
from grader.service.courses.operations import enroll
from grader.service.errors import Refused
from grader.service.lms.models import Identity

MOST_FOUND = 50


def find_accounts(session: Session, search: str) -> Sequence[User]:
    """Without a search, those who run the site or may teach on it."""
    if search:
        by_id = select(Enrollment.user_id).where(Enrollment.student_id == search)
        columns = (User.name, User.email, User.username, User.claimed_login)
        wanted = _mentions(search, *columns) | User.id.in_(by_id)
    else:
        teaching = select(Enrollment.user_id).where(Enrollment.role == Role.INSTRUCTOR)
        wanted = User.is_admin | User.may_teach | User.id.in_(teaching)
    return session.scalars(select(User).where(wanted).order_by(User.name).limit(MOST_FOUND)).all()


def find_rows_without_account(session: Session, search: str) -> Sequence[Enrollment]:
    columns = (Enrollment.name, Enrollment.email, Enrollment.username, Enrollment.student_id)
    return session.scalars(
        select(Enrollment)
        .where(Enrollment.user_id.is_(None), _mentions(search, *columns))
        .options(joinedload(Enrollment.course))
        .order_by(Enrollment.name)
        .limit(MOST_FOUND)
    ).all()


def courses_with_sizes(session: Session) -> list[tuple[Course, int]]:
    size = select(func.count()).where(
        Enrollment.course_id == Course.id,
        Enrollment.role == Role.STUDENT,
        Enrollment.status == Status.ACTIVE,
    )
    courses = select(Course, size.scalar_subquery()).order_by(Course.created_at.desc())
    return [(course, count) for course, count in session.execute(courses)]


def invite_instructor(session: Session, actor: User, name: str, email: str) -> tuple[User, str]:
    """The new account, and the path of the link that sets its password."""
    user = create_user(session, name, email=email)
    user.may_teach = user.email_is_proven = True
    record_event("instructor invited", user, actor)
    return user, recovery.reset_link(session, user)


def change_account(
    session: Session,
    actor: User,
    user: User,
    *,
    name: str,
    email: str | None,
    username: str | None,
    may_teach: bool,
    is_admin: bool,
) -> None:
    email, username = normal_login(email), normal_login(username)
    if user.id == actor.id and not is_admin:
        raise Refused("You cannot take away your own rights. Have another administrator do it.")
    if user.password_hash and not (email or username or user.claimed_login):
        raise Refused("An account needs an email or a username to log in with.")
    for login in filter(None, (email, username)):
        if find_user(session, login) not in (None, user):
            raise Refused(f"Another account has the login {login}.")
    if email != user.email:
        user.email_is_proven = False
        recovery.withdraw_reset_links(session, user)
    if user.claimed_login in (email, username):
        user.claimed_login = None
    user.name, user.email, user.username = name, email, username
    user.may_teach, user.is_admin = may_teach, is_admin
    record_event(f"account changed: may_teach={may_teach} is_admin={is_admin}", user, actor)


def lock_out(session: Session, actor: User, user: User) -> None:
    """For an account in the wrong hands, or one whose owner has lost their phone."""
    if user.id == actor.id:
        raise Refused("Change your own password under Your account.")
    user.password_hash = None
    # A thief may have tied it to their own LMS login, which would go on opening it.
    ties = delete(Identity).filter_by(user_id=user.id).returning(Identity.id)
    if user.login and session.scalars(ties).all():
        # With no password at all, the owner's next launch would move their rows to a new account.
        user.password_hash = hash_password(secrets.token_urlsafe())
    second_step.turn_off(user)
    recovery.withdraw_reset_links(session, user)
    end_all_sessions(session, user)
    record_event("locked out", user, actor)


def enter_as_instructor(session: Session, actor: User, course: Course) -> None:
    """Administrators see into no course unless they join it, which its log then shows."""
    membership.lock_roster(session, course.id)
    own = select(Enrollment).where(
        Enrollment.course_id == course.id, Enrollment.user_id == actor.id
    )
    row = session.scalar(own) or enroll(session, course, actor, Role.INSTRUCTOR)
    row.role, row.status = Role.INSTRUCTOR, Status.ACTIVE
    summary = f"{actor.name}, an administrator, joined as an instructor."
    audit(session, actor, course.id, "person.add", summary, enrollment_id=row.id)


def _mentions(search: str, *columns: InstrumentedAttribute[str | None]) -> ColumnElement[bool]:
    return or_(*(column.icontains(search, autoescape=True) for column in columns))
