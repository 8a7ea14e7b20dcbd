import re
import unicodedata
from itertools import count

from sqlalchemy import ColumnElement, and_, exists, select
from sqlalchemy.orm import Session, contains_eager

from grader.service.accounts.models import User
from grader.service.courses.audit import audit
from grader.service.courses.models import Course, Enrollment, Role, Section, Status


def is_student_of(course_id: int) -> ColumnElement[bool]:
    """The condition for those whose scores count: not staff, not dropped."""
    return and_(
        Enrollment.course_id == course_id,
        Enrollment.role == Role.STUDENT,
        Enrollment.status == Status.ACTIVE,
    )


def find_course(session: Session, slug: str) -> Course | None:
    return session.scalar(select(Course).where(Course.slug == slug))


def enrollments_of(session: Session, user: User) -> list[Enrollment]:
    return list(
        session.scalars(
            select(Enrollment)
            .join(Enrollment.course)
            .options(contains_eager(Enrollment.course))
            .where(Enrollment.user_id == user.id, Enrollment.status != Status.DROPPED)
            .order_by(Course.created_at.desc())
        )
    )


def may_create_courses(session: Session, user: User) -> bool:
    teaches = exists().where(
        Enrollment.user_id == user.id,
        Enrollment.role == Role.INSTRUCTOR,
        Enrollment.status == Status.ACTIVE,
    )
    return user.is_admin or user.may_teach or bool(session.scalar(select(teaches)))


def create_course(session: Session, instructor: User, title: str, time_zone: str) -> Course:
    course = Course(slug=_free_slug(session, title), title=title, time_zone=time_zone)
    session.add(course)
    enroll(session, course, instructor, Role.INSTRUCTOR)
    audit(session, instructor, course.id, "course.create", f"Created the course {title}.")
    return course


def change_course(
    session: Session,
    actor: User,
    course: Course,
    *,
    title: str,
    time_zone: str,
    decimal_mark: str | None,
) -> None:
    """Deadlines are instants, so a new zone changes how they are shown and not when they fall."""
    new = {"title": title, "time_zone": time_zone, "decimal_mark": decimal_mark}
    for name, value in new.items():
        if (old := getattr(course, name)) != value:
            setattr(course, name, value)
            change = f"{name.replace('_', ' ')} from “{old or ''}” to “{value or ''}”"
            summary = f"Changed the course's {change}."
            audit(session, actor, course.id, "course.change", summary)


def enroll(
    session: Session,
    course: Course,
    user: User,
    role: Role = Role.STUDENT,
    *,
    student_id: str | None = None,
    section: Section | None = None,
) -> Enrollment:
    enrollment = Enrollment(
        course=course,
        user=user,
        role=role,
        section=section,
        name=user.name,
        email=user.email,
        username=user.username,
        student_id=student_id,
    )
    session.add(enrollment)
    session.flush()
    return enrollment


def _free_slug(session: Session, title: str) -> str:
    plain = unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode().lower()
    stem = "-".join(re.findall(r"[a-z0-9]+", plain))[:40].strip("-") or "course"
    slugs = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    return next(slug for slug in slugs if not find_course(session, slug))
