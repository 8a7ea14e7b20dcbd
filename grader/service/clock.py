"""The server's time. Callers write `clock.now()`, so that a test can move it in one place."""

from datetime import UTC, datetime


def now() -> datetime:
    return datetime.now(UTC)
