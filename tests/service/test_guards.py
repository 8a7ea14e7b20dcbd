import logging
from dataclasses import replace

import pytest

from grader.service import guards
from grader.service.accounts import views
from tests.support.pages import answer_boxes, html
from tests.support.people import logged_in
from tests.support.site import PASSWORD


def test_behind_tls_the_cookie_is_secure_and_bound_to_the_host(site):
    site.runtime.settings = replace(site.settings, public_url="https://grader.example.edu")
    headers = site.client().get("/login", base_url="https://grader.example.edu").headers
    assert headers["Set-Cookie"].startswith("__Host-grader=")
    assert {"Secure", "HttpOnly", "SameSite=Lax", "Path=/"} <= set(
        headers["Set-Cookie"].split("; ")
    )
    assert headers["Strict-Transport-Security"] == "max-age=31536000"
    assert "frame-ancestors 'none'" in headers["Content-Security-Policy"]


def test_a_large_request_is_refused_except_where_a_file_is_expected(site):
    instructor = site.instructor(site.course())
    client, upload = site.client(instructor), f"/courses/{instructor.course.slug}/people/import"
    assert client.post("/account", data={"x": "x" * 2**20}).status_code == 413
    assert client.post(upload, data={"x": "x" * 2**20}).status_code == 200
    assert client.post(upload, data={"x": "x" * 11 * 2**20}).status_code == 413


def test_a_flood_from_one_account_stops_that_account_alone_for_a_minute(clock, site, monkeypatch):
    monkeypatch.setattr(guards, "POSTS_PER_MINUTE", 2)
    flooder, neighbour = site.client(site.user()), site.client(site.user())
    assert [flooder.post("/join").status_code for _ in range(3)] == [200, 200, 429]
    assert neighbour.post("/join").status_code == 200
    clock.advance(minutes=1)
    assert flooder.post("/join").status_code == 200


def test_only_wrong_passwords_count_against_an_address(site, monkeypatch):
    monkeypatch.setattr(views, "_WRONG_PASSWORDS", replace(views._WRONG_PASSWORDS, tries=2))
    assert all(logged_in(site, site.user().email, PASSWORD) for _ in range(3))

    def guess(login, address="127.0.0.1"):
        data = {"email": login, "password": "wrong"}
        return site.client().post("/login", data=data, environ_base={"REMOTE_ADDR": address})

    assert [guess(login).status_code for login in "abc"] == [200, 200, 429]
    assert guess("d", "127.0.0.2").status_code == 200


def test_logins_are_logged_by_account_number_and_never_by_what_was_typed(site, caplog):
    user = site.user()
    with caplog.at_level(logging.INFO, "grader.security"):
        logged_in(site, "a password in the wrong box", "wrong")
        logged_in(site, user.email, PASSWORD)
    assert caplog.messages == ["Account unknown: wrong password", f"Account {user.id}: logged in"]


@pytest.mark.parametrize(("action", "unit"), [("/reading", ""), ("/reading", " m"), ("", " m")])
def test_a_preview_or_an_invalid_answer_looks_the_same_whether_right_or_wrong(
    site, homework, action, unit
):
    work = homework()
    client = site.client(work.student)

    def shape(typed):
        boxes = answer_boxes({name: text + unit for name, text in typed.items()})
        page = html(client.post(work.url + action, data=boxes, headers={"X-Fragment": "1"}))
        return "".join(c for c in str(page) if not (c.isdigit() or c in ". \u202f"))

    assert shape(site.right(work.work)) == shape(site.wrong(work.work))
