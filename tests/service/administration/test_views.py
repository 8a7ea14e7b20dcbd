import json

from sqlalchemy import select

from grader.service.assignments.accommodations import override_score
from grader.service.courses.models import AuditEntry
from grader.service.database import Base
from tests.support.pages import text_of
from tests.support.people import NEW_PASSWORD, Classroom, link_on, logged_in
from tests.support.site import PASSWORD


def everything_stored(site):
    site.session.rollback()
    tables = Base.metadata.sorted_tables
    return str([site.session.execute(select(table)).all() for table in tables])


def class_with_work(site):
    room = Classroom(site)
    room.invite("zelda@example.edu")
    room.import_list("name,email,id\nZelda Quux,zelda@example.edu,00777123")
    zelda, classmate = room.row(), site.student(room.course, name="Class Mate")
    assignment = site.assignment(room.course)
    for student in (zelda, classmate):
        work = site.open(student, assignment)
        site.submit(work, site.right(work))
    override_score(site.session, room.instructor.user, assignment, zelda, 9, "Zelda was ill")
    site.session.commit()
    return zelda, classmate, assignment


def test_an_invited_instructor_sets_a_password_and_creates_a_course(site):
    admin, browser = site.client(site.user(is_admin=True)), site.client()
    page = admin.post("/admin/new-instructor", data={"name": "Ada", "email": "ada@example.edu"})
    browser.post(link_on(page), data={"password": NEW_PASSWORD})
    made = browser.post("/new-course", data={"title": "Statics", "time_zone": "UTC"})
    assert made.location == "/courses/statics"


def test_an_export_holds_the_persons_work_but_no_secret_and_nobody_else(any_site):
    zelda, *_ = class_with_work(any_site)
    admin = any_site.client(any_site.user(is_admin=True))
    response = admin.get(f"/admin/accounts/{zelda.user_id}/data.json")
    records = json.loads(response.data)["records"]
    assert records["enrollments"][0]["student_id"] == "00777123"
    assert (len(records["submissions"]), records["scores"][0]["points"]) == (1, "9")
    assert records["marks"][0]["verdict"] == "correct"
    assert "argon2" not in response.text and "Class Mate" not in response.text


def test_erasing_leaves_no_trace_of_the_person_and_touches_nobody_else(any_site):
    zelda, classmate, assignment = class_with_work(any_site)
    Classroom(any_site).import_list("Zelda Quux <zelda@example.edu>")
    admin = any_site.client(any_site.user(is_admin=True))
    path = f"/admin/accounts/{zelda.user_id}/erase"

    admin.post(path, data={"current_password": "wrong"})
    assert "Zelda" in everything_stored(any_site)
    admin.post(path, data={"current_password": PASSWORD})
    stored = everything_stored(any_site).lower()
    assert not any(trace in stored for trace in ("zelda", "some one", "00777123"))
    assert any_site.points(classmate, assignment) == 10


def test_someone_who_never_made_an_account_is_found_and_erased(site):
    room, admin = Classroom(site), site.client(site.user(is_admin=True))
    room.import_list("name,id\nZelda Quux,007")
    assert "Zelda Quux" in text_of(admin.get("/admin?q=zelda"))
    assert "Nobody matches" in text_of(admin.get("/admin?q=%25"))
    admin.post(f"/admin/rows/{room.row().id}/erase", data={"current_password": PASSWORD})
    assert "Zelda" not in everything_stored(site)


def test_an_administrator_cannot_erase_or_demote_themselves(site):
    user = site.user(is_admin=True)
    admin, path = site.client(user), f"/admin/accounts/{user.id}"
    admin.post(f"{path}/erase", data={"current_password": PASSWORD})
    admin.post(path, data={"name": "Al", "email": user.email})
    assert site.reload(user).is_admin


def test_an_account_gets_a_new_email_unless_another_has_it(site):
    user, other = site.user(), site.user(is_admin=True)
    admin, path = site.client(other), f"/admin/accounts/{user.id}"
    assert "Another account" in text_of(admin.post(path, data={"name": "A", "email": other.email}))
    admin.post(path, data={"name": "A", "email": "New@example.edu"})
    assert logged_in(site, "new@example.edu", PASSWORD)


def test_locking_out_ends_sessions_and_the_password(site):
    user, admin = site.user(), site.client(site.user(is_admin=True))
    thief = site.client(user)
    link = link_on(admin.post(f"/admin/accounts/{user.id}/link", data={"lock_out": "1"}))
    assert thief.get("/account").status_code == 302
    assert not logged_in(site, user.email, PASSWORD)
    assert site.client().get(link).status_code == 200


def test_an_administrator_enters_a_course_only_on_its_record(site):
    room, admin = Classroom(site), site.client(site.user(is_admin=True))
    assert not room.admits(admin)
    admin.post(f"/admin/courses/{room.course.slug}/join")
    assert room.admits(admin)
    assert "an administrator, joined" in site.session.scalar(select(AuditEntry.summary))


def test_an_unattended_browser_changes_no_account_and_gives_out_no_link_or_data(site, clock):
    user, admin = site.user(), site.client(site.user(is_admin=True))
    course, path = site.course(), f"/admin/accounts/{user.id}"
    before = everything_stored(site)
    clock.advance(minutes=31)
    data = {"name": "Al", "email": "thief@example.edu", "is_admin": "y", "lock_out": "1"}
    replies = [
        admin.post(each, data=data) for each in (path, f"{path}/link", "/admin/new-instructor")
    ]
    replies += [admin.get(f"{path}/data.json"), admin.post(f"/admin/courses/{course.slug}/join")]
    assert all(reply.location.startswith("/account/confirm?next=") for reply in replies)
    assert everything_stored(site) == before
    assert admin.post(replies[1].location, data={"current_password": PASSWORD}).location == path
    assert link_on(admin.post(f"{path}/link"))
