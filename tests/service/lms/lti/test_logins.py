import jwt
import pytest

from grader.service.accounts.models import LoginSession
from grader.service.lms.models import PendingLogin, Ticket
from tests.service.lms.lti.connected import FRAME, press
from tests.service.lms.lti.platforms.fake import LTI, rsa_key
from tests.support.pages import text_of


@pytest.fixture
def ada(connected):
    return connected.lms.add("u1", name="Ada <b>Osei</b>")


def assert_refused(connected, page, reason, sessions=0):
    assert page.status_code == 400
    assert reason in text_of(page)
    assert len(connected.all(LoginSession)) == sessions


def frame_ancestors(page):
    policy = page.headers["Content-Security-Policy"]
    return dict(part.split(" ", 1) for part in policy.split("; "))["frame-ancestors"]


def test_a_launch_works_once(connected, ada):
    client = connected.site.client()
    fields = connected.begin(client, ada)
    assert connected.has_landed(connected.finish(client, fields))
    assert_refused(connected, connected.finish(client, fields), "used before", sessions=1)


def test_a_token_cannot_be_used_again_under_a_new_state(connected, ada):
    client = connected.site.client()
    old, new = connected.begin(client, ada), connected.begin(client, ada)
    page = connected.finish(client, new | {"id_token": old["id_token"]})
    assert_refused(connected, page, "does not belong to this login")


def test_a_refused_launch_gets_a_clear_page_that_the_lms_can_show(connected, ada):
    for changes, reason in [
        ({"exp": 1}, "expired"),
        ({"aud": "other"}, "another tool"),
        ({LTI + "deployment_id": "other"}, "not registered"),
        ({LTI + "roles": []}, "neither a student nor a teacher"),
        ({LTI + "context": {"id": "other"}}, "not connected yet"),
    ]:
        page = connected.launch(ada, changes=changes)
        assert_refused(connected, page, reason)
        assert frame_ancestors(page) == connected.lms.url
    assert connected.students() == []


def test_a_forged_launch_is_refused(connected, ada):
    client = connected.site.client()
    fields = connected.begin(client, ada)
    claims = jwt.decode(fields["id_token"], options={"verify_signature": False})
    forged = jwt.encode(claims, rsa_key("other"), "RS256", {"kid": "platform"})
    page = connected.finish(client, fields | {"id_token": forged})
    assert_refused(connected, page, "not signed by this LMS")


def test_a_login_that_waited_too_long_is_refused_and_swept_away(connected, ada, clock):
    client = connected.site.client()
    fields = connected.begin(client, ada)
    clock.advance(minutes=11)
    assert_refused(connected, connected.finish(client, fields), "expired")
    connected.site.sweep()
    assert connected.all(PendingLogin) == []


def test_the_platforms_own_refusal_is_shown(connected, ada):
    client = connected.site.client()
    fields = {"state": connected.begin(client, ada)["state"], "error": "login_required"}
    assert_refused(connected, connected.finish(client, fields), "login_required")


def test_a_login_from_no_registered_platform_is_refused(connected):
    for url, reason in [
        ("/lti/login", "only when an LMS opens it"),
        ("/lti/launch", "only when an LMS opens it"),
        ("/lti/login?iss=https://other.example&login_hint=1", "No LMS is registered"),
        (f"/lti/login?iss={connected.lms.url}&client_id=other", "No LMS is registered"),
        (f"/lti/login?iss={connected.lms.url}", "who is logging in"),
    ]:
        assert_refused(connected, connected.site.client().get(url), reason)


def test_a_launch_cannot_be_finished_in_another_browsers_window(connected, ada):
    fields = connected.begin(connected.site.client(), ada)
    page = connected.finish(connected.site.client(), fields, {"Sec-Fetch-Dest": "document"})
    assert_refused(connected, page, "not where the launch began")


def test_a_frame_without_cookies_gets_a_ticket_that_works_once_and_only_from_our_page(
    connected, ada
):
    fields = connected.begin(connected.site.client(), ada)
    window = connected.site.client()
    page = connected.finish(connected.site.client(), fields, FRAME)
    assert "Continue as Ada <b>Osei</b>" in text_of(page)
    assert frame_ancestors(page) == connected.lms.url
    for foreign in (FRAME, {"Origin": "https://other.example"}):
        assert press(window, page, "Continue", foreign).status_code == 403
    assert connected.has_landed(press(window, page, "Continue", {"Sec-Fetch-Site": "same-origin"}))
    assert connected.all(Ticket) == []
    assert_refused(connected, press(window, page, "Continue"), "used before", sessions=1)


def test_only_a_browser_that_came_from_a_registered_platform_may_frame_pages(connected, ada):
    assert frame_ancestors(connected.site.client().get("/login")) == "'none'"
    client = connected.site.client()
    page = connected.launch(ada, client)
    assert frame_ancestors(page) == connected.lms.url
    assert client.get_cookie("grader").same_site == "Lax"
    connected.session.delete(connected.platform)
    connected.session.commit()
    assert frame_ancestors(client.get(page.request.path)) == "'none'"
