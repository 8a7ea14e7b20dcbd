"""How long a session may lie idle, and what is known of one."""

from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy import exists, select, update
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts.models import LoginSession, User
from grader.service.courses.models import Enrollment, Role, Status
from grader.service.settings import Settings

# Use is written down only now and then, so that nearly every request is spared the write.
_NOTES_PER_IDLE_LIMIT = 12
_LONGEST_UNNOTED = timedelta(hours=1)

# The first that fits, since each browser also names those that it imitates.
_BROWSERS = {
    "Edg": "Edge",
    "OPR/": "Opera",
    "SamsungBrowser": "Samsung Internet",
    "Firefox": "Firefox",
    "FxiOS": "Firefox",
    "Chrome": "Chrome",
    "CriOS": "Chrome",
    "Safari": "Safari",
}
_SYSTEMS = {
    "iPhone": "an iPhone",
    "iPad": "an iPad",
    "Android": "Android",
    "CrOS": "a Chromebook",
    "Windows": "Windows",
    "Macintosh": "a Mac",
    "Linux": "Linux",
}


class Visit(NamedTuple):
    """As much of a session as every request needs."""

    user: User
    session_id: int
    seen_at: datetime | None
    has_staff_role: bool
    is_from_lms: bool

    @property
    def is_staff(self) -> bool:
        return self.has_staff_role or self.user.is_admin or self.user.may_teach

    def has_lapsed(self, settings: Settings, now: datetime) -> bool:
        return self.seen_at is not None and now - self.seen_at > self._idle_limit(settings)

    def is_worth_noting(self, settings: Settings, now: datetime) -> bool:
        unnoted = min(self._idle_limit(settings) / _NOTES_PER_IDLE_LIMIT, _LONGEST_UNNOTED)
        return self.seen_at is not None and now - self.seen_at > unnoted

    def owes_second_step(self, settings: Settings) -> bool:
        """How someone who came from an LMS proved who they are is that LMS's affair."""
        if settings.two_step == "optional" or self.user.code_secret or self.is_from_lms:
            return False
        return bool(self.user.password_hash) and (settings.two_step == "everyone" or self.is_staff)

    def _idle_limit(self, settings: Settings) -> timedelta:
        return min(settings.idle, settings.staff_idle) if self.is_staff else settings.idle


def note_use(session: Session, visit: Visit) -> Visit:
    """Restart the idle time, and look again at whether they are staff."""
    now, is_staff = clock.now(), has_staff_role(session, visit.user)
    own = update(LoginSession).where(LoginSession.id == visit.session_id)
    session.execute(own.values(seen_at=now, is_staff=is_staff))
    return visit._replace(seen_at=now, has_staff_role=is_staff)


def has_staff_role(session: Session, user: User) -> bool:
    on_staff = exists().where(
        Enrollment.user_id == user.id,
        Enrollment.role != Role.STUDENT,
        Enrollment.status == Status.ACTIVE,
    )
    return bool(session.scalar(select(on_staff)))


def browser_name(user_agent: str) -> str:
    """Enough for the owner to recognise it. None of the header's own text is kept."""
    browser = next((name for sign, name in _BROWSERS.items() if sign in user_agent), "A browser")
    system = next((name for sign, name in _SYSTEMS.items() if sign in user_agent), None)
    return f"{browser} on {system}" if system else browser
