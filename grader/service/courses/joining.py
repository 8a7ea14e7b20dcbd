"""Getting into a course without an invitation: by its join code, or by being known already."""

import re
import secrets
from collections import defaultdict
from collections.abc import Sequence

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from grader.service.accounts.models import User
from grader.service.courses import membership
from grader.service.courses.audit import audit
from grader.service.courses.models import Course, Enrollment, Status
from grader.service.courses.roster import Person
from grader.service.courses.roster.people import name_words

# Nothing that is misread from the back of a hall: no 0 and O, no 1, I and L.
_CODE_CHARACTERS = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"
_CODE_LENGTH = 8


def set_join_code(session: Session, actor: User, course: Course, *, is_on: bool) -> None:
    code = "".join(secrets.choice(_CODE_CHARACTERS) for _ in range(_CODE_LENGTH))
    course.join_code = code if is_on else None
    summary = "Made a new join code." if is_on else "Turned off the join code."
    audit(session, actor, course.id, "course.join_code", summary)


def course_with_code(session: Session, typed: str) -> Course | None:
    code = re.sub(r"[\W_]", "", typed).upper()
    return session.scalar(select(Course).where(Course.join_code == code))


def ask_to_join(session: Session, user: User, course: Course, person: Person) -> Enrollment:
    """Their place in the course, which is unconfirmed unless they had one already."""
    claim_rows(session, user)
    membership.lock_roster(session, course.id)
    own = session.scalar(
        select(Enrollment).where(Enrollment.course_id == course.id, Enrollment.user_id == user.id)
    )
    return own or membership.add_person(
        session, user, course, person, user=user, status=Status.UNCONFIRMED
    )


def likely_rows(rows: Sequence[Enrollment]) -> dict[Enrollment, list[Enrollment]]:
    """For each newcomer, the rows that may be theirs: by identifier, or failing that by name."""
    directory = membership.directory_of(rows)
    by_name = defaultdict(list)
    for row in rows:
        if row.status is not Status.UNCONFIRMED and not row.is_staff:
            by_name[name_words(row.name)].append(row)
    return {
        row: [
            # A student who types an instructor's email is not to be offered the instructor's row.
            match
            for match in directory.find(membership.person_of(row)) or by_name[name_words(row.name)]
            if row.is_staff or not match.is_staff
        ]
        for row in rows
        if row.status is Status.UNCONFIRMED
    }


def claim_rows(session: Session, user: User) -> bool:
    """Give the account the roster rows that have its proven email. Says whether there were any.

    It happens at the owner's visit and not at the import, which must not tell who has an account.
    """
    if not (user.email_is_proven and user.email):
        return False
    entered = select(Enrollment.course_id).where(Enrollment.user_id == user.id)
    waiting = select(Enrollment).where(
        Enrollment.user_id.is_(None),
        Enrollment.status == Status.ACTIVE,
        (Enrollment.email == user.email) | (Enrollment.username == user.email),
        Enrollment.course_id.not_in(entered),
    )
    course_ids = sorted({row.course_id for row in session.scalars(waiting)})
    for course_id in course_ids:
        membership.lock_roster(session, course_id)
        if row := session.scalar(waiting.where(Enrollment.course_id == course_id)):
            membership.attach(session, user, row, user)
    return bool(course_ids)


def count_waiting(session: Session, course_id: int) -> int:
    waiting = select(func.count()).where(
        Enrollment.course_id == course_id, Enrollment.status == Status.UNCONFIRMED
    )
    return session.execute(waiting).scalar_one()
