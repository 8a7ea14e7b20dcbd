from sqlalchemy.orm import Mapped, mapped_column

from grader.service.database import Base


class Tally(Base):
    """A running total that every worker adds to, so that one scrape of the site sees them all."""

    __tablename__ = "tallies"

    name: Mapped[str] = mapped_column(primary_key=True)
    total: Mapped[float]
