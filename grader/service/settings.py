"""What an installation can be told, read from `GRADER_*` environment variables."""

import os
import secrets
import tempfile
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import timedelta
from pathlib import Path
from typing import Self
from urllib.parse import urlsplit

from sqlalchemy import make_url

_SHORTEST_SECRET_KEY = 32
_IDLE = timedelta(days=8)  # outlasts the gap between weekly homeworks
_STAFF_IDLE = timedelta(hours=12)
_MOST_IDLE_HOURS = 14 * 24  # when a session ends in any case


class SettingsError(Exception):
    """The installation cannot start as it is configured."""


@dataclass(frozen=True)
class Settings:
    data: Path
    database_url: str = field(repr=False)
    broker_url: str | None = field(default=None, repr=False)
    public_url: str | None = None
    given_secret_key: str | None = field(default=None, repr=False)
    smtp_url: str | None = field(default=None, repr=False)
    mail_from: str | None = None
    proxies: int = 0
    metrics_token: str | None = field(default=None, repr=False)
    logs_as_json: bool = False
    heartbeat_file: Path | None = None
    two_step: str = "optional"  # or who must use it: "staff" or "everyone"
    idle: timedelta = _IDLE
    staff_idle: timedelta = _STAFF_IDLE
    encryption_key: str | None = field(default=None, repr=False)
    old_encryption_key: str | None = field(default=None, repr=False)
    breach_url: str | None = field(default=None, repr=False)
    only_mails_links: bool = False

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> Self:
        def given(name: str) -> str | None:
            return environment.get(f"GRADER_{name}", "").strip() or None

        data = Path(given("DATA") or "grader-data").expanduser().resolve()
        for name in ("SECRET_KEY", "METRICS_TOKEN", "ENCRYPTION_KEY", "OLD_ENCRYPTION_KEY"):
            if 0 < len(given(name) or "") < _SHORTEST_SECRET_KEY:
                raise SettingsError(
                    f"GRADER_{name} must be at least {_SHORTEST_SECRET_KEY} characters long."
                )
        if not (proxies := given("PROXIES") or "0").isdecimal():
            raise SettingsError("GRADER_PROXIES must be the number of proxies, such as 1.")
        if given("LOG_FORMAT") not in (None, "text", "json"):
            raise SettingsError("GRADER_LOG_FORMAT must be text or json.")
        if given("TWO_STEP") not in (None, "optional", "staff", "everyone"):
            raise SettingsError("GRADER_TWO_STEP must be optional, staff or everyone.")
        if given("LINKS") not in (None, "shown", "mailed"):
            raise SettingsError("GRADER_LINKS must be shown or mailed.")
        if given("LINKS") == "mailed" and not given("SMTP_URL"):
            raise SettingsError("With GRADER_LINKS=mailed, also set GRADER_SMTP_URL.")
        heartbeat = given("HEARTBEAT_FILE")
        if given("SMTP_URL") and not ("@" in (given("MAIL_FROM") or "") and given("PUBLIC_URL")):
            raise SettingsError(
                "With GRADER_SMTP_URL, also set GRADER_MAIL_FROM to the sender's address and "
                "GRADER_PUBLIC_URL to the site's, which the mailed links begin with."
            )
        return cls(
            data=data,
            database_url=_database_url(given("DATABASE_URL"), data),
            broker_url=_checked_url("BROKER_URL", given("BROKER_URL"), "redis", "rediss"),
            public_url=_checked_url("PUBLIC_URL", given("PUBLIC_URL"), "https", "http"),
            given_secret_key=given("SECRET_KEY"),
            smtp_url=_checked_url("SMTP_URL", given("SMTP_URL"), "smtp", "smtps"),
            mail_from=given("MAIL_FROM"),
            proxies=int(proxies),
            metrics_token=given("METRICS_TOKEN"),
            logs_as_json=given("LOG_FORMAT") == "json",
            heartbeat_file=Path(heartbeat) if heartbeat else None,
            two_step=given("TWO_STEP") or "optional",
            idle=_hours("IDLE_HOURS", given("IDLE_HOURS")) or _IDLE,
            staff_idle=_hours("STAFF_IDLE_HOURS", given("STAFF_IDLE_HOURS")) or _STAFF_IDLE,
            encryption_key=given("ENCRYPTION_KEY"),
            old_encryption_key=given("OLD_ENCRYPTION_KEY"),
            breach_url=_checked_url("BREACH_URL", given("BREACH_URL"), "https", "http"),
            only_mails_links=given("LINKS") == "mailed",
        )

    @property
    def is_embedded(self) -> bool:
        """Without a broker, the site's own process does the grading."""
        return self.broker_url is None

    @property
    def can_mail(self) -> bool:
        return self.smtp_url is not None

    @property
    def is_https(self) -> bool:
        return (self.public_url or "").startswith("https:")

    @property
    def secret_key(self) -> str:
        return self.given_secret_key or self.secret("secret-key")

    def secret(self, name: str, generate: Callable[[], str] = secrets.token_urlsafe) -> str:
        """The secret kept in the data folder under this name, generated on first use."""
        path = self.data / name
        if not path.exists():
            self.create_data_folder()
            # Linking a finished file lets processes that start together agree on one secret.
            descriptor, draft = tempfile.mkstemp(dir=self.data)
            try:
                with os.fdopen(descriptor, "w", encoding="utf-8") as file:
                    file.write(generate())
                os.link(draft, path)
            except FileExistsError:
                pass
            finally:
                Path(draft).unlink()
        return path.read_text(encoding="utf-8").strip()

    def create_data_folder(self) -> None:
        try:
            self.data.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise SettingsError(
                f"The data folder {self.data} cannot be created: {error.strerror}. "
                "Set GRADER_DATA to a folder that you can write to."
            ) from error


def _database_url(url: str | None, data: Path) -> str:
    if url is None:
        return f"sqlite:///{data / 'grader.sqlite3'}"
    scheme, _, rest = url.partition("://")
    if scheme.partition("+")[0] in ("postgres", "postgresql"):
        with suppress(ValueError):
            make_url(ours := f"postgresql+psycopg://{rest}")
            return ours
    if scheme == "sqlite" and rest.strip("/"):
        return url
    raise SettingsError("GRADER_DATABASE_URL must look like postgresql://user@host/database.")


def _hours(name: str, text: str | None) -> timedelta | None:
    if text is None:
        return None
    with suppress(ValueError):
        if 0.25 <= (hours := float(text)) <= _MOST_IDLE_HOURS:
            return timedelta(hours=hours)
    raise SettingsError(f"GRADER_{name} must be a number of hours, 0.25 to {_MOST_IDLE_HOURS}.")


def _checked_url(name: str, url: str | None, *schemes: str) -> str | None:
    if url is None:
        return None
    try:
        parts = urlsplit(url)
        is_usable = parts.scheme in schemes and parts.hostname and parts.port != 0
    except ValueError:
        is_usable = False
    if not is_usable:
        raise SettingsError(f"GRADER_{name} must look like {schemes[0]}://host.")
    return url.rstrip("/")
