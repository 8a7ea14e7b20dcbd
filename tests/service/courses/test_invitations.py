from urllib.parse import urlsplit

from sqlalchemy import select

from grader.service.accounts.models import OneTimeLink
from tests.spreadsheets import cells_of, sample
from tests.support.pages import text_of
from tests.support.people import NEW_PASSWORD, Classroom, logged_in
from tests.support.site import PASSWORD


def test_a_downloaded_link_works_once_and_gives_a_login_by_username(any_site):
    room = Classroom(any_site)
    room.import_list(sample("canvas_gradebook.csv"))
    links = {row[2]: urlsplit(row[4]).path for row in cells_of(room.post("/links.csv").data)[1:]}
    second_link = room.link(room.row(username="imunoz"))
    browser = any_site.client()
    assert "Inés Muñoz" in text_of(browser.get(links["imunoz"]))
    browser.post(links["imunoz"], data={"password": NEW_PASSWORD})

    assert room.admits(browser)
    assert room.admits(logged_in(any_site, "IMunoz"))
    assert [any_site.client().get(path).status_code for path in (links["imunoz"], second_link)] == [
        404,
        404,
    ]
    assert len(cells_of(room.post("/links.csv").data)) == 1 + 7


def test_only_a_hash_of_a_link_is_stored(site, room):
    room.import_list("al@example.edu")
    token = room.link(room.row()).rpartition("/")[2]
    assert token not in str(site.session.execute(select(OneTimeLink.__table__)).all())


def test_a_link_dies_with_time_with_a_drop_and_with_a_corrected_email(clock, site, room):
    room.import_list("name,email,id\nA,a@example.edu,1\nB,b@example.edu,2\nC,c@example.edu,3")
    old, dropped, corrected = map(room.link, room.rows())
    room.import_list("email,id\nother@example.edu,3", drop=[room.row(name="B")])

    def visit(path):
        return site.client().get(path).status_code

    assert [visit(old), visit(dropped), visit(corrected)] == [200, 404, 404]
    clock.advance(days=31)
    assert visit(old) == 404


def test_a_guessable_password_is_refused_and_the_link_still_works(site, room):
    room.import_list("al@example.edu")
    link, browser = room.link(room.row()), site.client()
    page = browser.post(link, data={"email": "al@example.edu", "password": "password1234"})
    assert "too easy to guess" in text_of(page)
    assert browser.get(link).status_code == 200


def test_someone_with_an_account_adds_the_course_to_it(site, room):
    user = site.user()
    room.import_list("Al <other@example.edu>")
    browser = site.client(user)
    browser.post(room.link(room.row()))
    assert room.row().user_id == user.id


def test_giving_ones_present_password_makes_no_second_account(site, room):
    user = site.user()
    room.invite(user.email, PASSWORD)
    assert room.row().user_id == user.id


def test_importing_someone_gives_no_way_into_their_account(site, room):
    other = Classroom(site)
    victim = site.student(other.course)
    intruder = room.invite(victim.email)

    assert room.admits(intruder)
    assert not other.admits(intruder)
    assert not other.admits(logged_in(site, victim.email))
    assert other.admits(logged_in(site, victim.email, PASSWORD))


def test_an_account_made_from_a_handed_link_gets_no_row_of_another_instructor(site, room):
    intruder = room.invite("al@example.edu")
    other = Classroom(site)
    owner = other.invite("al@example.edu", "a different passphrase")
    assert (other.admits(intruder), other.admits(owner)) == (False, True)
    assert other.admits(logged_in(site, "al@example.edu", "a different passphrase"))


def test_an_instructor_resets_a_password_only_within_their_course(site, room):
    student = site.student(room.course)
    link = room.link(student)
    assert site.client().get(link).status_code == 200

    site.member(site.course(), "student", student.user)
    assert room.link(student) is None
    assert site.client().post(link, data={"password": NEW_PASSWORD}).status_code == 404


def test_an_instructor_cannot_reset_a_colleague_or_an_administrator(site, room):
    administrator = site.member(room.course, "student", site.user(is_admin=True))
    assert [room.link(row) for row in (site.instructor(room.course), administrator)] == [None, None]


def test_after_an_instructors_reset_the_account_gets_no_row_of_another_course(site, room):
    student = site.student(room.course)
    student.user.email_is_proven = True
    site.session.commit()
    intruder, other = site.client(), Classroom(site)
    intruder.post(room.link(student), data={"password": NEW_PASSWORD})
    other.import_list(student.email)
    assert (room.admits(intruder), other.admits(intruder)) == (True, False)


def test_a_mailed_link_proves_the_email_so_later_courses_just_appear(site, room, mailbox):
    room.course.title = "Statics\r\nBcc: someone@example.org"
    site.session.commit()
    room.import_list("name,email,login\nInés,al@example.edu,\nBo,,bo")
    assert "Sending 1 invitation" in text_of(room.post("/mail-links"))
    room.post("/mail-links")
    site.run_tasks()
    (message,) = mailbox.messages
    assert (message["Bcc"], message.recipients) == (None, ["al@example.edu"])
    assert "Hello Inés" in message.get_content()

    browser, other = site.client(), Classroom(site)
    data = {"email": "al@example.edu", "password": NEW_PASSWORD}
    browser.post(mailbox.link_for("al@example.edu"), data=data)
    other.import_list("al@example.edu")
    assert other.row().user_id is None  # or the import would tell who has an account
    assert other.admits(browser)


def test_mail_that_is_put_off_is_sent_later_and_a_refusal_is_shown(clock, site, room, mailbox):
    room.import_list("al@example.edu")
    mailbox.answer_to_recipient = "451 Try later"
    room.post("/mail-links")
    site.run_tasks()
    assert "Mail delayed" in text_of(room.client.get(room.people))

    mailbox.answer_to_recipient = None
    clock.advance(minutes=2)
    site.sweep()
    site.run_tasks()
    assert site.client().get(mailbox.link_for("al@example.edu")).status_code == 200

    mailbox.answer_to_recipient = "550 No such mailbox"
    room.post("/mail-links")
    site.run_tasks()
    assert "550 No such mailbox" in text_of(room.client.get(f"{room.people}/{room.row().id}"))
