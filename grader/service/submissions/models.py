from datetime import datetime
from fractions import Fraction
from typing import Any

from sqlalchemy import ForeignKey, Index, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.service.assignments.models import Assignment, Item
from grader.service.bank.models import ProblemVersion
from grader.service.courses.models import Enrollment
from grader.service.database import Base, Record, creation_time


class Work(Record):
    """One person's go at one problem of an assignment."""

    __tablename__ = "work"
    __table_args__ = (
        UniqueConstraint("enrollment_id", "item_id", "slot"),
        Index(None, "assignment_id", "enrollment_id"),
    )

    enrollment_id: Mapped[int] = mapped_column(ForeignKey("enrollments.id", ondelete="CASCADE"))
    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id", ondelete="CASCADE"))
    item_id: Mapped[int] = mapped_column(ForeignKey("items.id", ondelete="CASCADE"))
    slot: Mapped[int | None]  # which of the item's picks this is, from 0; None is practice
    attempts_returned: Mapped[int] = mapped_column(default=0)

    enrollment: Mapped[Enrollment] = relationship()
    assignment: Mapped[Assignment] = relationship()
    item: Mapped[Item] = relationship()
    variants: Mapped[list["IssuedVariant"]] = relationship(
        back_populates="work", order_by="IssuedVariant.id", passive_deletes="all"
    )

    @property
    def variant(self) -> "IssuedVariant":
        """The one in force. Earlier ones keep their submissions and their credit."""
        return self.variants[-1]

    @property
    def is_practice(self) -> bool:
        return self.slot is None


class IssuedVariant(Record):
    """What was drawn, not a seed: no edit or upgrade can change what a student was given."""

    __tablename__ = "variants"

    work_id: Mapped[int] = mapped_column(ForeignKey("work.id", ondelete="CASCADE"), index=True)
    version_id: Mapped[int] = mapped_column(ForeignKey("problem_versions.id"), index=True)
    drawn: Mapped[dict[str, Any]]
    shares: Mapped[str]  # each question's part of the problem, such as "1/2 1/4 1/4"
    hints_shown: Mapped[int] = mapped_column(default=0)
    solution_seen_at: Mapped[datetime | None]
    created_at: Mapped[datetime] = creation_time()

    work: Mapped[Work] = relationship(back_populates="variants")
    version: Mapped[ProblemVersion] = relationship()
    submissions: Mapped[list["Submission"]] = relationship(
        back_populates="variant", order_by="Submission.id", passive_deletes="all"
    )


class Submission(Record):
    """What was typed, how it was read, and when the server took it. It never changes."""

    __tablename__ = "submissions"

    variant_id: Mapped[int] = mapped_column(
        ForeignKey("variants.id", ondelete="CASCADE"), index=True
    )
    typed: Mapped[dict[str, Any]]  # question: text, or a list of texts
    read: Mapped[dict[str, Any]]  # question: {"value": …, "shown": text}
    decimal_mark: Mapped[str | None]
    submitted_at: Mapped[datetime]

    variant: Mapped[IssuedVariant] = relationship(back_populates="submissions")
    marks: Mapped[list["MarkedAnswer"]] = relationship(
        order_by="MarkedAnswer.position", cascade="all, delete-orphan", passive_deletes=True
    )
    job: Mapped["GradingJob | None"] = relationship(
        back_populates="submission", cascade="all, delete-orphan", passive_deletes=True
    )

    @property
    def is_pending(self) -> bool:
        return self.job is not None and self.job.parked_at is None

    @property
    def is_parked(self) -> bool:
        return self.job is not None and self.job.parked_at is not None

    def mark_on(self, question: str) -> "MarkedAnswer | None":
        return next((mark for mark in self.marks if mark.question == question), None)


class GradingJob(Base):
    """Exists while its submission is ungraded: the commit that saves the marks deletes it."""

    __tablename__ = "grading_jobs"

    submission_id: Mapped[int] = mapped_column(
        ForeignKey("submissions.id", ondelete="CASCADE"), primary_key=True
    )
    tries: Mapped[int] = mapped_column(default=0)
    retry_at: Mapped[datetime]  # when the sweeper next publishes it
    claimed_until: Mapped[datetime | None]  # till then a worker is taken to be on it
    parked_at: Mapped[datetime | None]  # given up on: it waits for staff, and uses no attempt
    error: Mapped[str | None]

    submission: Mapped[Submission] = relationship(back_populates="job")


class MarkedAnswer(Base):
    """The judgement of one answer. It is derived, so a regrade replaces it."""

    __tablename__ = "marks"

    submission_id: Mapped[int] = mapped_column(
        ForeignKey("submissions.id", ondelete="CASCADE"), primary_key=True
    )
    position: Mapped[int] = mapped_column(primary_key=True)  # names differ between variants
    question: Mapped[str]
    is_choice: Mapped[bool]
    verdict: Mapped[str]  # "invalid" only where a later version cannot read what was typed
    diagnosis: Mapped[str | None]
    advice: Mapped[str | None]
    sign_only: Mapped[bool]
    follows_through: Mapped[bool]


class Score(Base):
    """One person's result on one assignment, as every page, export and LMS is given it.

    Staff set `override`, `is_excused` and `reason`. Only `scores.rescore` writes the rest.
    """

    __tablename__ = "scores"

    assignment_id: Mapped[int] = mapped_column(
        ForeignKey("assignments.id", ondelete="CASCADE"), primary_key=True
    )
    enrollment_id: Mapped[int] = mapped_column(
        ForeignKey("enrollments.id", ondelete="CASCADE"), primary_key=True, index=True
    )
    points: Mapped[Fraction | None]  # what counts; None is blank or excused
    possible: Mapped[Fraction]
    earned: Mapped[Fraction | None]  # from submissions alone; None until one is graded
    # What `earned` is made of, by "item id/slot": each question's part of that problem's points.
    by_question: Mapped[dict[str, Any]] = mapped_column(default=dict)
    is_late: Mapped[bool] = mapped_column(default=False)
    override: Mapped[Fraction | None]
    is_excused: Mapped[bool] = mapped_column(default=False)
    reason: Mapped[str] = mapped_column(default="")
