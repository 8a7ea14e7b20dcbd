"""What a launch from an LMS does, and does not, stand in for."""

import pytest

from tests.service.lms.lti.connected import Connected, press
from tests.service.lms.lti.platforms.moodle import FakeMoodle
from tests.service.lms.lti.platforms.serving import serving
from tests.support.pages import text_of
from tests.support.people import NEW_PASSWORD, link_on
from tests.support.site import PASSWORD


@pytest.fixture
def tied(site):
    """An instructor who has tied their account to an LMS login, and a way to launch as that."""
    lms = FakeMoodle()
    with serving(lms.app) as lms.url:
        connected, browser = Connected(site, lms), site.client()
        user = connected.instructor.user
        member = lms.add("t", username=user.username, role="Instructor")
        asked = connected.launch(member, browser)
        press(browser, asked, "Log in", email=user.email, password=PASSWORD)
        yield user, browser, lambda browser: connected.launch(member, browser)


def test_a_launch_needs_no_second_step_but_does_not_open_other_peoples_accounts(
    site, tied, configure
):
    user, browser, _ = tied
    user.is_admin = True
    path = f"/admin/accounts/{site.user().id}"
    configure(TWO_STEP="everyone")
    assert "from your LMS" in text_of(browser.get("/account"))
    assert browser.get(path).location == f"/account/confirm?next={path}"


def test_locking_out_unties_an_lms_login_and_the_owner_can_tie_theirs_again(site, tied):
    user, _, launch = tied
    admin, browser = site.client(site.user(is_admin=True)), site.client()
    link = link_on(admin.post(f"/admin/accounts/{user.id}/link", data={"lock_out": "1"}))
    asked = press(browser, launch(browser), "Log in", email=user.email, password=PASSWORD)
    assert browser.get("/account").status_code == 302
    site.client().post(link, data={"password": NEW_PASSWORD})
    press(browser, asked, "Log in", email=user.email, password=NEW_PASSWORD)
    assert user.email in text_of(browser.get("/account"))
