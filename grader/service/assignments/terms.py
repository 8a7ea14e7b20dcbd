"""The rules of an assignment as they apply to one student, as plain values."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from fractions import Fraction
from typing import Self

# "Due at 23:59" includes the whole of that minute.
DEADLINE_MINUTE = timedelta(minutes=1)

FULL = Fraction(1)
NOTHING = Fraction(0)


@dataclass(frozen=True)
class Terms:
    opens_at: datetime | None = None
    due_at: datetime | None = None
    late_until: datetime | None = None
    late_credit: Fraction = NOTHING
    attempts: int | None = None
    sign_credit: Fraction = NOTHING
    follow_through_credit: Fraction = NOTHING
    choices_can_be_retried: bool = False
    is_extended: bool = False
    ignores_dates: bool = False  # for practice, and for staff who preview

    def extended(self, extensions: Iterable[tuple[datetime | None, int]]) -> Self:
        """Given each new due time and number of extra attempts. An extension can only help."""
        terms = self
        for due_at, extra_attempts in extensions:
            if terms.attempts is not None:
                terms = replace(terms, attempts=terms.attempts + extra_attempts)
            if due_at and terms.due_at and due_at > terms.due_at:
                late_until = terms.late_until and terms.late_until + (due_at - terms.due_at)
                terms = replace(terms, due_at=due_at, late_until=late_until, is_extended=True)
        return terms

    @property
    def has_late_window(self) -> bool:
        return bool(self.due_at and self.late_until and self.late_credit)

    def has_opened(self, time: datetime) -> bool:
        return self.ignores_dates or self.opens_at is None or time >= self.opens_at

    def is_past_due(self, time: datetime) -> bool:
        return not self.ignores_dates and _has_passed(self.due_at, time)

    def is_owed(self, time: datetime) -> bool:
        """Whether work that is not started by this time can be called missing."""
        return self.has_opened(time) if self.due_at is None else self.is_past_due(time)

    def has_closed(self, time: datetime) -> bool:
        return not self.credit_at(time)

    def credit_at(self, time: datetime) -> Fraction:
        """The part that is kept of whatever is gained at this time."""
        if not self.is_past_due(time):
            return FULL
        if self.has_late_window and not _has_passed(self.late_until, time):
            return self.late_credit
        return NOTHING


def _has_passed(deadline: datetime | None, time: datetime) -> bool:
    return deadline is not None and time >= deadline + DEADLINE_MINUTE
