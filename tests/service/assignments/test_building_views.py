from datetime import UTC, datetime
from fractions import Fraction

import pytest
from sqlalchemy import select

from grader.service.assignments.lookup import assignments_of
from grader.service.assignments.models import Feedback
from grader.service.courses.models import AuditEntry, Role
from tests.support.pages import form_values, html, text_of
from tests.support.people import Classroom
from tests.support.problems import BRACKET, titled


@pytest.fixture
def made(site, homework):
    made = homework(titled("First"), titled("Second"))
    made.staff = site.client(site.instructor(made.course))
    made.base = f"/assignments/{made.assignment.id}"
    return made


def send(client, url, changes, form="main form"):
    """Fill in the page's form as it stands, with these changes."""
    form = html(client.get(url)).select_one(form)
    data = form_values(form) | changes
    return client.post(form.get("action", url), data=data, follow_redirects=True)


def arrange(made, changes):
    return send(made.staff, f"{made.base}/edit", changes, "form[action$=items]")


def order(site, assignment):
    items = site.reload(assignment).items
    return ["+".join(entry.version.title for entry in item.problems) for item in items]


def test_a_due_time_set_in_february_is_in_the_zone_that_holds_in_march(site, clock):
    course, version = site.course(time_zone="America/Chicago"), site.problem()
    data = {"title": "Homework 2", "due_at": "2027-03-20T23:59", "problem": version.problem_id}
    send(site.client(site.instructor(course)), f"/courses/{course.slug}/assignments/new", data)
    [assignment] = assignments_of(site.session, course.id)
    assert assignment.due_at == datetime(2027, 3, 21, 4, 59, tzinfo=UTC)
    student = site.student(course)
    clock.set(datetime(2027, 3, 20, 23, 59, 30, tzinfo=course.zone))
    assert "Homework 2 Due Sat 20 Mar 2027, 23:59 CDT" in text_of(
        site.client(student).get(f"/courses/{course.slug}")
    )
    work = site.open(student, assignment)
    site.submit(work, site.right(work))
    assert site.points(student, assignment) == 10


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"title": " homework "}, "already has an assignment called"),
        ({"due_at": "next week"}, "Enter a date and a time"),
        ({"attempts": "0"}, "between 1 and 1000"),
        ({"problem": "999"}, "not in this course's bank"),
        ({"problem": []}, "at least one problem"),
    ],
)
def test_a_new_assignment_that_is_refused_keeps_what_was_typed(site, made, changes, cause):
    data = {"title": "New", "due_at": "2027-03-20T23:59", "problem": "1"} | changes
    page = send(made.staff, f"/courses/{made.course.slug}/assignments/new", data)
    assert cause in text_of(page)
    kept = form_values(html(page).select_one("main form"))
    assert (kept["title"], kept["due_at"]) == ([data["title"].strip()], [data["due_at"]])
    assert len(assignments_of(site.session, made.course.id)) == 1


def test_a_draft_is_given_its_due_time_as_it_is_published(site, made):
    opens = datetime(2027, 3, 1, tzinfo=UTC)
    draft = site.assignment(made.course, is_published=False, opens_at=opens)

    def publish(due):
        url = f"/assignments/{draft.id}/edit"
        return text_of(send(made.staff, url, {"due_at": due}, "form[action$=publish]"))

    assert "Enter a date and a time" in publish("soon")
    assert "must come after the opening time" in publish("2027-02-20T23:59")
    assert not site.reload(draft).is_published
    assert "Published · 10 points · due Sat 20 Mar 2027, 23:59 CDT" in publish("2027-03-20T23:59")
    made.staff.post(f"/assignments/{draft.id}/publish")
    assert site.reload(draft).due_at == datetime(2027, 3, 21, 4, 59, tzinfo=UTC)


def test_a_title_holds_no_control_characters(site, made):
    send(made.staff, f"{made.base}/settings", {"title": "Week\x1b 1\u202e"})
    assert site.reload(made.assignment).title == "Week 1"


def test_the_first_page_says_what_a_new_course_still_lacks(site):
    room = Classroom(site)

    def first_page():
        return text_of(room.client.get(f"/courses/{room.course.slug}"))

    assert "no students yet. Import a class list" in first_page()
    room.import_list("Jordan Lee <jlee@example.edu>")
    assert "has joined yet" in first_page()
    site.student(room.course)
    assert "student" not in first_page()


def test_only_checked_problems_of_this_course_or_the_bank_can_be_assigned(site, made):
    theirs, unchecked = site.problem(course=site.course()), site.problem(course=made.course)
    unchecked.is_checked = False
    site.session.commit()
    for version in (theirs, unchecked):
        page = send(made.staff, f"{made.base}/add-problems", {"problem": version.problem_id})
        assert "not in this course's bank" in text_of(page)
    assert order(site, made.assignment) == ["First", "Second"]


def test_saving_the_rules_unchanged_changes_nothing(site, made):
    entries = len(site.session.scalars(select(AuditEntry)).all())
    assert "Saved." in text_of(send(made.staff, f"{made.base}/settings", {}))
    assert len(site.session.scalars(select(AuditEntry)).all()) == entries


def test_the_rules_are_saved_exactly_and_audited(site, made):
    changes = {
        "due_at": "2027-03-20T23:59",
        "late_until": "2027-03-22T23:59",
        "late_credit": "62,5",
        "tolerance": "2%",
        "attempts": "",
        "feedback": "hints",
    }
    send(made.staff, f"{made.base}/settings", changes)
    saved = site.reload(made.assignment)
    assert (saved.late_credit, saved.tolerance) == (Fraction(5, 8), Fraction(1, 50))
    assert (saved.attempts, saved.feedback) == (None, Feedback.HINTS)
    entry = site.session.scalar(select(AuditEntry).order_by(AuditEntry.id.desc()))
    assert "due time from none to Sat 20 Mar 2027, 23:59 CDT" in entry.summary


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"opens_at": "2027-03-21T00:00", "due_at": "2027-03-20T23:59"}, "after the opening"),
        ({"late_until": "2027-03-21T00:00"}, "needs a due time"),
        ({"late_until": "2027-03-19T00:00", "due_at": "2027-03-20T23:59"}, "must end after"),
        ({"late_credit": "150"}, "from 0 to 100"),
        ({"sign_credit": ""}, "Enter a percentage"),
        ({"sign_credit": " "}, "Enter a percentage"),
        ({"feedback": "all"}, "Invalid Choice"),
    ],
)
def test_rules_that_make_no_sense_are_refused_with_the_cause(made, changes, cause):
    assert cause in text_of(send(made.staff, f"{made.base}/settings", changes))


def test_moving_an_item_saves_the_points_typed_and_keeps_the_work(site, made):
    first, second = made.assignment.items
    site.submit(made.work, site.right(made.work))
    page = arrange(made, {f"item-{first.id}-points": "2.5", "up": second.id})
    assert order(site, made.assignment) == ["Second", "First"]
    assert "1 score changed" in text_of(page)
    assert made.points() == Fraction(5, 2)
    assert site.open(made.student, made.assignment, 2).id == made.work.id


@pytest.mark.parametrize("points", ["-1", "", "nan", "1e400"])
def test_points_must_be_a_plain_number(site, made, points):
    page = arrange(made, {f"item-{made.assignment.items[0].id}-points": points})
    assert html(page).select(".field-error")
    assert site.reload(made.assignment).possible == 20


def test_a_removed_problem_stops_counting_and_can_be_put_back(site, made):
    site.submit(made.work, site.right(made.work))
    arrange(made, {"remove": made.work.item_id})
    assert (order(site, made.assignment), made.points()) == (["Second"], None)
    arrange(made, {"put_back": made.work.item_id})
    assert (order(site, made.assignment), made.points()) == (["Second", "First"], 10)


def test_a_pool_is_built_and_cannot_give_more_than_it_holds(site, made):
    ids = [site.problem(titled(title, BRACKET)).problem_id for title in "ABC"]
    add = f"{made.base}/add-problems"
    assert "cannot give" in text_of(send(made.staff, add, {"problem": ids[:2], "pick": "3"}))
    send(made.staff, add, {"problem": ids[:2], "pick": "2"})
    pool = site.reload(made.assignment).items[2]
    assert "Lower that number" in text_of(arrange(made, {"take_out": pool.problems[0].id}))
    send(made.staff, f"{add}?pool={pool.id}", {"problem": ids})
    arrange(made, {"take_out": pool.problems[0].id})
    assert (order(site, made.assignment)[2], made.assignment.possible) == ("B+C", 40)


def test_an_assignment_with_students_work_cannot_be_deleted(site, made):
    site.submit(made.work, {"AB": "1"})
    unused = site.assignment(made.course)
    site.open(made.student, unused)
    page = made.staff.post(f"{made.base}/delete", follow_redirects=True)
    assert "Unpublish it instead" in text_of(page)
    made.staff.post(f"/assignments/{unused.id}/delete")
    assert assignments_of(site.session, made.course.id) == [made.assignment]


def test_staff_preview_a_draft_as_a_student_and_can_start_again(site, clock):
    course = site.course()
    assistant = site.member(course, Role.ASSISTANT)
    draft = site.assignment(course, is_published=False, attempts=1, due_at=clock.now)
    clock.advance(days=1)
    client, base = site.client(assistant), f"/assignments/{draft.id}"
    work = site.open(assistant, draft)
    site.submit(work, site.right(work))
    assert "All correct" in text_of(client.get(base))
    assert "Not started" in text_of(client.post(f"{base}/restart-preview", follow_redirects=True))
    assert site.client(site.student(course)).get(base).status_code == 404
    assert "Save points" not in text_of(client.get(f"{base}/edit"))
    assert client.post(f"{base}/publish").status_code == 403
