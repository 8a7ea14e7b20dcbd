import logging
from dataclasses import replace

import pytest
from click.testing import CliRunner

from grader.cli import main
from grader.service import backups
from grader.service.accounts.models import User
from tests.service.accounts.authenticator import (
    NEXT_CODE,
    SECRET,
    codes_on,
    enter_code,
    gets_in,
    turn_on,
)
from tests.support.pages import text_of
from tests.support.processes import environment_for

KEY, OTHER_KEY = "k" * 32, "o" * 32

pytestmark = pytest.mark.usefixtures("app_time")


@pytest.fixture
def user(site, configure):
    configure(ENCRYPTION_KEY=KEY)
    user = site.user(is_admin=True)
    user.codes = codes_on(turn_on(site.client(user)))
    return user


def test_a_backup_holds_no_usable_key_and_works_again_with_the_setting(
    site, user, postgres_site, tmp_path
):
    backups.back_up(site.runtime.engine, saved := tmp_path / "saved")
    assert SECRET.encode() not in saved.read_bytes() and KEY.encode() not in saved.read_bytes()
    backups.restore(postgres_site.runtime.engine, saved, replace=False)
    postgres_site.runtime.settings = replace(postgres_site.settings, encryption_key=KEY)
    assert gets_in(postgres_site, user, NEXT_CODE)
    assert gets_in(postgres_site, user, user.codes[0])


def test_keys_are_encrypted_moved_to_a_new_key_and_decrypted_as_the_settings_say(site, configure):
    user = site.user()
    turn_on(site.client(user))

    def stored_after(**settings):
        configure(**settings)
        site.sweep()
        return site.reload(user).code_secret

    first = stored_after(ENCRYPTION_KEY=KEY)
    assert SECRET not in first and stored_after(ENCRYPTION_KEY=KEY) == first
    assert stored_after(ENCRYPTION_KEY=OTHER_KEY, OLD_ENCRYPTION_KEY=KEY) not in (first, SECRET)
    configure(ENCRYPTION_KEY=OTHER_KEY)
    assert gets_in(site, user, NEXT_CODE)
    assert stored_after(OLD_ENCRYPTION_KEY=OTHER_KEY) == SECRET


@pytest.mark.parametrize("now", ["", OTHER_KEY])
def test_a_lost_key_is_reported_to_everyone_concerned_and_destroys_nothing(
    site, user, configure, caplog, now
):
    configure(ENCRYPTION_KEY=now)
    with caplog.at_level(logging.ERROR):
        site.sweep()
    assert "keys of 1 account were encrypted" in caplog.text
    assert "keys of 1 account were encrypted" in text_of(site.client(user).get("/admin"))
    assert "encryption key has changed" in text_of(enter_code(site, user, NEXT_CODE))
    assert gets_in(site, user, user.codes[0])
    configure(ENCRYPTION_KEY=KEY)
    assert gets_in(site, user, NEXT_CODE)
    assert "were encrypted" not in text_of(site.client(user).get("/admin"))


def test_backing_up_and_restoring_say_that_the_key_is_needed(site, user, tmp_path, monkeypatch):
    def run(*arguments, **settings):
        return CliRunner().invoke(main, arguments, env=environment_for(site.settings) | settings)

    monkeypatch.setattr("grader.cli.installation.built_in_files", list)
    saved = str(tmp_path / "saved")
    assert "GRADER_ENCRYPTION_KEY" in run("backup", saved, GRADER_ENCRYPTION_KEY=KEY).output
    assert "keys of 1 account were encrypted" in run("restore", saved, "--replace").stderr
    assert site.session.get(User, user.id, populate_existing=True).code_secret
