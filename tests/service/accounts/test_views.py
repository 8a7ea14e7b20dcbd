import pytest

from grader.service.accounts.operations import SESSION_LIFETIME, setup_token
from tests.support.pages import text_of
from tests.support.site import PASSWORD


def log_in(client, login, password=PASSWORD, url="/login"):
    return client.post(url, data={"email": login, "password": password})


def is_logged_in(client):
    return client.get("/courses").status_code == 200


@pytest.mark.parametrize("login", [" Ada@Example.edu ", "ADA"])
def test_a_person_logs_in_by_email_or_username_in_any_case(site, login):
    user = site.user(email="ada@example.edu", username="ada")
    client = site.client()
    log_in(client, login)
    assert is_logged_in(client)
    assert user.password_hash.startswith("$argon2id$")


def test_a_wrong_password_and_an_unknown_login_get_the_same_answer(site):
    logins = site.user().email, site.user(password_hash=None).email, "nobody@example.edu"
    pages = [log_in(site.client(), login, "wrong") for login in logins]
    assert len({(page.status_code, text_of(page)) for page in pages}) == 1


def test_guessing_is_limited_for_each_login_and_not_for_the_address(site, clock):
    target, classmate, client = site.user(), site.user(), site.client()
    for _ in range(10):
        log_in(client, target.email, "wrong")
    assert log_in(client, target.email).status_code == 429
    assert log_in(site.client(), classmate.email).status_code == 302
    clock.advance(minutes=11)
    assert log_in(client, target.email).status_code == 302


def test_logging_out_revokes_a_copy_of_the_cookie(site):
    client, copy = site.client(site.user()), site.client()
    name = site.app.config["SESSION_COOKIE_NAME"]
    copy.set_cookie(name, client.get_cookie(name).value)
    assert is_logged_in(copy)
    client.post("/logout")
    assert not is_logged_in(copy)


def test_a_session_expires(site, clock):
    client = site.client(site.user())
    clock.set(clock.now + SESSION_LIFETIME)
    assert not is_logged_in(client)


@pytest.mark.parametrize(
    ("target", "expected"),
    [("/work/1", "/work/1"), ("//example.com", "/"), ("/%5Cexample.com", "/"), ("/%09/a.com", "/")],
)
def test_login_leads_on_only_within_the_site(site, target, expected):
    assert (
        log_in(site.client(), site.user().email, url=f"/login?next={target}").location == expected
    )


def test_the_setup_link_makes_one_administrator(site):
    url, client = f"/setup/{setup_token(site.session)}", site.client()
    assert client.get(f"{url}x").status_code == 404
    assert "No account exists yet" in text_of(client.get("/login"))
    client.post(url, data={"name": "Ada", "email": "ada@example.edu", "password": PASSWORD})
    assert "Create a course" in text_of(client.get("/courses"))
    assert site.client().get(url).status_code == 404
    assert "No account exists yet" not in text_of(site.client().get("/login"))
