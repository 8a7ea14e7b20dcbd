import enum
from datetime import datetime
from fractions import Fraction
from typing import Any

from sqlalchemy import ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.service.accounts.models import User
from grader.service.assignments.models import Assignment
from grader.service.courses.models import Course, Enrollment, Role
from grader.service.database import Base, Record, creation_time
from grader.service.lms.lti.protocol.people import Person
from grader.service.lms.lti.protocol.platform import Registration


def _part_of(table: str) -> Mapped[int]:
    return mapped_column(ForeignKey(f"{table}.id", ondelete="CASCADE"), index=True)


class ToolKey(Record):
    """Published before it is used and after, so that no platform's cache is caught out."""

    __tablename__ = "lti_keys"

    private_pem: Mapped[str]
    used_from: Mapped[datetime | None]
    retired_at: Mapped[datetime | None]


class Platform(Record):
    """An LMS that an administrator has registered."""

    __tablename__ = "lti_platforms"
    __table_args__ = (UniqueConstraint("issuer", "client_id"),)

    name: Mapped[str]
    issuer: Mapped[str]
    client_id: Mapped[str]
    deployments: Mapped[list[str]]
    addresses: Mapped[list[str]]
    authorization_url: Mapped[str]
    token_url: Mapped[str]
    key_set_url: Mapped[str]
    token_audience: Mapped[str] = mapped_column(default="")
    unknown_deployment: Mapped[str | None]  # the last one that was turned away
    created_at: Mapped[datetime] = creation_time()

    # Scores go to a platform one at a time, and all of them wait while it is unavailable.
    rung_at: Mapped[datetime | None]
    claimed_until: Mapped[datetime | None]
    paused_until: Mapped[datetime | None]
    failures: Mapped[int] = mapped_column(default=0)
    trouble: Mapped[str] = mapped_column(default="")

    @property
    def registration(self) -> Registration:
        return Registration(
            issuer=self.issuer,
            client_id=self.client_id,
            deployments=tuple(self.deployments),
            authorization_url=self.authorization_url,
            token_url=self.token_url,
            key_set_url=self.key_set_url,
            addresses=tuple(self.addresses),
            token_audience=self.token_audience,
        )


class RegistrationLink(Record):
    """An administrator's leave for the LMS at one address to register itself, once."""

    __tablename__ = "lti_registration_links"

    token_hash: Mapped[str] = mapped_column(unique=True)
    name: Mapped[str]
    address: Mapped[str]
    expires_at: Mapped[datetime]


class PendingLogin(Record):
    """A launch that we have asked a platform for. Taking the answer deletes the row."""

    __tablename__ = "lti_logins"

    state_hash: Mapped[str] = mapped_column(unique=True)
    nonce: Mapped[str]
    platform_id: Mapped[int] = _part_of("lti_platforms")
    expires_at: Mapped[datetime]


class Ticket(Record):
    """A verified launch, kept while the person takes the steps that need no cookie."""

    __tablename__ = "lti_tickets"

    token_hash: Mapped[str] = mapped_column(unique=True)
    platform_id: Mapped[int] = _part_of("lti_platforms")
    launch: Mapped[dict[str, Any]]
    expires_at: Mapped[datetime]

    platform: Mapped[Platform] = relationship()


class Identity(Record):
    """An account that is an LMS user's own: made for them, or opened with its password."""

    __tablename__ = "lti_identities"
    __table_args__ = (UniqueConstraint("issuer", "subject", "user_id"),)

    issuer: Mapped[str]
    subject: Mapped[str]
    user_id: Mapped[int] = _part_of("users")

    user: Mapped[User] = relationship()


class LmsCourse(Record):
    """A course in an LMS, connected to one of ours. Several may share ours, as sections do."""

    __tablename__ = "lti_courses"
    __table_args__ = (UniqueConstraint("platform_id", "context_id"),)

    platform_id: Mapped[int] = _part_of("lti_platforms")
    course_id: Mapped[int] = _part_of("courses")
    context_id: Mapped[str]
    title: Mapped[str]
    product: Mapped[str] = mapped_column(default="")
    line_items_url: Mapped[str] = mapped_column(default="")
    roster_url: Mapped[str] = mapped_column(default="")
    visited_at: Mapped[datetime] = creation_time()
    sync_at: Mapped[datetime | None]
    synced_at: Mapped[datetime | None]
    sync_trouble: Mapped[str] = mapped_column(default="")

    platform: Mapped[Platform] = relationship()
    course: Mapped[Course] = relationship()


class Member(Record):
    """A person in an LMS course, as the LMS last described them, and their row of our roster."""

    __tablename__ = "lti_members"
    __table_args__ = (UniqueConstraint("lms_course_id", "subject"),)

    lms_course_id: Mapped[int] = _part_of("lti_courses")
    subject: Mapped[str]
    enrollment_id: Mapped[int | None] = mapped_column(
        ForeignKey("enrollments.id", ondelete="CASCADE"), index=True
    )
    role: Mapped[Role]
    name: Mapped[str] = mapped_column(default="")
    email: Mapped[str] = mapped_column(default="")
    username: Mapped[str] = mapped_column(default="")
    student_id: Mapped[str] = mapped_column(default="")
    is_active: Mapped[bool] = mapped_column(default=True)
    is_in_doubt: Mapped[bool] = mapped_column(default=False)  # may be on the roster already
    seen_at: Mapped[datetime] = creation_time()  # when first listed, or last arrived

    lms_course: Mapped[LmsCourse] = relationship()
    enrollment: Mapped[Enrollment | None] = relationship()

    @property
    def shown_name(self) -> str:
        return self.name or self.username or self.email or f"LMS user {self.subject[-8:]}"

    def describe_as(self, person: Person) -> None:
        """A roster may tell less than a launch did, so what is absent is kept."""
        self.name = person.name or self.name or ""
        self.email = person.email.lower() or self.email or ""
        self.username = person.username.lower() or self.username or ""
        self.student_id = person.student_id or self.student_id or ""


class GradeColumn(Record):
    """A line item: the column of an LMS's gradebook that takes an assignment's scores."""

    __tablename__ = "lti_columns"

    lms_course_id: Mapped[int] = _part_of("lti_courses")
    assignment_id: Mapped[int] = _part_of("assignments")
    url: Mapped[str]

    lms_course: Mapped[LmsCourse] = relationship()
    assignment: Mapped[Assignment] = relationship()


class Delivery(enum.StrEnum):
    WAITING = "waiting"
    SENT = "sent"
    REFUSED = "refused"
    BY_HAND = "by_hand"  # an excusal or a withdrawn score, which LTI cannot carry safely


class OutgoingScore(Base):
    """The outbox. A row says that a score is owed; its value is read when it is sent."""

    __tablename__ = "lti_outbox"

    column_id: Mapped[int] = mapped_column(
        ForeignKey("lti_columns.id", ondelete="CASCADE"), primary_key=True
    )
    member_id: Mapped[int] = mapped_column(
        ForeignKey("lti_members.id", ondelete="CASCADE"), primary_key=True, index=True
    )
    delivery: Mapped[Delivery]
    revision: Mapped[int]  # counts changes, so that one made during a send is not lost
    tries: Mapped[int]
    send_at: Mapped[datetime | None] = mapped_column(index=True)
    reason: Mapped[str]
    # The score that `delivery` speaks of, and the time stamp of the latest try.
    points: Mapped[Fraction | None]
    possible: Mapped[Fraction | None]
    stamped_at: Mapped[datetime | None]

    column: Mapped[GradeColumn] = relationship()
    member: Mapped[Member] = relationship()
