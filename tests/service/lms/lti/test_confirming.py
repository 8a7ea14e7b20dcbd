from fractions import Fraction

import pytest

from grader.service.assignments.accommodations import grant_extension, override_score
from grader.service.assignments.models import Extension
from grader.service.lms.models import Member
from tests.service.lms.lti.connected import Connected, press
from tests.support.pages import text_of


def confirm(connected, **choices):
    client = connected.site.client(connected.instructor)
    page = client.get(f"/lms-courses/{connected.lms_course.id}/members")
    ids = {member.subject: member.id for member in connected.all(Member)}
    return press(client, page, "Confirm", **{f"member-{ids[s]}": c for s, c in choices.items()})


def solve(connected, row):
    work = connected.site.open(row, connected.assignment)
    connected.site.submit(work, connected.site.right(work))


def test_a_match_by_email_waits_for_the_instructor(connected):
    row = connected.imported("A. Osei", email="ada@example.edu")
    ada = connected.lms.add("u1", name="Ada Osei", email="ada@example.edu")
    connected.sync()
    assert (connected.students(), connected.all(Member)[0].enrollment) == ([row], None)
    assert "1 student linked" in text_of(confirm(connected))
    assert connected.has_landed(connected.launch(ada))
    assert connected.students() == [row]


def test_the_instructor_can_call_someone_new_or_decide_later(connected):
    for subject, name in (("u1", "Ada Osei"), ("u2", "Bo Lind")):
        connected.imported(name, student_id=f"file-{subject}")
        connected.lms.add(subject, name=name, student_id=f"lms-{subject}")
    connected.sync()
    confirm(connected, u1="new", u2="")
    assert [row.student_id for row in connected.students()] == ["file-u1", "file-u2", "lms-u1"]
    assert [member.is_in_doubt for member in connected.all(Member)] == [False, True]


def test_work_done_while_in_doubt_moves_to_the_imported_row(any_site, moodle):
    connected = Connected(any_site, moodle)
    row = connected.imported("Ada Osei", email="ada@example.edu")
    second = any_site.assignment(connected.course, attempts=3)
    any_site.open(row, connected.assignment)
    ada = moodle.add("u1", name="Ada Osei")
    assert connected.has_landed(connected.launch(ada))
    interim = connected.students()[1]
    user = interim.user
    solve(connected, interim)
    override_score(any_site.session, None, second, interim, Fraction(3), "On paper")
    for holder, attempts in ((row, 1), (interim, 2)):
        grant_extension(any_site.session, None, second, holder, extra_attempts=attempts)
    any_site.session.commit()
    any_site.session.expunge(interim)

    confirm(connected)
    assert connected.students() == [row]
    assert row.user is user
    assert [any_site.points(row, each) for each in (connected.assignment, second)] == [10, 3]
    assert [(e.enrollment, e.extra_attempts) for e in connected.all(Extension)] == [(row, 2)]
    connected.work()
    assert moodle.shown(connected.column, "u1") == 10
    assert connected.has_landed(connected.launch(ada))


def test_two_rows_with_submissions_to_one_problem_are_not_joined(connected):
    row = connected.imported("Ada Osei", email="ada@example.edu")
    connected.launch(connected.lms.add("u1", name="Ada Osei"))
    for each in connected.students():
        solve(connected, each)
    assert "cannot be joined" in text_of(confirm(connected, u1=row.id))
    assert [connected.site.points(e, connected.assignment) for e in connected.students()] == [
        10,
        10,
    ]


@pytest.mark.parametrize("target", ["the same row twice", "staff", "another course"])
def test_a_choice_that_is_no_free_row_of_the_course_saves_nothing(connected, target):
    row = connected.imported("Ada Osei", email="ada@example.edu")
    for subject in ("u1", "u2"):
        connected.lms.add(subject, name="Ada Osei")
    connected.sync()
    outsider = connected.site.student(connected.site.course())
    other = {"staff": connected.instructor, "another course": outsider}.get(target, row)
    assert "Nothing was saved" in text_of(confirm(connected, u1=row.id, u2=other.id))
    assert [member.enrollment for member in connected.all(Member)] == [None, None]
