"""The demo's people and assignments."""

import secrets
from collections.abc import Callable, Iterable, Sequence
from datetime import UTC, datetime, time, timedelta

from sqlalchemy import delete
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts.models import User
from grader.service.accounts.operations import create_user, find_user
from grader.service.accounts.passwords import hash_password
from grader.service.assignments.models import Assignment, Feedback
from grader.service.assignments.operations import create_assignment
from grader.service.assignments.ready_made import adopt_set, built_in_by_path, ready_sets
from grader.service.courses.models import Course, Enrollment, Role, Section
from grader.service.courses.operations import enroll, find_course
from grader.service.demo.past_work import simulate_student
from grader.service.errors import Refused
from grader.service.runtime import settings_of

_NAMES = (
    "Ada Okafor, Ben Lindqvist, Carmen Ruiz, Dev Raman, Elif Kaya, Femi Adeyemi, Grace Nolan, "
    "Hiro Tanabe, Inès Moreau, Jonas Weber, Kavya Nair, Liam O'Connell, Mei Zhou, Nadia Haddad, "
    "Omar Farouk, Priya Menon, Quentin Blake-Ward, Rosa Esposito, Samir Petrov, Tess Whitaker, "
    "Uma Krishnan, Viktor Novák, Wanjiru Kamau, Xavier Costa, Yara Mansour, Zoë Hartley, "
    "Aiden Park, Bianca Ferreira, Chidi Eze, Dana Kowalski"
)
STUDENT_EMAILS = [f"student{number:02}@example.edu" for number in range(1, 31)]
INSTRUCTOR_EMAIL = "instructor@example.edu"

_SLUG = "demo"
# A start that is interrupted leaves the course under this slug, and the next one begins again.
_UNFINISHED_SLUG = "demo.unfinished"
_CLOSED_SETS = 2
_HOMEWORK = (
    "truss/king-post-roof",
    "frame/shop-sign-bracket",
    "friction/painters-ladder",
    "vector/tugs-on-a-barge",
)

Progress = Callable[[Sequence[Enrollment]], Iterable[Enrollment]]


def create_once(session: Session, progress: Progress) -> str:
    """Gives the password of all of its accounts."""
    password = settings_of(session).secret("demo-password", lambda: secrets.token_urlsafe(12))
    if find_course(session, _SLUG):
        return password
    _discard_unfinished(session)
    course = Course(slug=_UNFINISHED_SLUG, title="Engineering Statics", time_zone="America/Chicago")
    session.add(course)
    instructor, students = _add_people(session, course, hash_password(password))
    past = _add_term(session, instructor, course)
    _add_homework(session, instructor, course)
    session.commit()
    for student in progress(students):
        simulate_student(session, student, past)
    course.slug = _SLUG
    session.commit()
    return password


def _discard_unfinished(session: Session) -> None:
    emails = [INSTRUCTOR_EMAIL, *STUDENT_EMAILS]
    if unfinished := find_course(session, _UNFINISHED_SLUG):
        session.execute(delete(Course).where(Course.id == unfinished.id))
        session.execute(delete(User).where(User.email.in_(emails)))
    elif taken := next((email for email in emails if find_user(session, email)), None):
        raise Refused(
            f"This installation already has an account for {taken}, which the demo needs. "
            "Set GRADER_DATA to a new folder for the demo."
        )


def _add_people(
    session: Session, course: Course, password_hash: str
) -> tuple[User, list[Enrollment]]:
    def account(name: str, email: str) -> User:
        username = email.partition("@")[0]
        user = create_user(
            session, name, email=email, username=username, password_hash=password_hash
        )
        user.email_is_proven = True
        return user

    instructor = account("Demo Instructor", INSTRUCTOR_EMAIL)
    enroll(session, course, instructor, Role.INSTRUCTOR)
    sections = [Section(course_id=course.id, name=name) for name in ("Morning", "Afternoon")]
    people = enumerate(zip(_NAMES.split(", "), STUDENT_EMAILS, strict=True))
    return instructor, [
        enroll(
            session,
            course,
            account(name, email),
            student_id=f"{410_001 + index:08}",
            section=sections[index % 2],
        )
        for index, (name, email) in people
    ]


def _add_term(session: Session, instructor: User, course: Course) -> list[Assignment]:
    """Every ready-made set: some closed, one under way, the rest to come. Gives those begun."""
    adopted = []
    for week, ready in enumerate(ready_sets(), -_CLOSED_SETS):
        days_left = 7 * week + (3 if week < 0 else 15)
        adopted.append(
            adopt_set(
                session,
                instructor,
                course,
                ready,
                is_published=True,
                opens_at=_end_of_day(course, days_left - 20) + timedelta(minutes=1),
                due_at=_end_of_day(course, days_left),
                late_until=_end_of_day(course, days_left + 2),
            )
        )
    return adopted[: _CLOSED_SETS + 1]


def _add_homework(session: Session, instructor: User, course: Course) -> None:
    bank = built_in_by_path(session)
    create_assignment(
        session,
        instructor,
        course,
        "Homework 1",
        [bank[path] for path in _HOMEWORK],
        instructions="One problem of each kind. Try a wrong sign, and see what you are told.",
        is_published=True,
        due_at=_end_of_day(course, 14),
        late_until=_end_of_day(course, 365),
        attempts=5,
        feedback=Feedback.HINTS,
    )


def _end_of_day(course: Course, days_from_now: int) -> datetime:
    day = clock.now().astimezone(course.zone).date() + timedelta(days=days_from_now)
    return datetime.combine(day, time(23, 59), course.zone).astimezone(UTC)
