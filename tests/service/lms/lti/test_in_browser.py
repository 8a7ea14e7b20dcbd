"""The site is opened as `localhost` and the LMS as 127.0.0.1, which are different sites."""

from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.service.lms.lti.connected import Connected
from tests.support.browser import assert_accessible
from tests.support.site import PASSWORD
from tests.support.waiting import wait_until


@pytest.fixture
def connected(live, moodle):
    return Connected(live, moodle)


def login_url(connected, member, host="localhost", **kind):
    lms = connected.lms
    query = lms.login_query(lms.claims(member, **kind))
    return f"{connected.site.url.replace('127.0.0.1', host)}/lti/login?{query}"


def framed(page, connected, url):
    page.goto(f"{connected.lms.url}/course?{urlencode({'url': url})}")
    return page.frame_locator("iframe")


def block_all_cookies_in_frames(connected, monkeypatch):
    """As a browser without partitioned cookies does. Chromium has no such setting."""
    site = connected.site.app.wsgi_app

    def without_cookies(environ, start_response):
        if environ.get("HTTP_SEC_FETCH_DEST") == "iframe":
            environ.pop("HTTP_COOKIE", None)
        return site(environ, start_response)

    monkeypatch.setattr(connected.site.app, "wsgi_app", without_cookies)


def answer(connected, where):
    [student] = connected.students()
    work = connected.site.open(student, connected.assignment)
    where.locator("main a.row-title").first.click()
    for name, typed in connected.site.right(work).items():
        where.locator(f"[name='answer-{name}']").fill(typed)
    where.get_by_role("button", name="Submit").click()
    expect(where.locator("[data-verdict=correct]").first).to_be_visible()


def test_a_student_works_inside_the_frame_although_third_party_cookies_are_blocked(page, connected):
    page.context.new_cdp_session(page).send(
        "Network.setCookieControls",
        {
            "enableThirdPartyCookieRestriction": True,
            "disableThirdPartyCookieMetadata": True,
            "disableThirdPartyCookieHeuristics": True,
        },
    )
    ada = connected.lms.add("u1", name="Ada Osei")
    frame = framed(page, connected, login_url(connected, ada, column=connected.column))
    expect(frame.get_by_role("heading", name="Homework 1")).to_be_visible()
    assert all(cookie.get("partitionKey") for cookie in page.context.cookies())
    answer(connected, frame)
    wait_until(lambda: connected.lms.shown(connected.column, "u1") == 10)


def test_a_student_lands_in_a_window_or_a_frame_of_the_same_site(page, connected):
    ada = connected.lms.add("u1", name="Ada Osei")
    page.goto(login_url(connected, ada, column=connected.column))
    expect(page.get_by_role("heading", name="Homework 1")).to_be_visible()
    frame = framed(page, connected, login_url(connected, ada, "127.0.0.1", column=connected.column))
    expect(frame.get_by_role("heading", name="Homework 1")).to_be_visible()
    logins = [cookie for cookie in page.context.cookies() if cookie["name"] == "grader"]
    assert [cookie["sameSite"] for cookie in logins] == ["Lax", "Lax"]


def test_with_no_cookies_in_frames_an_instructor_picks_and_a_student_gets_a_window(
    page, connected, monkeypatch
):
    block_all_cookies_in_frames(connected, monkeypatch)
    lms = connected.lms
    lms.context = {"id": "context-2", "title": "Statics"}
    teacher = lms.add("t1", name="Tess", role="Instructor")
    frame = framed(page, connected, login_url(connected, teacher, choosing=True))
    frame.get_by_label("Email or username").fill(connected.instructor.email)
    frame.get_by_label("Password", exact=True).fill(PASSWORD)
    frame.get_by_role("button", name="Log in and connect").click()
    frame.get_by_role("button", name="Connect", exact=True).click()
    frame.get_by_label("Homework 1").check()
    assert_accessible(page.frame("tool"))
    frame.get_by_role("button", name="Add to Moodle").click()
    expect(frame.get_by_role("heading", name="Added 1")).to_be_visible()

    frame = framed(page, connected, login_url(connected, lms.add("u1", name="Ada"), column="2"))
    with page.context.expect_page() as opened:
        frame.get_by_role("button", name="Continue as Ada").click()
    expect(opened.value.get_by_role("heading", name="Homework 1")).to_be_visible()
