import base64
from datetime import UTC, datetime

import pytest

from grader.service.accounts.recovery import reset_link
from tests.support.browser import assert_accessible
from tests.support.pages import text_of
from tests.support.people import NEW_PASSWORD, logged_in
from tests.support.site import PASSWORD

# From the test vectors of RFC 6238: the key, and the codes of two successive steps.
SECRET = base64.b32encode(b"12345678901234567890").decode()
FIRST_CODE, NEXT_CODE = "081804", "050471"


@pytest.fixture
def user(site, clock):
    clock.set(datetime.fromtimestamp(1111111109, UTC))
    user = site.user()
    data = {"secret": SECRET, "code": FIRST_CODE, "current_password": PASSWORD}
    site.client(user).post("/account/second-step", data=data)
    assert site.reload(user).code_secret == SECRET
    return user


def test_a_password_alone_is_not_enough_and_no_code_works_twice(site, user):
    browser = site.client()
    assert not logged_in(site, user.email, PASSWORD, browser)
    assert "has been used" in text_of(browser.post("/login/code", data={"code": FIRST_CODE}))
    browser.post("/login/code", data={"code": NEXT_CODE})
    assert browser.get("/account").status_code == 200


def test_the_prompt_for_the_code_is_accessible(live, user, page):
    page.goto(f"{live.url}/login")
    page.get_by_label("Email or username").fill(user.email)
    page.get_by_label("Password", exact=True).fill(PASSWORD)
    page.keyboard.press("Enter")
    page.get_by_label("Code from your app").wait_for()
    assert_accessible(page)


def test_a_code_alone_is_not_enough(site, user):
    browser = site.client()
    browser.post("/login/code", data={"code": NEXT_CODE})
    assert browser.get("/account").status_code == 302


def test_codes_cannot_be_guessed_at_length(site, user):
    browser = site.client()
    logged_in(site, user.email, PASSWORD, browser)
    for code in [*["000000"] * 10, NEXT_CODE]:
        page = browser.post("/login/code", data={"code": code})
    assert "Too many wrong codes" in text_of(page)


def test_a_reset_link_does_not_skip_the_code(site, user):
    link, browser = reset_link(site.session, user), site.client()
    site.session.commit()
    assert "/login/code" in browser.post(link, data={"password": NEW_PASSWORD}).location
    assert browser.get("/account").status_code == 302


def test_turning_it_off_takes_a_code(site, user):
    data = {"secret": SECRET, "current_password": PASSWORD}
    site.client(user).post("/account/second-step", data=data | {"code": "000000"})
    assert site.reload(user).code_secret
    site.client(user).post("/account/second-step", data=data | {"code": NEXT_CODE})
    assert logged_in(site, user.email, PASSWORD)
