from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import select

from grader.service.accounts.models import RecoveryCode
from grader.service.accounts.recovery import reset_link
from grader.service.courses.models import Role
from tests.service.accounts.authenticator import (
    FIRST_CODE,
    NEXT_CODE,
    SECRET,
    codes_on,
    enter_code,
    gets_in,
    turn_on,
)
from tests.support.pages import answer_boxes, html, text_of
from tests.support.people import NEW_PASSWORD, logged_in
from tests.support.site import PASSWORD

pytestmark = pytest.mark.usefixtures("app_time")


@pytest.fixture
def user(site):
    user = site.user()
    user.codes = codes_on(turn_on(site.client(user)))
    assert site.reload(user).code_secret == SECRET
    return user


def test_a_password_alone_is_not_enough_and_no_code_works_twice(site, user):
    browser = site.client()
    assert not logged_in(site, user.email, PASSWORD, browser)
    assert "has been used" in text_of(browser.post("/login/code", data={"code": FIRST_CODE}))
    browser.post("/login/code", data={"code": NEXT_CODE})
    assert browser.get("/account").status_code == 200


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


def test_turning_it_off_ends_the_recovery_codes_and_the_other_sessions(site, user):
    here, there = site.client(user), site.client(user)
    data = {"secret": SECRET, "current_password": PASSWORD, "code": user.codes[0]}
    here.post("/account/second-step", data=data)
    assert [each.get("/account").status_code for each in (here, there)] == [200, 302]
    assert site.session.scalars(select(RecoveryCode)).all() == []


def test_a_recovery_code_works_once_however_it_is_spaced_and_only_for_its_owner(site, user):
    other = site.user()
    assert not gets_in(site, user, codes_on(turn_on(site.client(other)))[0])
    assert "9 recovery codes left" in text_of(enter_code(site, user, user.codes[3]))
    assert not gets_in(site, user, user.codes[3])
    assert gets_in(site, user, user.codes[9].replace(" ", "-"))
    stored = str(site.session.scalars(select(RecoveryCode.code_hash)).all())
    assert user.codes[0].replace(" ", "") not in stored


def test_of_browsers_that_race_with_one_recovery_code_one_gets_in(any_site):
    user = any_site.user()
    code, *_ = codes_on(turn_on(any_site.client(user)))
    browsers = [any_site.client() for _ in range(3)]
    for browser in browsers:
        logged_in(any_site, user.email, PASSWORD, browser)
    with ThreadPoolExecutor(3) as pool:
        replies = pool.map(lambda each: each.post("/login/code", data={"code": code}), browsers)
    assert sorted(reply.status_code for reply in replies) == [200, 200, 302]


def test_new_recovery_codes_take_both_steps_and_replace_the_old(site, user):
    def renew(code, password):
        data = {"code": code, "current_password": password}
        return site.client(user).post("/account/recovery-codes", data=data)

    assert not html(renew(NEXT_CODE, "wrong")).select("#codes")
    assert not html(renew("000000", PASSWORD)).select("#codes")
    new = codes_on(renew(user.codes[0], PASSWORD))
    assert [gets_in(site, user, code) for code in (user.codes[1], new[1])] == [False, True]


def test_confirming_who_one_is_takes_the_code_too(site, user):
    browser, data = site.client(user), {"current_password": PASSWORD}
    assert browser.post("/account/confirm", data=data).status_code == 200
    assert browser.post("/account/confirm", data=data | {"code": NEXT_CODE}).status_code == 302


@pytest.mark.parametrize(
    ("setting", "stopped"),
    [
        ("optional", []),
        ("staff", ["assistant", "invited", "administrator"]),
        ("everyone", ["student", "assistant", "invited", "administrator"]),
    ],
)
def test_a_setting_says_who_must_turn_it_on(site, configure, setting, stopped):
    course = site.course()
    people = {
        "student": site.student(course),
        "assistant": site.member(course, Role.ASSISTANT),
        "invited": site.user(),
        "administrator": site.user(is_admin=True),
        "without a password": site.instructor(course).user,
    }
    people["invited"].may_teach, people["without a password"].password_hash = True, None
    browsers = {name: site.client(who) for name, who in people.items()}
    configure(TWO_STEP=setting)
    sent_to = {name: browser.get("/courses").location for name, browser in browsers.items()}
    assert {name: to for name, to in sent_to.items() if to} == dict.fromkeys(
        stopped, "/account/second-step?next=/courses"
    )
    assert browsers["administrator"].post("/logout").location == "/login"


def test_answers_typed_when_it_became_compulsory_are_there_once_it_is_on(site, configure, homework):
    made = homework()
    browser = site.client(made.student)
    configure(TWO_STEP="everyone")
    asked = browser.post(made.url, data=answer_boxes({"AB": "12.3 kN"}), follow_redirects=True)
    assert "requires two-step login" in text_of(asked)
    onward = html(turn_on(browser, asked.request.url)).select_one("main a.primary")["href"]
    assert html(browser.get(onward)).select_one("[name=answer-AB]")["value"] == "12.3 kN"
