import csv
import io
from datetime import UTC, datetime, timedelta
from fractions import Fraction

import pytest

from grader.service.assignments import accommodations
from grader.service.assignments.operations import change_settings, weigh_items
from grader.service.courses.models import Status
from grader.service.submissions import scores
from grader.service.submissions.scores import rescore, rescore_students
from tests.support.pages import html

DUE = datetime(2027, 3, 1, 5, 59, tzinfo=UTC)
DAY = timedelta(days=1)


@pytest.fixture
def heard(monkeypatch):
    changes = []
    monkeypatch.setattr(scores, "_listeners", [])
    scores.on_score_change(lambda session, new: changes.extend(new))
    return changes


def exported(site, course, title):
    response = site.client(site.instructor(course)).get(f"/courses/{course.slug}/gradebook.csv")
    rows = csv.DictReader(io.StringIO(response.data.decode("utf-8-sig")))
    return {row["email"]: row[title] for row in rows}


def test_late_credit_is_the_same_on_the_screen_and_in_the_export(site, homework, clock):
    made = homework(due_at=DUE, late_until=DUE + 2 * DAY, late_credit=Fraction(1, 3))
    site.submit(made.work, {"AB": site.right(made.work)["AB"]})
    clock.set(DUE + DAY)
    site.submit(made.work, site.right(made.work))
    assert made.points() == Fraction(20, 3)
    page = html(site.client(made.student).get(f"/assignments/{made.assignment.id}"))
    assert page.select_one("#score strong").text == "6.67"
    assert exported(site, made.course, "Homework") == {made.student.email: "6.67"}


def test_not_started_is_blank_even_if_opened_and_wrong_is_zero(site, homework):
    made = homework()
    absent, wrong = site.student(made.course), site.student(made.course)
    site.submit(site.open(wrong, made.assignment), {"AB": "1234"})
    expected = {made.student.email: "", absent.email: "", wrong.email: "0"}
    assert exported(site, made.course, "Homework") == expected


def test_missing_work_becomes_zero_only_after_each_students_own_deadline(site, homework, clock):
    made = homework(due_at=DUE, missing_is_zero=True)
    assignment, extended, excused = made.assignment, *(site.student(made.course) for _ in "ab")
    accommodations.grant_extension(site.session, None, assignment, extended, due_at=DUE + 2 * DAY)
    accommodations.set_excused(site.session, None, assignment, excused, True)
    site.session.commit()

    def points_at(time):
        clock.set(time)
        site.sweep()
        return [site.points(each, assignment) for each in (made.student, extended, excused)]

    assert points_at(DUE + timedelta(seconds=59)) == [None, None, None]
    assert points_at(DUE + DAY) == [0, None, None]
    assert points_at(DUE + 3 * DAY) == [0, 0, None]
    change_settings(site.session, None, assignment, missing_is_zero=False)
    site.session.commit()
    assert points_at(DUE + 3 * DAY) == [None, None, None]


def test_listeners_hear_each_change_once_and_a_second_rescore_is_silent(site, homework, heard):
    made = homework()
    right = site.right(made.work)
    for typed in ({"AB": right["AB"]}, {"AC": "1234"}, right):
        site.submit(made.work, typed)
    assert rescore(site.session, made.assignment) == []
    assert [(each.before, each.after, each.possible) for each in heard] == [
        (None, 5, 10),
        (5, 10, 10),
    ]


def test_a_listener_is_in_the_transaction_that_stores_the_score(site, homework, heard):
    made = homework()

    @scores.on_score_change
    def fail(session, changes):
        raise RuntimeError("The outbox could not be written.")

    submission = site.submit(made.work, site.right(made.work))
    assert made.points() is None
    assert site.reload(submission).is_pending


def test_a_staff_preview_is_no_news_to_listeners(site, homework, heard):
    made = homework()
    work = site.open(site.instructor(made.course), made.assignment)
    site.submit(work, site.right(work))
    assert heard == []


def test_new_points_change_the_scores_already_earned(site, homework, heard):
    made = homework()
    site.submit(made.work, site.right(made.work))
    weigh_items(site.session, None, made.assignment, {made.assignment.items[0]: (Fraction(4), 1)})
    assert (heard[-1].after, heard[-1].possible) == (4, 4)


def test_moving_into_a_section_brings_its_extension(site, homework, clock):
    made = homework(due_at=DUE, late_until=DUE + 2 * DAY)
    section = site.section(made.course, "B")
    accommodations.grant_extension(site.session, None, made.assignment, section, due_at=DUE + DAY)
    clock.set(DUE + DAY)
    site.submit(made.work, site.right(made.work))
    assert made.points() == 5
    made.student.section = section
    rescore_students(site.session, made.course.id, [made.student.id])
    site.session.commit()
    assert made.points() == 10


def test_a_dropped_student_keeps_their_score(site, homework):
    made = homework()
    site.submit(made.work, site.right(made.work))
    made.student.status = Status.DROPPED
    rescore(site.session, made.assignment)
    site.session.commit()
    assert made.points() == 10


def test_rescoring_a_class_reads_with_as_many_queries_as_rescoring_one(site, homework):
    made = homework()

    def queries():
        with site.queries() as statements:
            rescore(site.session, made.assignment)
        site.session.commit()
        return len(statements)

    site.submit(made.work, {"AB": "1"})
    for_one = queries()
    for _ in range(4):
        site.submit(site.open(site.student(made.course), made.assignment), {"AB": "1"})
    assert queries() == for_one
