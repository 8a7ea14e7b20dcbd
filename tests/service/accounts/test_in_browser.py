"""Choosing a password and setting up two-step login, in Chromium, checked by axe."""

import base64

import pytest
from cryptography.hazmat.primitives.hashes import SHA1
from cryptography.hazmat.primitives.twofactor.totp import TOTP
from playwright.sync_api import expect

from grader.service.accounts.operations import setup_token
from tests.service.lms.lti.platforms.serving import serving
from tests.support.browser import assert_accessible
from tests.support.people import NEW_PASSWORD


@pytest.fixture
def url(site):
    with serving(site.app) as url:
        yield url


def press(page, name, role="button"):
    page.get_by_role(role, name=name).click()


def test_the_first_administrator_of_a_strict_site_gets_in_and_back_in(
    site, url, page, configure, clock
):
    configure(TWO_STEP="staff")
    page.goto(f"{url}/setup/{setup_token(site.session)}")
    page.get_by_label("Your name").fill("Ada")
    page.get_by_label("Email").fill("ada@example.edu")
    box = page.get_by_label("Password")
    box.fill(NEW_PASSWORD)
    press(page, "Show")
    expect(box).to_have_attribute("type", "text")
    expect(page.locator(".password-strength")).to_have_text("Strong.")
    assert_accessible(page)
    press(page, "Create account")

    key = base64.b32decode(page.locator("main code").inner_text().replace(" ", ""))
    code = TOTP(key, 6, SHA1(), 30).generate(clock.now.timestamp())
    page.get_by_label("Code from your app").fill(code.decode())
    page.get_by_label("Your password").fill(NEW_PASSWORD)
    press(page, "Turn on")
    codes = page.get_by_label("Your codes").input_value().splitlines()
    assert_accessible(page)

    clock.advance(hours=13)
    press(page, "I have saved them", "link")
    page.get_by_label("Email or username").fill("ada@example.edu")
    page.get_by_label("Password").fill(NEW_PASSWORD)
    page.keyboard.press("Enter")
    page.get_by_label("Code from your app").fill(codes[0])
    press(page, "Log in")
    expect(page.locator("main")).to_contain_text("9 recovery codes left")
