"""Points and times as people read them, the same on every page and in every export."""

import math
from datetime import datetime
from fractions import Fraction
from zoneinfo import ZoneInfo


def format_points(points: Fraction | None) -> str:
    """Two decimals at most, halves rounded up. No score is blank."""
    if points is None:
        return ""
    hundredths = (abs(points.numerator) * 200 + points.denominator) // (2 * points.denominator)
    whole, part = divmod(hundredths, 100)
    sign = "-" if points.numerator < 0 and hundredths else ""
    return f"{sign}{whole}.{part:02}".rstrip("0").rstrip(".")


def format_percent(share: Fraction | float) -> str:
    return f"{format_points(Fraction(share) * 100)}%"


def format_whole_percent(share: Fraction | None) -> str:
    """For a summary. It says 100% only of the whole."""
    if share is None:
        return ""
    percent = math.floor(share * 100 + Fraction(1, 2))
    return f"{min(percent, 99) if share < 1 else percent}%"


def format_time(time: datetime, zone: ZoneInfo) -> str:
    local = time.astimezone(zone)
    return local.strftime(f"%a {local.day} %b %Y, %H:%M %Z")


def format_time_left(time: datetime, now: datetime) -> str:
    """Rounded down, so that nobody is told they have longer than they do."""
    seconds = (time - now).total_seconds()
    for unit, length, least in (("day", 86400, 2), ("hour", 3600, 2), ("minute", 60, 1)):
        if seconds >= least * length:
            return counted(math.floor(seconds / length), unit)
    return "under a minute"


def counted(count: int | Fraction, noun: str, plural: str | None = None) -> str:
    number = f"{count:,}" if isinstance(count, int) else format_points(count)
    return f"{number} {noun if count == 1 else plural or noun + 's'}"
