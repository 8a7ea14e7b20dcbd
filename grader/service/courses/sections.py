"""The sections of a course."""

from sqlalchemy import delete, exists, select
from sqlalchemy.orm import Session

from grader.service.accounts.models import User
from grader.service.courses.audit import audit
from grader.service.courses.models import Course, Enrollment, Section, Status
from grader.service.errors import Refused


def find_section(course: Course, name: str) -> Section | None:
    return next((each for each in course.sections if each.name.casefold() == name.casefold()), None)


def section_named(session: Session, course_id: int, name: str) -> Section:
    """Made where there is none, in whatever letter case."""
    course = session.get_one(Course, course_id)
    section = find_section(course, name)
    if section is None:
        section = Section(course_id=course_id, name=name)
        course.sections.append(section)
    return section


def rename_section(session: Session, actor: User, section: Section, name: str) -> None:
    if find_section(session.get_one(Course, section.course_id), name) not in (None, section):
        raise Refused(f"There is already a section called {name}.")
    summary = f"Renamed the section {section.name} to {name}."
    audit(session, actor, section.course_id, "section.rename", summary)
    section.name = name


def delete_section(session: Session, actor: User, section: Section) -> None:
    has_members = exists().where(
        Enrollment.section_id == section.id, Enrollment.status != Status.DROPPED
    )
    if session.scalar(select(has_members)):
        raise Refused(f"Move everyone out of {section.name} first: its extensions go with it.")
    summary = f"Deleted the section {section.name}."
    audit(session, actor, section.course_id, "section.delete", summary)
    session.execute(delete(Section).where(Section.id == section.id))
