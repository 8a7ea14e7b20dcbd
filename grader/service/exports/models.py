from fractions import Fraction

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from grader.service.database import Base


class ColumnChoice(Base):
    """Where an instructor sends an assignment in an LMS's file, when its title does not say."""

    __tablename__ = "column_choices"

    assignment_id: Mapped[int] = mapped_column(
        ForeignKey("assignments.id", ondelete="CASCADE"), primary_key=True
    )
    lms: Mapped[str] = mapped_column(primary_key=True)
    column_key: Mapped[str]
    possible: Mapped[Fraction | None]
