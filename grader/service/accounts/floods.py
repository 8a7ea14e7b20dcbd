"""Limits kept in each process's memory, which cost no query."""

import ipaddress
from collections import Counter
from collections.abc import Hashable
from contextlib import suppress

from flask import current_app, request
from flask import session as cookie
from werkzeug.exceptions import TooManyRequests

from grader.service import clock

# Signing up by a join code takes four requests, so this is a hall of 1,500 in the same minute.
STRANGERS_PER_MINUTE = 6000


class PerMinute:
    """Counts that start again with each minute."""

    def __init__(self) -> None:
        self._minute = 0
        self._counts: Counter[Hashable] = Counter()

    def add(self, key: Hashable) -> int:
        """Gives this minute's count so far."""
        if (minute := int(clock.now().timestamp()) // 60) != self._minute:
            self._minute, self._counts = minute, Counter()
        self._counts[key] += 1
        return self._counts[key]


def limit_strangers() -> None:
    """A browser that has logged in before has its own count, so a neighbour cannot shut it out."""
    if request.blueprint == "monitoring":
        return
    counts = current_app.extensions.setdefault("strangers", PerMinute())
    sender = next(iter(cookie.get("known_to", ())), None) or network()
    # Advice on passwords is counted apart, so that a hall's typing cannot use up its logins.
    is_advice = request.endpoint == "recovery.estimate_strength"
    if counts.add((sender, is_advice)) > STRANGERS_PER_MINUTE:
        message = "There are too many requests from your network. Try again in a minute."
        raise TooManyRequests(message, retry_after=60)


def network() -> str:
    """One IPv6 subscriber can send from any address of a /64."""
    address = request.remote_addr or ""
    if ":" in address:
        with suppress(ValueError):
            parsed = ipaddress.IPv6Address(address)
            return str(parsed.ipv4_mapped or ipaddress.IPv6Network((int(parsed), 64), strict=False))
    return address
