from datetime import UTC, datetime, timedelta
from fractions import Fraction

import pytest

from grader.service.formatting import format_points, format_time_left


@pytest.mark.parametrize(
    ("points", "text"),
    [
        ("0", "0"),
        ("100", "100"),
        ("5/2", "2.5"),
        ("20/3", "6.67"),
        ("1/8", "0.13"),
        ("-1/8", "-0.13"),
    ],
)
def test_points_have_two_decimals_at_most_with_halves_rounded_up(points, text):
    assert format_points(Fraction(points)) == text


@pytest.mark.parametrize(
    ("seconds", "text"),
    [(-30, "under a minute"), (119, "1 minute"), (7199, "119 minutes"), (172_799, "47 hours")],
)
def test_nobody_is_told_that_they_have_longer_than_they_do(seconds, text):
    now = datetime(2027, 1, 1, tzinfo=UTC)
    assert format_time_left(now + timedelta(seconds=seconds), now) == text
