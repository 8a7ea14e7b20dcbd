import enum
from datetime import datetime
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy import ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.service.accounts.models import User
from grader.service.database import Record, creation_time


class Role(enum.StrEnum):
    INSTRUCTOR = "instructor"
    ASSISTANT = "assistant"  # sees and regrades, but cannot change the course
    STUDENT = "student"


class Status(enum.StrEnum):
    ACTIVE = "active"
    UNCONFIRMED = "unconfirmed"  # joined by code, and awaits the instructor
    DROPPED = "dropped"  # keeps their work, but cannot enter


class Course(Record):
    __tablename__ = "courses"

    slug: Mapped[str] = mapped_column(unique=True)
    title: Mapped[str]
    time_zone: Mapped[str] = mapped_column(default="UTC")
    decimal_mark: Mapped[str | None]
    join_code: Mapped[str | None] = mapped_column(unique=True)
    created_at: Mapped[datetime] = creation_time()

    sections: Mapped[list["Section"]] = relationship(order_by="Section.name", passive_deletes="all")

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)


class Section(Record):
    __tablename__ = "sections"
    __table_args__ = (UniqueConstraint("course_id", "name"),)

    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id", ondelete="CASCADE"))
    name: Mapped[str]


class Enrollment(Record):
    """A row of the roster. Work belongs to it, and the identifiers are the course's own."""

    __tablename__ = "enrollments"
    __table_args__ = (UniqueConstraint("course_id", "user_id"),)

    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id", ondelete="CASCADE"))
    user_id: Mapped[int | None] = mapped_column(
        ForeignKey("users.id", ondelete="SET NULL"), index=True
    )
    section_id: Mapped[int | None] = mapped_column(ForeignKey("sections.id", ondelete="SET NULL"))
    role: Mapped[Role] = mapped_column(default=Role.STUDENT)
    status: Mapped[Status] = mapped_column(default=Status.ACTIVE)
    name: Mapped[str]
    email: Mapped[str | None] = mapped_column(index=True)
    username: Mapped[str | None] = mapped_column(index=True)
    student_id: Mapped[str | None]
    created_at: Mapped[datetime] = creation_time()

    course: Mapped[Course] = relationship()
    user: Mapped[User | None] = relationship()
    section: Mapped[Section | None] = relationship()

    @property
    def is_staff(self) -> bool:
        return self.role is not Role.STUDENT

    @property
    def is_instructor(self) -> bool:
        return self.role is Role.INSTRUCTOR


class AuditEntry(Record):
    """A change to a grade, a deadline or the course. No actor means the command line or an LMS."""

    __tablename__ = "audit_entries"

    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id", ondelete="CASCADE"), index=True)
    actor_id: Mapped[int | None] = mapped_column(ForeignKey("users.id", ondelete="SET NULL"))
    assignment_id: Mapped[int | None] = mapped_column(
        ForeignKey("assignments.id", ondelete="SET NULL")
    )
    enrollment_id: Mapped[int | None] = mapped_column(
        ForeignKey("enrollments.id", ondelete="CASCADE"), index=True
    )
    action: Mapped[str]
    summary: Mapped[str]
    details: Mapped[dict[str, Any]] = mapped_column(default=dict)
    created_at: Mapped[datetime] = creation_time()

    actor: Mapped[User | None] = relationship()
    enrollment: Mapped[Enrollment | None] = relationship()
