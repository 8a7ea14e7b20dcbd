from concurrent.futures import ThreadPoolExecutor

import pytest

from grader.service.accounts.models import LoginSession, User
from grader.service.accounts.second_step import new_secret
from grader.service.courses.models import Enrollment, Role, Status
from grader.service.lms.models import Member
from tests.service.lms.lti.connected import Connected, press
from tests.support.pages import text_of
from tests.support.site import PASSWORD


def logged_in(connected):
    return [login.user for login in connected.all(LoginSession)]


def test_a_student_lands_in_the_assignment_enrolled_and_is_the_same_next_time(site, platform):
    connected = Connected(site, platform)
    ada = platform.add("u1", name="Ada Osei", email="Ada@example.edu", student_id="007")
    for _ in range(2):
        assert connected.has_landed(connected.launch(ada))
    [row] = connected.students()
    assert (row.name, row.email, row.student_id) == ("Ada Osei", "ada@example.edu", "007")
    assert logged_in(connected) == [row.user, row.user]


def test_an_anonymous_student_gets_their_name_once_the_lms_gives_it(connected):
    ada = connected.lms.add("u1")
    assert connected.has_landed(connected.launch(ada))
    ada.name = "Ada Osei"
    connected.launch(ada)
    [row] = connected.students()
    assert row.name == row.user.name == "Ada Osei"


@pytest.mark.parametrize("identifier", [{"student_id": "007"}, {"username": "AOsei"}])
def test_a_signed_id_or_login_finds_the_imported_row(site, canvas, identifier):
    connected = Connected(site, canvas)
    row = connected.imported("Osei, Ada", student_id="007", username="aosei")
    assert connected.has_landed(connected.launch(canvas.add("u1", name="Ada", **identifier)))
    assert connected.students() == [row]
    assert logged_in(connected) == [row.user]


def test_a_student_of_this_course_alone_keeps_the_account_that_they_have(connected):
    row = connected.site.student(connected.course, student_id="007")
    user = row.user
    assert connected.has_landed(connected.launch(connected.lms.add("u1", student_id="007")))
    assert logged_in(connected) == [user]


def test_an_email_claim_opens_no_account(connected):
    owner = connected.site.user(is_admin=True)
    claimant = connected.lms.add("u1", email=owner.email, username=owner.username)
    assert connected.has_landed(connected.launch(claimant))
    assert logged_in(connected) != [owner]


def test_a_row_that_is_linked_cannot_be_claimed_by_another_subject(connected):
    row = connected.imported("Ada Osei", student_id="007")
    connected.launch(connected.lms.add("u1", student_id="007"))
    connected.launch(connected.lms.add("u2", student_id="007"))
    first, second = logged_in(connected)
    assert first is row.user and second is not first


@pytest.mark.parametrize("reach", ["another course", "administrator"])
def test_an_account_that_reaches_further_needs_its_password_once(connected, reach):
    site, client = connected.site, connected.site.client()
    user = site.user(is_admin=reach == "administrator")
    site.student(connected.course, user=user, student_id="007")
    if reach == "another course":
        site.student(site.course(), user=user)
    ada = connected.lms.add("u1", student_id="007")
    page = connected.launch(ada, client)
    assert "I have no account" not in page.text
    page = press(client, page, "Log in", email=user.email, password="wrong")
    assert "do not match" in text_of(page)
    assert logged_in(connected) == []
    assert connected.has_landed(press(client, page, "Log in", email=user.email, password=PASSWORD))
    assert connected.has_landed(connected.launch(ada))
    assert logged_in(connected) == [user, user]


def test_a_match_in_one_course_never_follows_the_person_into_another(connected):
    row = connected.site.student(connected.course, student_id="007")
    ada = connected.lms.add("u1", student_id="007")
    connected.launch(ada)
    connected.course = connected.site.course()
    connected.connect("context-2")
    connected.lms.context = {"id": "context-2"}
    connected.launch(ada, column=None)
    assert connected.students()[0].user is not row.user


def test_a_student_who_only_looks_like_one_with_an_account_can_say_that_they_are_not(connected):
    row = connected.site.student(connected.course, name="Ada Osei")
    client = connected.site.client()
    page = connected.launch(connected.lms.add("u1", name="Ada Osei", email=row.email), client)
    assert connected.has_landed(press(client, page, "I have no account"))
    assert logged_in(connected) != [row.user]
    assert connected.all(Member)[0].is_in_doubt


def test_a_staff_account_is_never_opened_by_a_match(connected):
    teacher = connected.instructor
    page = connected.launch(connected.lms.add("t", username=teacher.username, role="Instructor"))
    assert "Connect your account" in text_of(page)
    connected.launch(connected.lms.add("u1", username=teacher.username))
    assert teacher.user not in logged_in(connected)


def test_an_assistant_takes_the_staff_row_that_awaits_them(site, canvas):
    connected = Connected(site, canvas)
    row = connected.imported("Tom", username="tom", role=Role.ASSISTANT)
    connected.launch(canvas.add("u1", name="Tom", username="tom", role="TeachingAssistant"))
    assert connected.all(Enrollment, name="Tom") == [row]
    assert logged_in(connected) == [row.user]


def test_an_account_with_two_step_login_needs_its_code_too(connected):
    user = connected.site.student(connected.course, student_id="007").user
    user.code_secret = new_secret()
    connected.session.commit()
    client = connected.site.client()
    page = connected.launch(connected.lms.add("u1", student_id="007"), client)
    page = press(client, page, "Log in", email=user.email, password=PASSWORD)
    assert "Connect your account" in text_of(page)
    assert logged_in(connected) == []


def test_a_role_follows_the_lms(site, canvas):
    connected = Connected(site, canvas)
    member = canvas.add("u1", name="Tom", role="TeachingAssistant")
    connected.launch(member)
    [row] = connected.all(Enrollment, name="Tom")
    assert row.role is Role.ASSISTANT
    member.role = "Learner"
    connected.launch(member)
    assert site.reload(row).role is Role.STUDENT


def test_a_student_whom_the_instructor_dropped_stays_out(connected):
    ada = connected.lms.add("u1", name="Ada")
    connected.launch(ada)
    connected.students()[0].status = Status.DROPPED
    connected.session.commit()
    connected.sync()
    assert "no longer in this course" in text_of(connected.launch(ada))


@pytest.mark.parametrize("is_synced", [False, True])
def test_first_launches_at_the_same_moment_make_one_student(any_site, moodle, is_synced):
    connected = Connected(any_site, moodle)
    ada, users = moodle.add("u1", name="Ada"), len(connected.all(User))
    if is_synced:
        connected.sync()
    clients = [any_site.client() for _ in range(4)]
    begun = [connected.begin(client, ada) for client in clients]
    with ThreadPoolExecutor(4) as pool:
        assert all(map(connected.has_landed, pool.map(connected.finish, clients, begun)))
    assert (len(connected.students()), len(connected.all(User))) == (1, users + 1)
