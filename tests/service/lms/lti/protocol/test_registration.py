from dataclasses import replace

import pytest
from flask import request

from grader.service.lms.lti.protocol.registration import ToolUrls, register
from grader.service.lms.lti.protocol.transport import PlatformError
from tests.service.lms.lti.platforms.fake import TOOL_CONFIGURATION

TOOL = ToolUrls(*(f"https://grader.example/lti/{path}" for path in ("login", "launch", "keys")))


def register_with(platform, token="registration-token"):
    return register(platform.url, f"{platform.url}/configuration", token, TOOL)


def test_moodle_registers_us_with_a_deployment(moodle):
    assert register_with(moodle) == moodle.registration


def test_canvas_is_asked_for_names_and_for_a_place_among_assignments(canvas):
    assert register_with(canvas) == replace(canvas.registration, deployments=())
    configuration = canvas.registered[TOOL_CONFIGURATION]
    assert configuration["https://canvas.instructure.com/lti/privacy_level"] == "public"
    assert configuration["messages"][0]["placements"][0].endswith("/assignment_selection")


def test_a_refused_token_is_reported_in_the_platforms_words(canvas):
    with pytest.raises(PlatformError, match="Invalid registration token"):
        register_with(canvas, token="stale")


def test_the_configuration_comes_only_from_the_address_that_the_administrator_gave(canvas, moodle):
    with pytest.raises(PlatformError, match="registered addresses"):
        register(canvas.url, f"{moodle.url}/configuration", "registration-token", TOOL)
    assert moodle.requests == []


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"issuer": "https://another-school.example"}, "claims to be"),
        ({"jwks_uri": None}, "lacks “jwks_uri”"),
        ({"token_endpoint": "http://lms.example/token"}, "must start with https"),
    ],
)
def test_an_unsound_configuration_registers_nothing(moodle, change, reason):
    view = moodle.app.view_functions["/configuration"]
    moodle.interfere = lambda: view() | change if request.path == "/configuration" else None
    with pytest.raises(PlatformError, match=reason):
        register_with(moodle)
    assert moodle.registered is None
