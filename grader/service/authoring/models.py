from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from grader.service.database import Base


class ProblemCheck(Base):
    """The trial of many variants, which a version must pass before it can be assigned."""

    __tablename__ = "problem_checks"

    version_id: Mapped[int] = mapped_column(
        ForeignKey("problem_versions.id", ondelete="CASCADE"), primary_key=True
    )
    variants: Mapped[int]
    done: Mapped[int] = mapped_column(default=0)
    tries: Mapped[int] = mapped_column(default=0)
    claimed_until: Mapped[datetime | None]
    finished_at: Mapped[datetime | None] = mapped_column(index=True)
    failures: Mapped[list[str]] = mapped_column(default=list)
    distinct_variants: Mapped[int] = mapped_column(default=0)
    refused_draws: Mapped[int] = mapped_column(default=0)
