import pytest

from grader.service.accounts import floods
from grader.service.accounts.operations import sessions_of
from grader.service.accounts.sessions import browser_name
from grader.service.courses.models import Role
from tests.support.pages import answer_boxes, html, text_of, verdicts
from tests.support.people import logged_in
from tests.support.site import PASSWORD

pytestmark = pytest.mark.usefixtures("clock")


def browser_of(site, who):
    return logged_in(site, who.email, PASSWORD)


def is_in(browser):
    return browser.get("/courses").status_code == 200


def test_staff_lapse_overnight_and_students_after_more_than_a_week(any_site, clock):
    course = any_site.course()
    staff = any_site.member(course, Role.ASSISTANT), any_site.user(is_admin=True)
    student, *others = (browser_of(any_site, who) for who in (any_site.student(course), *staff))
    clock.advance(hours=13)
    assert [is_in(each) for each in (student, *others)] == [True, False, False]
    clock.advance(days=8, minutes=1)
    assert not is_in(student)


def test_use_keeps_a_session_alive_but_not_past_its_lifetime(site, clock):
    browser = browser_of(site, site.user())
    for days, is_alive in ((7, True), (6, True), (1, False)):
        clock.advance(days=days)
        assert is_in(browser) == is_alive


def test_a_request_costs_one_query_for_its_session_and_seldom_a_write(site, clock, configure):
    browser = browser_of(site, site.user())
    configure(TWO_STEP="staff")

    def queries_after(**wait):
        clock.advance(**wait)
        with site.queries() as statements:
            browser.get("/healthz")
        return len(statements)

    assert [queries_after(minutes=each) for each in (59, 2, 59)] == [1, 3, 1]


def test_a_student_who_is_made_staff_gets_the_shorter_limit(site, clock):
    user = site.user()
    browser = browser_of(site, user)
    site.member(site.course(), Role.INSTRUCTOR, user)
    clock.advance(hours=2)
    assert is_in(browser)
    clock.advance(hours=13)
    assert not is_in(browser)


def test_a_student_whose_session_lapsed_loses_nothing_that_they_typed(
    site, clock, configure, homework
):
    made = homework()
    browser, boxes = browser_of(site, made.student), answer_boxes(site.right(made.work))
    configure(IDLE_HOURS="0.5")
    clock.advance(minutes=31)
    asked = browser.post(made.url, data=boxes, follow_redirects=True)
    assert "Your login has ended" in text_of(asked)
    login = {"email": made.student.email, "password": PASSWORD}
    page = browser.post(asked.request.url, data=login, follow_redirects=True)
    assert "not submitted yet" in text_of(page) and verdicts(page) == {}
    assert {box["name"]: box["value"] for box in html(page).select("[name^=answer-]")} == boxes


def test_one_other_browser_can_be_ended_but_nobody_elses(site):
    user, other = site.user(), site.user()
    here, phone, library, stranger = (site.client(who) for who in (user, user, user, other))
    offered = [box["value"] for box in html(here.get("/account")).select("[name=session]")]
    assert len(offered) == 2
    for number in (offered[0], sessions_of(site.session, other)[0].id, "9" * 30, ""):
        here.post("/account/log-out-elsewhere", data={"session": number})
    assert [is_in(each) for each in (here, phone, library, stranger)] == [True, True, False, True]


def test_a_session_that_has_lapsed_is_not_listed(site, clock):
    user = site.user()
    browser_of(site, user)
    clock.advance(days=9)
    assert "Logged in on 1 browser" in text_of(browser_of(site, user).get("/account"))


def test_ending_other_sessions_takes_a_recent_password_which_renews_the_token(site, clock):
    user = site.user()
    here, there, copy = site.client(user), site.client(user), site.client()
    copy.set_cookie("grader", here.get_cookie("grader").value)
    clock.advance(minutes=31)
    confirm = here.post("/account/log-out-elsewhere").location
    assert here.post(confirm, data={"current_password": "wrong"}).status_code == 200
    assert is_in(there) and is_in(copy)
    assert here.post(confirm, data={"current_password": PASSWORD}).location == "/account"
    assert not is_in(copy)
    here.post("/account/log-out-elsewhere")
    assert [is_in(each) for each in (here, there)] == [True, False]


@pytest.mark.parametrize(
    ("header", "name"),
    [
        ("(iPhone; like Mac OS X) CriOS/130 Mobile Safari/604", "Chrome on an iPhone"),
        ("(Linux; Android 14) Chrome/130 Mobile Safari/537", "Chrome on Android"),
        ("(Windows NT 10.0) Chrome/130 Safari/537 Edg/130", "Edge on Windows"),
        ("(Macintosh) Version/18 Safari/605", "Safari on a Mac"),
        ("<b>curl</b>", "A browser"),
    ],
)
def test_a_browser_is_named_in_our_own_words(header, name):
    assert browser_name(header) == name


def test_a_flood_without_a_login_stops_only_strangers_at_that_address(site, clock, monkeypatch):
    clock.advance(days=400)  # a minute in which no other test has used this application
    known, student = browser_of(site, site.user()), site.client(site.user())
    known.post("/logout")
    clock.advance(minutes=1)
    monkeypatch.setattr(floods, "STRANGERS_PER_MINUTE", 2)

    def status(path, address="127.0.0.1", browser=None):
        browser = browser or site.client()
        return browser.get(path, environ_base={"REMOTE_ADDR": address}).status_code

    assert [site.client().post("/password-strength").status_code for _ in "abc"] == [204, 204, 429]
    assert [status(path) for path in ("/login", "/courses", "/login")] == [200, 302, 429]
    assert status("/login", "::ffff:127.0.0.1") == 429
    assert status("/login", browser=known) == status("/courses", browser=student) == 200
    assert status("/healthz") == status("/login", "127.0.0.2") == 200
    assert [status("/login", f"2001:db8::{n}") for n in range(3)] == [200, 200, 429]
    assert status("/login", "2001:db8:0:1::") == 200
    clock.advance(minutes=1)
    assert status("/login") == 200
