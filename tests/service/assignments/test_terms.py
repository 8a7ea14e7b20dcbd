from datetime import UTC, datetime, timedelta
from fractions import Fraction

import pytest

from grader.service.assignments.terms import Terms

DUE = datetime(2027, 3, 21, 4, 59, tzinfo=UTC)
DAY = timedelta(days=1)
HALF = Fraction(1, 2)
TERMS = Terms(due_at=DUE, late_until=DUE + 2 * DAY, late_credit=HALF, attempts=3)


@pytest.mark.parametrize(
    ("after_due", "credit"),
    [
        (-DAY, 1),
        (timedelta(seconds=30), 1),
        (timedelta(seconds=59, microseconds=999_999), 1),
        (timedelta(seconds=60), HALF),
        (2 * DAY + timedelta(seconds=59), HALF),
        (2 * DAY + timedelta(seconds=60), 0),
    ],
)
def test_a_deadline_includes_the_whole_of_its_minute(after_due, credit):
    assert TERMS.credit_at(DUE + after_due) == credit


def test_a_late_window_worth_nothing_is_closed():
    assert Terms(due_at=DUE, late_until=DUE + 2 * DAY).has_closed(DUE + DAY)


def test_without_a_due_time_nothing_is_late():
    assert Terms().credit_at(DUE + 9999 * DAY) == 1


def test_an_extension_moves_the_late_window_without_shrinking_it():
    extended = TERMS.extended([(DUE + 5 * DAY, 0)])
    assert (extended.due_at, extended.late_until) == (DUE + 5 * DAY, DUE + 7 * DAY)


def test_an_extension_that_the_due_time_has_overtaken_takes_nothing_away():
    assert TERMS.extended([(DUE - DAY, 0)]) == TERMS
    assert Terms().extended([(DUE, 2)]) == Terms()


@pytest.mark.parametrize("order", [1, -1])
def test_of_two_extensions_the_later_time_holds_and_the_attempts_add_up(order):
    extended = TERMS.extended([(DUE + DAY, 1), (DUE + 3 * DAY, 2)][::order])
    assert (extended.due_at, extended.late_until) == (DUE + 3 * DAY, DUE + 5 * DAY)
    assert extended.attempts == 6
