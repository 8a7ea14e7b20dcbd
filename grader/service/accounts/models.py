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
    # A login that they gave, and that nobody has vouched for or another account has too. It works
    # with their own password, so signing up reveals no account and can keep nobody out.
    claimed_login: Mapped[str | None] = mapped_column(index=True)
    # The email is surely theirs, and no instructor can have chosen the password.
    email_is_proven: Mapped[bool] = mapped_column(default=False)
    password_hash: Mapped[str | None]
    code_secret: Mapped[str | None]  # of their authenticator app; `sealing` may have encrypted it
    last_code_step: Mapped[int] = mapped_column(default=0)
    is_admin: Mapped[bool] = mapped_column(default=False)
    may_teach: Mapped[bool] = mapped_column(default=False)  # even with no course yet
    created_at: Mapped[datetime] = creation_time()

    recovery_codes: Mapped[list["RecoveryCode"]] = relationship(
        cascade="all, delete-orphan", passive_deletes=True
    )

    @property
    def logins(self) -> list[str]:
        return [login for login in (self.email, self.claimed_login, self.username) if login]

    @property
    def login(self) -> str | None:
        """None for someone who comes only through an LMS."""
        return next(iter(self.logins), None)


class LoginSession(Record):
    """Deleting the row logs that browser out."""

    __tablename__ = "login_sessions"

    token_hash: Mapped[str] = mapped_column(unique=True)
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id", ondelete="CASCADE"), index=True)
    created_at: Mapped[datetime] = creation_time()
    expires_at: Mapped[datetime]
    # None where a program began it and not a browser: only `expires_at` then ends it.
    seen_at: Mapped[datetime | None]
    browser: Mapped[str | None]
    is_staff: Mapped[bool] = mapped_column(default=False)  # of some course, when last seen
    is_from_lms: Mapped[bool] = mapped_column(default=False)

    user: Mapped[User] = relationship()


class RecoveryCode(Record):
    """Stands in once for a code from the authenticator app."""

    __tablename__ = "recovery_codes"

    user_id: Mapped[int] = mapped_column(ForeignKey("users.id", ondelete="CASCADE"), index=True)
    code_hash: Mapped[str]


class OneTimeLink(Record):
    """An invitation to a row of a roster, or else a way to set an account's password."""

    __tablename__ = "one_time_links"

    token_hash: Mapped[str | None] = mapped_column(unique=True)  # None until it is first mailed
    enrollment_id: Mapped[int | None] = mapped_column(
        ForeignKey("enrollments.id", ondelete="CASCADE"), index=True
    )
    user_id: Mapped[int | None] = mapped_column(
        ForeignKey("users.id", ondelete="CASCADE"), index=True
    )
    # The course whose instructor was shown this link to an account.
    course_id: Mapped[int | None] = mapped_column(ForeignKey("courses.id", ondelete="CASCADE"))
    expires_at: Mapped[datetime]
    mail_to: Mapped[str | None]
    mail_subject: Mapped[str | None]
    mail_text: Mapped[str | None]
    mail_due_at: Mapped[datetime | None] = mapped_column(index=True)  # None once sent or refused
    mail_tries: Mapped[int] = mapped_column(default=0)
    mail_error: Mapped[str | None]


class ThrottledTry(Record):
    """One try that counts toward a rate limit, shared by all processes and needing no Redis."""

    __tablename__ = "throttled_tries"
    __table_args__ = (Index(None, "key_hash", "expires_at"),)

    key_hash: Mapped[str]
    expires_at: Mapped[datetime]
