import hashlib

import pytest
from argon2 import PasswordHasher
from werkzeug import Request, Response

from grader.service.accounts import breaches, passwords
from grader.service.accounts.operations import claimants_of
from tests.service.lms.lti.platforms.serving import serving
from tests.support.pages import text_of
from tests.support.people import NEW_PASSWORD, Classroom, logged_in
from tests.support.site import PASSWORD

LEAKED = "correct hörse battery"


def sha1(password):
    return hashlib.sha1(password.encode()).hexdigest().upper()


@pytest.fixture
def service(configure, monkeypatch):
    """A range service that knows of one password, and pads its answer with another."""

    @Request.application
    def answer(request):
        answer.asked.append((request.full_path, request.get_data()))
        return answer.instead or Response(f"{sha1(LEAKED)[5:]}:7\r\n{sha1(NEW_PASSWORD)[5:]}:0")

    answer.asked, answer.instead = [], None
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setattr(breaches, "_failed_at", {})
    with serving(answer) as url:
        configure(BREACH_URL=f"{url}/range/")
        yield answer


def change_to(site, password, user=None):
    data = {"current_password": PASSWORD, "password": password}
    browser = site.client(user or site.user())
    return text_of(browser.post("/account", data=data, follow_redirects=True))


def test_a_leaked_password_is_refused_and_the_service_learns_five_digits(site, service):
    assert "has leaked" in change_to(site, LEAKED)
    assert "is changed" in change_to(site, NEW_PASSWORD)
    site.client().post("/password-strength", data={"password": LEAKED})
    assert service.asked == [(f"/range/{sha1(each)[:5]}?", b"") for each in (LEAKED, NEW_PASSWORD)]


@pytest.mark.parametrize(
    "reply",
    [Response("", 503), Response("<p>Log in to the wifi"), Response("", 302, {"Location": "/a"})],
)
def test_a_service_that_fails_is_logged_left_alone_and_keeps_nobody_out(
    service, site, caplog, reply
):
    service.instead = reply
    assert [breaches.is_breached(site.runtime.settings.breach_url, LEAKED) for _ in "ab"] == [0, 0]
    assert len(service.asked) == 1
    assert "GRADER_BREACH_URL" in caplog.text and sha1(LEAKED)[:5] not in caplog.text


def test_a_password_made_of_ones_own_name_or_login_is_refused(site):
    user = site.user("Wanjiru Okonkwo-Vasquez", email="wokonkwovasq@example.edu")
    for password in ("WanjiruOkonkwoVasquez", "wokonkwovasq1"):
        assert "too easy" in change_to(site, password, user)
        assert not passwords.is_guessable(password)


def test_advice_on_strength_agrees_with_what_the_form_takes(site):
    def tone(password, **fields):
        data = {"password": password, **fields}
        return site.client().post("/password-strength", data=data).json["tone"]

    assert [tone(each) for each in ("passwordpassword", NEW_PASSWORD)] == ["error", "success"]
    assert tone("wokonkwovasq1", email="wokonkwovasq@example.edu") == "error"


def test_sign_ups_with_anothers_email_neither_block_it_nor_slow_its_login(
    site, mailbox, monkeypatch
):
    room, email = Classroom(site), "al@example.edu"
    for number in range(5):
        room.join_by_code(email, password=f"{NEW_PASSWORD} {number}")
    assert "once your instructor has let you in" in text_of(room.join_by_code(email)[1])
    assert len(claimants_of(site.session, email)) == 6

    hashes, real = [], PasswordHasher.hash
    monkeypatch.setattr(PasswordHasher, "hash", lambda *a, **k: hashes.append(a) or real(*a, **k))
    assert logged_in(site, email) and len(hashes) == 1
    site.client().post("/reset", data={"email": email})
    site.sweep()
    site.run_tasks()
    assert len(mailbox.messages) == 4


def test_hashes_of_any_salt_and_cost_are_told_apart():
    cheap = PasswordHasher(time_cost=1, memory_cost=8, parallelism=1, salt_len=9, hash_len=20)
    one, other = cheap.hash("one"), cheap.hash("other")
    stored = ["damaged", one, passwords.hash_alike(one, "alike"), other]
    found = [passwords.matching_hash(stored, each) for each in ("one", "alike", "other", "damaged")]
    assert found == [*stored[1:], None]
    assert passwords.is_password_right(stored[2], "alike")
