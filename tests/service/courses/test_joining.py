from dataclasses import replace

from sqlalchemy import select

from grader.service.accounts.models import User
from grader.service.courses.models import Status
from tests.spreadsheets import sample
from tests.support.pages import form_values, html, text_of
from tests.support.people import Classroom, logged_in
from tests.support.site import PASSWORD


def let_in_as_suggested(room):
    form = html(room.client.get(room.people)).select_one("form[action$=confirm]")
    return room.post("/confirm", **form_values(form))


def test_a_newcomer_waits_and_is_then_linked_to_their_row_not_listed_twice(any_site):
    room = Classroom(any_site)
    room.import_list(sample("canvas_gradebook.csv"))
    browser, _ = room.join_by_code("jo@example.org", "Jo", student_id="418276")
    assert not room.admits(browser)
    assert (
        "jo@example.org" not in room.client.get(f"/courses/{room.course.slug}/gradebook.csv").text
    )

    assert "People (1 waiting)" in text_of(room.client.get(f"/courses/{room.course.slug}"))
    let_in_as_suggested(room)
    assert room.admits(browser)
    assert len(room.rows()) == 8
    assert room.row(email="jo@example.org").username == "jlee14"
    assert logged_in(any_site, "jlee14")
    assert logged_in(any_site, "jo@example.org")


def test_the_instructor_is_warned_while_links_would_lead_to_this_computer_alone(site, room):
    assert "this computer alone" in text_of(room.client.get(room.people))
    site.runtime.settings = replace(site.settings, public_url="http://grader.example.edu")
    assert "this computer alone" not in text_of(room.client.get(room.people))


def test_no_row_is_suggested_between_namesakes_or_where_it_is_taken_or_staffs(site, room):
    room.import_list(sample("canvas_gradebook.csv"))
    room.join_by_code("jo@example.org", "Jordan Lee")
    room.join_by_code(site.student(room.course).email)
    room.join_by_code(room.instructor.email)
    assert "Let in 0 people" in text_of(let_in_as_suggested(room))


def test_a_newcomer_who_is_on_no_roster_is_added_and_a_later_import_finds_them(room):
    browser, _ = room.join_by_code("imunoz@example.edu")
    let_in_as_suggested(room)
    assert "7 added, 1 changed" in text_of(room.import_list(sample("moodle_grades.csv")))
    assert room.admits(browser)


def test_two_newcomers_cannot_both_be_given_one_row(room):
    room.import_list("name,id\nAl,1")
    room.join_by_code("a@example.org", student_id="1")
    room.join_by_code("b@example.org", student_id="1")
    assert "2 people are linked to Al" in text_of(let_in_as_suggested(room))
    assert room.row(name="Al").user_id is None


def test_two_newcomers_with_one_student_id_are_not_both_added(room):
    room.join_by_code("a@example.org", student_id="1")
    room.join_by_code("b@example.org", student_id="1")
    assert "with the same email, username or student id" in text_of(let_in_as_suggested(room))


def test_a_newcomer_who_still_waits_can_reset_their_password(site, room, mailbox):
    room.join_by_code("al@example.edu")
    site.client().post("/reset", data={"email": "al@example.edu"})
    site.sweep()
    site.run_tasks()
    site.client().post(mailbox.link_for("al@example.edu"), data={"password": PASSWORD})
    assert logged_in(site, "al@example.edu", PASSWORD)


def test_signing_up_reveals_no_account_and_opens_none(site, room):
    other = Classroom(site)
    victim = site.student(other.course)
    intruder, taken = room.join_by_code(victim.email)
    _, free = room.join_by_code("nobody@example.edu")
    assert text_of(taken) == text_of(free)
    assert logged_in(site, victim.email) and logged_in(site, "nobody@example.edu")
    assert not other.admits(intruder)
    assert other.admits(logged_in(site, victim.email, PASSWORD))


def test_logging_in_to_a_claim_buys_no_more_guesses_at_the_owners_password(site, room):
    victim = site.user()
    room.join_by_code(victim.email)
    for _ in range(2):
        assert logged_in(site, victim.email)
        for _ in range(5):
            site.client().post("/login", data={"email": victim.email, "password": "wrong"})
    assert not logged_in(site, victim.email, PASSWORD)


def test_turning_a_newcomer_away_leaves_no_account(site, room):
    room.join_by_code("al@example.edu")
    room.post(f"/{room.row().id}/remove")
    assert site.session.scalars(select(User.id)).all() == [room.instructor.user_id]


def test_a_code_is_read_loosely_and_stops_working_when_replaced(site, room):
    room.post("/join-code")
    code = site.reload(room.course).join_code
    typed = {"code": f" {code[:4]}-{code[4:]} ".lower()}
    assert site.client().post("/join", data=typed).location == f"/join/{code}"
    room.post("/join-code")
    assert "No course has that code" in text_of(site.client().post("/join", data=typed))
    room.post("/join-code", off="1")
    assert site.client().get("/join/-").status_code == 404


def test_the_code_does_not_undo_a_drop(site, room):
    student = site.student(room.course, status=Status.DROPPED)
    _, page = room.join_by_code(student.email, password=PASSWORD)
    assert "You were dropped" in text_of(page)
    assert room.row().status is Status.DROPPED
