"""Who is in a course, in what role and section."""

from collections import Counter
from collections.abc import Mapping, Sequence

from sqlalchemy import delete, exists, select, update
from sqlalchemy.orm import Session, joinedload

from grader.service.accounts.models import OneTimeLink, User
from grader.service.accounts.operations import adopt_logins, normal_login
from grader.service.courses.audit import audit
from grader.service.courses.models import Course, Enrollment, Role, Status
from grader.service.courses.roster import Directory, Person
from grader.service.courses.sections import section_named
from grader.service.errors import Refused
from grader.service.submissions.locks import lock_students
from grader.service.submissions.models import Score, Work
from grader.service.submissions.scores import rescore_students


def lock_roster(session: Session, course_id: int) -> None:
    """Take it before reading who is there, so that two requests cannot add one person twice."""
    session.connection().execute(
        update(Course).where(Course.id == course_id).values(title=Course.title)
    )


def everyone_in(session: Session, course_id: int) -> list[Enrollment]:
    rows = session.scalars(
        select(Enrollment)
        .where(Enrollment.course_id == course_id)
        .options(joinedload(Enrollment.section))
        .execution_options(populate_existing=True)
    )
    return sorted(rows, key=lambda row: (row.name.casefold(), row.id))


def person_of(row: Enrollment) -> Person:
    section = row.section.name if row.section else None
    return Person(row.name, row.email, row.username, row.student_id, section)


def directory_of(rows: Sequence[Enrollment]) -> Directory[Enrollment]:
    """Without those who are not confirmed, since what they say of themselves proves nothing."""
    return Directory({row: person_of(row) for row in rows if row.status is not Status.UNCONFIRMED})


def describe(session: Session, row: Enrollment, person: Person) -> None:
    """Write what is known of the person into their row."""
    email = normal_login(person.email)
    if row.id and email != row.email:
        withdraw_invitations(session, [row])  # they may have gone to the wrong person
    row.name, row.student_id = person.name or person.identifier, person.student_id
    row.email, row.username = email, normal_login(person.username)
    row.section = section_named(session, row.course_id, person.section) if person.section else None


def add_person(
    session: Session,
    actor: User | None,
    course: Course,
    person: Person,
    role: Role = Role.STUDENT,
    user: User | None = None,
    status: Status = Status.ACTIVE,
) -> Enrollment:
    row = Enrollment(course_id=course.id, role=role, status=status, user=user)
    describe(session, row, person)
    session.add(row)
    session.flush()
    if status is Status.UNCONFIRMED:
        _audit(session, actor, row, "join", f"{row.name} asked to join.")
    else:
        _audit(session, actor, row, "add", f"Added {row.name} as {role}.")
        rescore_students(session, course.id, [row.id])
    return row


def add_new_person(
    session: Session, actor: User, course: Course, person: Person, role: Role
) -> Enrollment:
    lock_roster(session, course.id)
    _require_nobody_else(directory_of(everyone_in(session, course.id)), person)
    return add_person(session, actor, course, person, role)


def change_person(
    session: Session, actor: User, row: Enrollment, person: Person, role: Role
) -> None:
    lock_roster(session, row.course_id)
    _require_nobody_else(directory_of(everyone_in(session, row.course_id)), person, but=row)
    if role is not Role.INSTRUCTOR:
        _keep_an_instructor(session, [row])
    before = person_of(row), row.role
    describe(session, row, person)
    row.role = role
    if (person_of(row), role) != before:
        what = "the details" if role is before[1] else f"to {role} the role"
        _audit(session, actor, row, "change", f"Changed {what} of {row.name}.")
        session.flush()
        rescore_students(session, row.course_id, [row.id])


def drop(session: Session, actor: User | None, rows: Sequence[Enrollment]) -> None:
    """They can no longer enter, and leave the gradebook. Their work stays."""
    if rows:
        lock_roster(session, rows[0].course_id)
        _keep_an_instructor(session, rows)
        withdraw_invitations(session, rows)
        _set_status(session, actor, rows, Status.DROPPED, "drop", "Dropped {}.")


def restore(session: Session, actor: User | None, *rows: Enrollment) -> None:
    if rows:
        _set_status(session, actor, rows, Status.ACTIVE, "restore", "Put {} back in the course.")


def has_work(session: Session, row: Enrollment) -> bool:
    opened = exists().where(Work.enrollment_id == row.id)
    marked = exists().where(
        Score.enrollment_id == row.id, Score.override.is_not(None) | Score.is_excused
    )
    return bool(session.scalar(select(opened | marked)))


def remove(session: Session, actor: User, row: Enrollment) -> None:
    """For a row made by mistake, or a newcomer who is turned away."""
    lock_roster(session, row.course_id)
    lock_students(session, row.course_id, [row.id])
    _keep_an_instructor(session, [row])
    if has_work(session, row):
        raise Refused(f"{row.name} has work in this course. Drop them instead, which keeps it.")
    audit(session, actor, row.course_id, "person.remove", "Removed someone who had no work.")
    user = row.user
    session.execute(delete(Enrollment).where(Enrollment.id == row.id))
    if user and user.claimed_login and not (user.email or user.username):
        # An account that was made only for this request would go on claiming its login.
        is_elsewhere = exists().where(Enrollment.user_id == user.id)
        session.execute(delete(User).where(User.id == user.id, ~is_elsewhere))


def attach(session: Session, actor: User | None, row: Enrollment, user: User) -> None:
    row.user = user
    withdraw_invitations(session, [row])
    _audit(session, actor, row, "attach", f"{row.name} now logs in as {user.login or user.name}.")
    session.flush()


def confirm(
    session: Session, actor: User | None, choices: Mapping[Enrollment, Enrollment | None]
) -> None:
    """Let each newcomer in: as the person in a row of the roster, or else as someone new."""
    if not choices:
        return
    course_id = next(iter(choices)).course_id
    lock_roster(session, course_id)
    rows = everyone_in(session, course_id)
    waiting = {row for row in rows if row.status is Status.UNCONFIRMED}
    if gone := set(choices) - waiting:
        raise Refused(f"{gone.pop().name} is no longer waiting.")
    for row, count in Counter(filter(None, choices.values())).items():
        if count > 1:
            raise Refused(f"{count} people are linked to {row.name}. Choose the right one.")
    new = [newcomer for newcomer, row in choices.items() if row is None]
    class_to_be = Directory({row: person_of(row) for row in (set(rows) - waiting).union(new)})
    for newcomer in new:
        _require_nobody_else(class_to_be, person_of(newcomer), but=newcomer)
    if new:
        _set_status(session, actor, new, Status.ACTIVE, "confirm", "Let {} in.")
    for newcomer, own_row in choices.items():
        user = newcomer.user
        if own_row:
            _merge(session, actor, newcomer, own_row)
        if user and user.password_hash:
            # Never the row's email: an instructor who put their own there could reset the password.
            typed = user.claimed_login if "@" in (user.claimed_login or "") else None
            adopt_logins(session, user, email=typed, username=(own_row or newcomer).username)


def _merge(session: Session, actor: User | None, newcomer: Enrollment, row: Enrollment) -> None:
    if row.course_id != newcomer.course_id or row.status is Status.UNCONFIRMED:
        raise Refused("Choose someone from this course's roster.")
    _keep_an_instructor(session, [row])
    user, email = newcomer.user, newcomer.email
    session.execute(delete(Enrollment).where(Enrollment.id == newcomer.id))
    taken = exists().where(Enrollment.course_id == row.course_id, Enrollment.email == email)
    if email and not row.email and not session.scalar(select(taken)):
        row.email = email
    if user:
        attach(session, actor, row, user)
    if row.status is Status.DROPPED:
        restore(session, actor, row)


def withdraw_invitations(session: Session, rows: Sequence[Enrollment]) -> None:
    ids = [row.id for row in rows]
    session.execute(delete(OneTimeLink).where(OneTimeLink.enrollment_id.in_(ids)))


def _require_nobody_else(
    directory: Directory[Enrollment], person: Person, but: Enrollment | None = None
) -> None:
    for other in directory.find(person):
        if other is not but:
            place = "among the dropped" if other.status is Status.DROPPED else "on the roster"
            raise Refused(
                f"{person_of(other).label} is already {place}, with the same email, username or "
                f"student id as {person.name}."
            )


def _keep_an_instructor(session: Session, leaving: Sequence[Enrollment]) -> None:
    if not any(
        row.is_instructor and row.user_id and row.status is Status.ACTIVE for row in leaving
    ):
        return
    stays = exists().where(
        Enrollment.course_id == leaving[0].course_id,
        Enrollment.id.not_in([row.id for row in leaving]),
        Enrollment.role == Role.INSTRUCTOR,
        Enrollment.status == Status.ACTIVE,
        Enrollment.user_id.is_not(None),
    )
    if not session.scalar(select(stays)):
        raise Refused("A course needs an instructor. Have another one join first.")


def _set_status(
    session: Session,
    actor: User | None,
    rows: Sequence[Enrollment],
    status: Status,
    verb: str,
    summary: str,
) -> None:
    ids = [row.id for row in rows]
    lock_students(session, rows[0].course_id, ids)
    for row in rows:
        if row.status is not status:
            row.status = status
            _audit(session, actor, row, verb, summary.format(row.name))
    session.flush()
    rescore_students(session, rows[0].course_id, ids)


def _audit(session: Session, actor: User | None, row: Enrollment, verb: str, summary: str) -> None:
    audit(session, actor, row.course_id, f"person.{verb}", summary, enrollment_id=row.id)
