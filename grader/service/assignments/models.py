import enum
from datetime import datetime
from fractions import Fraction

from sqlalchemy import CheckConstraint, ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.service.bank.models import ProblemVersion
from grader.service.courses.models import Course, Enrollment, Section
from grader.service.database import Record, creation_time
from grader.service.exact import sum_of_products


class Feedback(enum.StrEnum):
    VERDICT = "verdict"
    DIAGNOSIS = "diagnosis"
    HINTS = "hints"  # and the diagnosis


class Solutions(enum.StrEnum):
    """When a worked solution shows. It never does while its variant can still earn credit."""

    WHEN_FINISHED = "when_finished"
    WHEN_CLOSED = "when_closed"
    NEVER = "never"


class Assignment(Record):
    __tablename__ = "assignments"
    __table_args__ = (UniqueConstraint("course_id", "title"),)  # an LMS matches columns by title

    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id", ondelete="CASCADE"))
    title: Mapped[str]
    instructions: Mapped[str] = mapped_column(default="")
    is_published: Mapped[bool] = mapped_column(default=False)
    opens_at: Mapped[datetime | None]
    due_at: Mapped[datetime | None]
    late_until: Mapped[datetime | None]
    late_credit: Mapped[Fraction] = mapped_column(default=Fraction(1, 2))
    attempts: Mapped[int | None]  # for each problem; None is unlimited
    tolerance: Mapped[Fraction | None]  # relative; None leaves it to each problem
    feedback: Mapped[Feedback] = mapped_column(default=Feedback.DIAGNOSIS)
    solutions: Mapped[Solutions] = mapped_column(default=Solutions.WHEN_FINISHED)
    sign_credit: Mapped[Fraction] = mapped_column(default=Fraction(0))
    follow_through_credit: Mapped[Fraction] = mapped_column(default=Fraction(1, 2))
    choices_can_be_retried: Mapped[bool] = mapped_column(default=False)
    practice_while_open: Mapped[bool] = mapped_column(default=False)
    missing_is_zero: Mapped[bool] = mapped_column(default=False)
    created_at: Mapped[datetime] = creation_time()

    course: Mapped[Course] = relationship()
    items: Mapped[list["Item"]] = relationship(
        primaryjoin="and_(Item.assignment_id == Assignment.id, ~Item.is_removed)",
        order_by="Item.position",
        viewonly=True,
    )

    @property
    def possible(self) -> Fraction:
        return sum_of_products((item.points, item.pick) for item in self.items)


class Item(Record):
    """Each student is given `pick` of its problems, each worth `points`. Most hold just one."""

    __tablename__ = "items"

    assignment_id: Mapped[int] = mapped_column(
        ForeignKey("assignments.id", ondelete="CASCADE"), index=True
    )
    position: Mapped[int]
    points: Mapped[Fraction]
    pick: Mapped[int] = mapped_column(default=1)
    is_removed: Mapped[bool] = mapped_column(default=False)  # kept for the work done on it

    problems: Mapped[list["ItemProblem"]] = relationship(
        order_by="ItemProblem.id", cascade="all, delete-orphan", passive_deletes=True
    )


class ItemProblem(Record):
    __tablename__ = "item_problems"

    item_id: Mapped[int] = mapped_column(ForeignKey("items.id", ondelete="CASCADE"), index=True)
    version_id: Mapped[int] = mapped_column(ForeignKey("problem_versions.id"), index=True)

    version: Mapped[ProblemVersion] = relationship(lazy="joined")


class Extension(Record):
    """More time, more attempts or both, for one student or one section."""

    __tablename__ = "extensions"
    __table_args__ = (
        UniqueConstraint("assignment_id", "enrollment_id"),
        UniqueConstraint("assignment_id", "section_id"),
        CheckConstraint("(enrollment_id IS NULL) <> (section_id IS NULL)", name="one_holder"),
    )

    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id", ondelete="CASCADE"))
    enrollment_id: Mapped[int | None] = mapped_column(
        ForeignKey("enrollments.id", ondelete="CASCADE")
    )
    section_id: Mapped[int | None] = mapped_column(ForeignKey("sections.id", ondelete="CASCADE"))
    due_at: Mapped[datetime | None]
    extra_attempts: Mapped[int] = mapped_column(default=0)
    reason: Mapped[str] = mapped_column(default="")

    assignment: Mapped[Assignment] = relationship()
    enrollment: Mapped[Enrollment | None] = relationship()
    section: Mapped[Section | None] = relationship()
