from datetime import datetime

from sqlalchemy import ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.service.database import Record, creation_time


class BankProblem(Record):
    """A built-in problem has a `path` such as `truss/roof`. Any other belongs to one course."""

    __tablename__ = "problems"

    path: Mapped[str | None] = mapped_column(unique=True)
    course_id: Mapped[int | None] = mapped_column(
        ForeignKey("courses.id", ondelete="CASCADE"), index=True
    )
    is_retired: Mapped[bool] = mapped_column(default=False)


class ProblemVersion(Record):
    """A problem file's text, which never changes, and what a listing needs from it."""

    __tablename__ = "problem_versions"
    __table_args__ = (UniqueConstraint("problem_id", "number"),)

    problem_id: Mapped[int] = mapped_column(ForeignKey("problems.id", ondelete="CASCADE"))
    number: Mapped[int]
    text: Mapped[str] = mapped_column(deferred=True)
    content_hash: Mapped[str]
    title: Mapped[str]
    topic: Mapped[str]
    skills: Mapped[list[str]]
    difficulty: Mapped[int | None]
    is_customary: Mapped[bool]
    is_checked: Mapped[bool] = mapped_column(default=False)  # only then can it be assigned
    author_id: Mapped[int | None] = mapped_column(ForeignKey("users.id", ondelete="SET NULL"))
    created_at: Mapped[datetime] = creation_time()

    problem: Mapped[BankProblem] = relationship()
