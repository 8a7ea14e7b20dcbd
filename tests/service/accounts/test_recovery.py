from dataclasses import replace

import pytest
from click.testing import CliRunner
from sqlalchemy import select

from grader.cli import main
from grader.service.accounts.models import OneTimeLink
from grader.service.courses.models import AuditEntry
from grader.service.settings import Settings, SettingsError
from tests.support.pages import text_of
from tests.support.people import NEW_PASSWORD, Classroom, link_on, logged_in
from tests.support.site import PASSWORD


def ask_for_reset(site, login):
    page = site.client().post(
        "/reset", data={"email": login}, headers={"X-Forwarded-Host": "x.test"}
    )
    site.sweep()
    site.run_tasks()
    return text_of(page)


def test_a_mailed_reset_works_once_and_ends_every_session(site, mailbox):
    user = site.user()
    stolen = site.client(user)
    ask_for_reset(site, user.username)
    link, browser = mailbox.link_for(user.email), site.client()
    assert browser.get(link).status_code == 200  # as a mail scanner does, using nothing up
    browser.post(link, data={"password": NEW_PASSWORD})

    assert [each.get("/account").status_code for each in (browser, stolen)] == [200, 302]
    assert site.client().get(link).status_code == 404
    assert logged_in(site, user.email) and not logged_in(site, user.email, PASSWORD)


def test_asking_for_a_reset_reveals_no_account_and_cannot_flood_a_mailbox(site, mailbox):
    user = site.user()
    logins = ["nobody@example.edu", *[user.email, user.username] * 3]
    assert len({ask_for_reset(site, login) for login in logins}) == 1
    assert [message.recipients for message in mailbox.messages] == [[user.email]] * 3


def test_a_mailed_reset_lasts_an_hour(site, mailbox, clock):
    user = site.user()
    ask_for_reset(site, user.email)
    clock.advance(minutes=61)
    assert site.client().get(mailbox.link_for(user.email)).status_code == 404


def test_without_mail_the_page_says_whom_to_ask(site):
    assert "Your instructor can make one" in ask_for_reset(site, site.user().email)


def test_mail_needs_a_sender_and_the_sites_address():
    with pytest.raises(SettingsError, match="GRADER_PUBLIC_URL"):
        Settings.from_environment({"GRADER_SMTP_URL": "smtp://127.0.0.1"})


def test_changing_a_password_needs_the_present_one_and_logs_out_other_browsers(site):
    user = site.user()
    here, there = site.client(user), site.client(user)
    data = {"current_password": "not this", "password": NEW_PASSWORD}
    assert "not your present password" in text_of(here.post("/account", data=data))
    here.post("/account", data=data | {"current_password": PASSWORD})
    assert [each.get("/account").status_code for each in (here, there)] == [200, 302]
    assert logged_in(site, user.email)


def test_the_owner_is_told_when_their_password_changes(site, mailbox):
    user = site.user()
    site.client(user).post(
        "/account", data={"current_password": PASSWORD, "password": NEW_PASSWORD}
    )
    site.sweep()
    site.run_tasks()
    assert [message["Subject"] for message in mailbox.messages] == [
        "Your Grader password was changed"
    ]


def test_other_browsers_can_be_logged_out(site):
    user = site.user()
    here, there = site.client(user), site.client(user)
    here.post("/account/log-out-elsewhere")
    assert [each.get("/account").status_code for each in (here, there)] == [200, 302]


def test_wrong_passwords_from_a_classmate_do_not_lock_out_ones_own_browser(site):
    user = site.user()
    own = logged_in(site, user.email, PASSWORD)
    own.post("/logout")
    for _ in range(10):
        site.client().post("/login", data={"email": user.email, "password": "wrong"})
    assert not logged_in(site, user.email, PASSWORD)
    assert logged_in(site, user.email, PASSWORD, own)


def test_the_command_lets_an_administrator_back_in(site):
    user = site.user(is_admin=True)
    user.code_secret = "A" * 32
    site.session.commit()
    runner = CliRunner(env={"GRADER_DATA": str(site.settings.data)})
    link = runner.invoke(main, ["reset-password", user.email]).stdout.strip()
    site.client().post(link, data={"password": NEW_PASSWORD})
    assert logged_in(site, user.email)
    assert runner.invoke(main, ["reset-password", "nobody"]).exit_code == 2


def test_the_courses_log_says_when_an_instructors_reset_link_is_used(site):
    room = Classroom(site)
    student = site.student(room.course, name="Al")
    site.client().post(room.link(student), data={"password": NEW_PASSWORD})
    summaries = site.session.scalars(select(AuditEntry.summary)).all()
    assert "The password of Al was set with an instructor's link." in summaries


def test_a_site_can_keep_every_link_from_its_instructors(site, mailbox):
    site.runtime.settings = replace(site.runtime.settings, only_mails_links=True)
    room = Classroom(site)
    student = site.student(room.course)
    room.import_list("Al <al@example.edu>")
    for path in ("/links.csv", f"/{room.row(name='Al').id}/link", f"/{student.id}/link"):
        assert "shows instructors no links" in text_of(room.post(path))
    assert site.session.scalars(select(OneTimeLink)).all() == []
    room.post("/mail-links")
    site.run_tasks()
    assert site.client().get(mailbox.link_for("al@example.edu")).status_code == 200
    admin = site.client(site.user(is_admin=True))
    assert link_on(admin.post(f"/admin/accounts/{student.user_id}/link"))
