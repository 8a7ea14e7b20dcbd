from dataclasses import replace
from datetime import UTC, datetime, timedelta
from fractions import Fraction

import pytest
from flask import request

from grader.service.lms.lti.protocol.connection import Connection, TokenCache
from grader.service.lms.lti.protocol.grades import (
    Outdated,
    Overridden,
    Score,
    find_line_items,
    send_score,
)
from grader.service.lms.lti.protocol.transport import Rejected, Unavailable

NOON = datetime(2026, 3, 2, 12, tzinfo=UTC)


def send(platform, given, seconds=0, subject="u1", connection=None):
    if not platform.columns:
        platform.add("u1")
        platform.add_column("homework", maximum=100)
    send_score(
        connection or platform.connection,
        platform.service_url("/columns/1"),
        Score(subject, Fraction(given), Fraction(8)),
        NOON + timedelta(seconds=seconds),
        platform.product,
    )


@pytest.mark.parametrize("given", [0, "16/3", 8])
def test_a_score_arrives_scaled_to_the_column_and_stamped_in_milliseconds(platform, given):
    send(platform, given)
    assert platform.shown("1", "u1") == pytest.approx(Fraction(given) / 8 * 100)
    assert platform.scores["1", "u1"]["timestamp"] == "2026-03-02T12:00:00.000+00:00"


def test_a_score_is_no_new_submission_in_canvas(canvas):
    send(canvas, 4)
    assert canvas.submissions == 0


def test_a_stale_stamp_is_harmless_only_if_the_platform_holds_the_same_score(platform):
    send(platform, 4, seconds=5)
    send(platform, 4)
    with pytest.raises(Outdated):
        send(platform, 6)


def test_a_grade_overridden_in_moodle_is_not_reported_as_sent(moodle):
    moodle.overrides["1", "u1"] = 25
    with pytest.raises(Overridden, match="still shows 2"):
        send(moodle, 6)


def test_a_score_for_a_stranger_is_rejected(platform):
    with pytest.raises(Rejected, match=r"not found in course|Incorrect score"):
        send(platform, 4, subject="stranger")


def test_a_token_is_reused_until_the_platform_forgets_it(canvas):
    send(canvas, 1)
    send(canvas, 2, seconds=1)
    assert canvas.count("/token") == 1
    canvas.tokens.clear()
    send(canvas, 4, seconds=2)
    assert (canvas.count("/token"), canvas.shown("1", "u1")) == (2, 50)


def test_one_clients_token_never_serves_another(canvas, key):
    cache = TokenCache()
    send(canvas, 1, connection=Connection(canvas.registration, key, cache))
    other = Connection(replace(canvas.registration, client_id="other"), key, cache)
    with pytest.raises(Unavailable, match="invalid_client"):
        send(canvas, 2, connection=other)


def test_a_token_request_can_name_another_audience(canvas, key):
    audience = "https://api.example/auth/token"
    seen = []

    def note_audience():
        seen.append(canvas.read_tool_message(request.form["client_assertion"], audience)["aud"])
        return "", 503

    canvas.interfere = note_audience
    registration = replace(canvas.registration, token_audience=audience)
    with pytest.raises(Unavailable):
        send(canvas, 1, connection=Connection(registration, key, TokenCache()))
    assert seen == [audience]


def test_columns_are_found_by_the_key_of_their_assignment(platform):
    platform.add_column("")
    platform.add_column("homework")
    found = find_line_items(platform.connection, platform.service_url("/columns"))
    assert list(found) == [(platform.service_url("/columns/2"), "homework")]
