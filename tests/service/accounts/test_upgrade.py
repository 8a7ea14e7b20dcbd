"""Sessions and two-step login that the first release stored, which its sample database lacks."""

from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import MetaData, insert

from grader.service import backups
from grader.service.accounts.operations import find_user, hash_token, user_of_session
from grader.service.accounts.passwords import hash_password
from grader.service.schema import migrate
from grader.service.settings import Settings
from tests.service.accounts.authenticator import NEXT_CODE, SECRET, gets_in
from tests.support.builders import Site
from tests.support.site import PASSWORD

pytestmark = pytest.mark.usefixtures("app_time")


def store_as_released(engine, now):
    migrate(engine, "0001")
    (schema := MetaData()).reflect(engine, only=["enrollments", "login_sessions"])
    user = {"password_hash": hash_password(PASSWORD), "code_secret": SECRET, "last_code_step": 0}
    user |= {"email_is_proven": False, "is_admin": False, "may_teach": False}
    with engine.begin() as connection:

        def add(table, **row):
            connection.execute(insert(schema.tables[table]), row | {"created_at": now})

        add("courses", id=1, slug="statics", title="Statics", time_zone="UTC")
        for number, role in enumerate(("student", "instructor"), 1):
            add("users", id=number, name=role, email=f"{role}@example.edu", **user)
            add("enrollments", course_id=1, user_id=number, role=role, status="active", name=role)
            ends = now + timedelta(days=14)
            add("login_sessions", token_hash=hash_token(role), user_id=number, expires_at=ends)


@pytest.mark.parametrize("way", ["sqlite", "postgres", "backup"])
def test_nobody_is_logged_out_or_loses_their_second_step(way, request, tmp_path, clock):
    url = request.getfixturevalue("postgres_url") if way == "postgres" else ""
    environment = {"GRADER_DATA": str(tmp_path / "old"), "GRADER_DATABASE_URL": url}
    site = Site(Settings.from_environment(environment))
    request.addfinalizer(site.close)
    app_time = clock.now
    clock.set(datetime.now(UTC))  # which the migration goes by
    store_as_released(site.runtime.engine, clock.now - timedelta(days=9))
    if way == "backup":
        backups.back_up(site.runtime.engine, tmp_path / "saved")
        site = request.getfixturevalue("postgres_site")
        backups.restore(site.runtime.engine, tmp_path / "saved", replace=False)
    migrate(site.runtime.engine)

    def is_in(token):
        return user_of_session(site.session, token) is not None

    assert is_in("student") and is_in("instructor")
    clock.advance(hours=13)
    assert is_in("student") and not is_in("instructor")
    clock.set(app_time)
    assert gets_in(site, find_user(site.session, "student@example.edu"), NEXT_CODE)
