from datetime import datetime

from sqlalchemy import ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.service.database import Record, creation_time


class User(Record):
    """Logs in by email or username, both kept in lower case."""

    __tablename__ = "users"

    name: Mapped[str]
    email: Mapped[str | None] = mapped_column(unique=True)
    username: Mapped[str | None] = mapped_column(unique=True)
    password_hash: Mapped[str | None]
    is_admin: Mapped[bool] = mapped_column(default=False)
    created_at: Mapped[datetime] = creation_time()


class LoginSession(Record):
    """Deleting the row logs that browser out."""

    __tablename__ = "login_sessions"

    token_hash: Mapped[str] = mapped_column(unique=True)
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id", ondelete="CASCADE"), index=True)
    created_at: Mapped[datetime] = creation_time()
    expires_at: Mapped[datetime]

    user: Mapped[User] = relationship()


class ThrottledTry(Record):
    """One try that counts toward a rate limit, shared by all processes and needing no Redis."""

    __tablename__ = "throttled_tries"
    __table_args__ = (Index(None, "key_hash", "expires_at"),)

    key_hash: Mapped[str]
    expires_at: Mapped[datetime]
