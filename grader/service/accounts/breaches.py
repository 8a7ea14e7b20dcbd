"""Asks a range service whether a password has leaked. It is told five digits of a hash."""

import hashlib
import logging
import time

import requests

log = logging.getLogger(__name__)

_PREFIX_LENGTH = 5
_TIMEOUT_SECONDS = 2
# A class that signs up at once would otherwise hold every thread, each waiting for the time-out.
_SECONDS_LEFT_ALONE = 60

_failed_at: dict[str, float] = {}


def is_breached(service_url: str | None, password: str) -> bool:
    """False also where the service fails, whose outage must keep nobody from their homework."""
    if service_url is None or _has_just_failed(service_url):
        return False
    digest = hashlib.sha1(password.encode(), usedforsecurity=False).hexdigest().upper()
    try:
        counts = _counts_in_range(service_url, digest[:_PREFIX_LENGTH])
    except (requests.RequestException, ValueError) as error:
        _failed_at[service_url] = time.monotonic()
        # Not the error's text, which holds the digits.
        log.warning(
            "GRADER_BREACH_URL gave no list of hashes (%s), so for a minute new passwords are not "
            "checked against it.",
            type(error).__name__,
        )
        return False
    return counts.get(digest[_PREFIX_LENGTH:], 0) > 0  # padding has a count of nought


def _has_just_failed(service_url: str) -> bool:
    failed_at = _failed_at.get(service_url)
    return failed_at is not None and time.monotonic() - failed_at < _SECONDS_LEFT_ALONE


def _counts_in_range(service_url: str, prefix: str) -> dict[str, int]:
    response = requests.get(
        f"{service_url}/{prefix}",
        headers={"Add-Padding": "true", "User-Agent": "Grader"},
        timeout=_TIMEOUT_SECONDS,
        allow_redirects=False,
    )
    if response.status_code != 200:
        raise requests.HTTPError
    lines = (line.split(":") for line in response.content.decode("utf-8-sig").split())
    return {rest.upper(): int(count) for rest, count in lines}
