import base64

from tests.support.pages import html
from tests.support.people import logged_in
from tests.support.site import PASSWORD

# From the test vectors of RFC 6238: the key, and the codes of two successive steps.
SECRET = base64.b32encode(b"12345678901234567890").decode()
FIRST_CODE, NEXT_CODE = "081804", "050471"


def turn_on(browser, url="/account/second-step"):
    data = {"secret": SECRET, "code": FIRST_CODE, "current_password": PASSWORD}
    return browser.post(url, data=data)


def codes_on(page):
    return html(page).select_one("#codes").text.splitlines()


def enter_code(site, user, code):
    """The page that follows, in a new browser that has given the password."""
    browser = site.client()
    assert not logged_in(site, user.email, PASSWORD, browser)
    return browser.post("/login/code", data={"code": code}, follow_redirects=True)


def gets_in(site, user, code):
    return enter_code(site, user, code).request.path != "/login/code"
