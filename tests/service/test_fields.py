from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import pytest

from grader.service.fields import read_local_time

CHICAGO = ZoneInfo("America/Chicago")


@pytest.mark.parametrize(
    ("typed", "utc"),
    [
        ("2027-03-20T23:59", (2027, 3, 21, 4, 59)),
        ("2027-02-20 23:59:45", (2027, 2, 21, 5, 59)),
        ("2027-03-20", (2027, 3, 21, 4, 59)),
        ("2027-11-07T01:30", (2027, 11, 7, 7, 30)),
    ],
)
def test_a_time_is_read_in_the_zone_that_holds_on_its_day(typed, utc):
    assert read_local_time(typed, CHICAGO) == datetime(*utc, tzinfo=UTC)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("2027-03-14T02:30", "clocks go forward"),
        ("2027-02-30T12:00", "Enter a date"),
        ("0027-03-20T23:59", "year 27"),
        ("9999-12-31T23:59", "year 9999"),
    ],
)
def test_a_time_that_cannot_be_meant_is_refused(typed, cause):
    with pytest.raises(ValueError, match=cause):
        read_local_time(typed, CHICAGO)
