import pytest
from sqlalchemy import event
from sqlalchemy.exc import OperationalError
from sqlalchemy.exc import TimeoutError as PoolTimeout

from tests.support.pages import text_of


@pytest.mark.parametrize(
    ("url", "status", "words"),
    [
        ("/nowhere", 404, "There is no such page"),
        ("/work/99999999999999999999", 404, "There is no such page"),
        ("/work/9999999999", 404, "There is no such page"),
        ("/courses/a%00b", 400, "null character"),
        ("/logout", 405, "cannot be used that way"),
    ],
)
def test_a_bad_address_gets_a_page_that_explains(site, url, status, words):
    page = site.client(site.user()).get(url)
    assert page.status_code == status
    assert words in text_of(page)
    assert "default-src 'none'" in page.headers["Content-Security-Policy"]


def test_a_form_without_its_token_changes_nothing_and_says_so(site):
    client = site.client(site.user())
    assert "out of date" in text_of(client.post("/logout", csrf=False))
    assert client.get("/courses").status_code == 200


def test_too_large_a_request_is_refused(site, homework):
    made = homework()
    page = site.client(made.student).post(made.url, data={"answer-AB": "1" * 2_000_000})
    assert (page.status_code, "too large" in text_of(page)) == (413, True)


@pytest.mark.parametrize(
    ("error", "status"),
    [
        (OperationalError("", {}, Exception("secret")), 503),
        (PoolTimeout("secret"), 503),
        (RuntimeError("secret"), 500),
    ],
)
def test_a_fault_of_ours_gets_a_page_that_needs_no_database(site, error, status):
    client = site.client(site.user())
    site.app.config["PROPAGATE_EXCEPTIONS"] = False

    @event.listens_for(site.runtime.engine, "before_cursor_execute")
    def fail(*_):
        raise error

    page = client.get("/courses")
    assert page.status_code == status
    assert "submitted before is safe" in text_of(page)
    assert "secret" not in page.text
