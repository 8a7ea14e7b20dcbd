import enum
from datetime import datetime
from fractions import Fraction
from typing import Any

from sqlalchemy import JSON, ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.service.accounts.models import User
from grader.service.assignments.models import Assignment
from grader.service.courses.models import Enrollment
from grader.service.database import Base, Record, creation_time


class Stage(enum.StrEnum):
    PREVIEWING = "previewing"
    READY = "ready"  # the preview is whole, and waits for staff
    APPLYING = "applying"
    APPLIED = "applied"
    DISCARDED = "discarded"
    STOPPED = "stopped"  # by a fault, which `error` names


RUNNING = (Stage.PREVIEWING, Stage.APPLYING)
UNAPPLIED = (Stage.PREVIEWING, Stage.READY)


class Regrade(Record):
    """Workers go through the roster twice, in the order of its ids: to preview, then to apply."""

    __tablename__ = "regrades"

    assignment_id: Mapped[int] = mapped_column(
        ForeignKey("assignments.id", ondelete="CASCADE"), index=True
    )
    actor_id: Mapped[int | None] = mapped_column(ForeignKey("users.id", ondelete="SET NULL"))
    stage: Mapped[Stage] = mapped_column(default=Stage.PREVIEWING, index=True)
    tolerance: Mapped[Fraction | None]  # the assignment's, when the preview began
    version_ids: Mapped[list[int]] = mapped_column(JSON)  # the newer versions to move to
    gains_only: Mapped[bool] = mapped_column(default=False)
    last_submission_id: Mapped[int]  # those after it came in too late for a sure preview
    done: Mapped[int] = mapped_column(default=0)
    total: Mapped[int]
    last_enrollment_id: Mapped[int] = mapped_column(default=0)
    batches: Mapped[int] = mapped_column(default=0)  # saved so far, each by exactly one worker
    tries: Mapped[int] = mapped_column(default=0)  # at the next batch
    free_at: Mapped[datetime]  # till then a worker is taken to be on it
    error: Mapped[str | None]
    created_at: Mapped[datetime] = creation_time()
    applied_at: Mapped[datetime | None]

    assignment: Mapped[Assignment] = relationship()
    actor: Mapped[User | None] = relationship()

    @property
    def is_running(self) -> bool:
        return self.stage in RUNNING


class RegradeOutcome(Base):
    """What a regrade would do to one person's points from answers and then, once applied, did."""

    __tablename__ = "regrade_outcomes"

    regrade_id: Mapped[int] = mapped_column(
        ForeignKey("regrades.id", ondelete="CASCADE"), primary_key=True
    )
    enrollment_id: Mapped[int] = mapped_column(
        ForeignKey("enrollments.id", ondelete="CASCADE"), primary_key=True, index=True
    )
    before: Mapped[Fraction | None]
    after: Mapped[Fraction | None]
    after_gains_only: Mapped[Fraction | None]
    changed_answers: Mapped[int]
    fresh_variants: Mapped[int]
    failures: Mapped[int]  # variants that could not be marked again, and keep their marks
    # The preview's marks by variant id, kept until they are applied so as to solve only once.
    proposals: Mapped[dict[str, Any]] = mapped_column(deferred=True)

    enrollment: Mapped[Enrollment] = relationship()
