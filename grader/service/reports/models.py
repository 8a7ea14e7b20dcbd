from datetime import datetime

from sqlalchemy import JSON, ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.service.database import Base
from grader.service.submissions.models import Submission


class LeadSearch(Base):
    """An assignment's latest search for answers that fit a classmate's variant."""

    __tablename__ = "lead_searches"

    assignment_id: Mapped[int] = mapped_column(
        ForeignKey("assignments.id", ondelete="CASCADE"), primary_key=True
    )
    tries: Mapped[int]
    free_at: Mapped[datetime | None]  # till then a worker is taken to be on it; None once over
    finished_at: Mapped[datetime | None]  # None too where it was given up

    @property
    def is_running(self) -> bool:
        return self.free_at is not None


class Lead(Base):
    """A submission whose wrong answers are right for some classmates' variants."""

    __tablename__ = "leads"

    submission_id: Mapped[int] = mapped_column(
        ForeignKey("submissions.id", ondelete="CASCADE"), primary_key=True
    )
    assignment_id: Mapped[int] = mapped_column(
        ForeignKey("assignments.id", ondelete="CASCADE"), index=True
    )
    classmate_ids: Mapped[list[int]] = mapped_column(JSON)

    submission: Mapped[Submission] = relationship()
