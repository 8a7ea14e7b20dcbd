from datetime import UTC, datetime, timedelta
from fractions import Fraction

import pytest
from sqlalchemy import select

from grader.service.assignments.accommodations import (
    grant_extension,
    override_score,
    set_excused,
    withdraw_extension,
)
from grader.service.assignments.lookup import terms_for
from grader.service.courses.models import AuditEntry
from grader.service.errors import Refused
from grader.service.submissions.scores import rescore
from tests.support.pages import text_of

DUE = datetime(2027, 2, 6, 5, 59, tzinfo=UTC)
DAY = timedelta(days=1)


def last_audit(site):
    return site.session.scalar(select(AuditEntry).order_by(AuditEntry.id.desc()))


def test_an_extension_granted_afterwards_lifts_the_late_penalty(site, homework, clock):
    made = homework(due_at=DUE, late_until=DUE + 2 * DAY)
    clock.set(DUE + DAY)
    site.submit(made.work, site.right(made.work))
    actor = site.instructor(made.course).user
    extension = grant_extension(
        site.session, actor, made.assignment, made.student, due_at=DUE + DAY, reason="Illness"
    )
    site.session.commit()
    assert made.points() == 10
    entry = last_audit(site)
    assert (entry.actor, entry.enrollment) == (actor, made.student)
    assert "until Sat 6 Feb 2027, 23:59 CST in Homework. Reason: Illness" in entry.summary
    withdraw_extension(site.session, actor, extension)
    site.session.commit()
    assert (made.points(), last_audit(site).action) == (5, "extension.withdraw")


def test_an_extension_reaches_its_holder_and_nobody_else(site, homework):
    made = homework(due_at=DUE, attempts=2)
    section = site.section(made.course, "A")
    in_section, outside = site.student(made.course, section), site.student(made.course)
    grant_extension(site.session, None, made.assignment, section, due_at=DUE + DAY)
    grant_extension(site.session, None, made.assignment, made.student, extra_attempts=9)
    grant_extension(site.session, None, made.assignment, made.student, extra_attempts=1)
    people = (made.student, in_section, outside)
    terms = [terms_for(site.session, made.assignment, each) for each in people]
    assert [(each.due_at, each.attempts) for each in terms] == [(DUE, 3), (DUE + DAY, 2), (DUE, 2)]


def test_a_student_reads_their_own_deadline_and_late_policy(site, homework, clock):
    made = homework(due_at=DUE, late_until=DUE + 2 * DAY, attempts=3)
    grant_extension(
        site.session, None, made.assignment, made.student, due_at=DUE + DAY, extra_attempts=1
    )
    text = text_of(site.client(made.student).get(f"/assignments/{made.assignment.id}"))
    assert "Extended to Sat 6 Feb 2027, 23:59 CST, in 5 days" in text
    assert "Accepted until Mon 8 Feb 2027, 23:59 CST. What you gain late counts 50%" in text
    assert "4 attempts for each problem" in text


@pytest.mark.parametrize(
    ("extension", "cause"),
    [
        ({}, "Give a later due time"),
        ({"due_at": DUE - DAY}, "must end after"),
        ({"extra_attempts": -1}, "cannot take attempts away"),
        ({"extra_attempts": 1}, "unlimited"),
    ],
)
def test_an_extension_that_would_not_help_is_refused(site, homework, extension, cause):
    made = homework(due_at=DUE)
    with pytest.raises(Refused, match=cause):
        grant_extension(site.session, None, made.assignment, made.student, **extension)


def test_nothing_can_be_granted_to_a_student_of_another_course(site, homework):
    made, stranger = homework(attempts=1), site.student(site.course())
    with pytest.raises(Refused, match="not in this course"):
        grant_extension(site.session, None, made.assignment, stranger, extra_attempts=1)
    with pytest.raises(Refused, match="not in this course"):
        set_excused(site.session, None, made.assignment, stranger, True)


def test_an_override_needs_a_reason_and_survives_new_work_and_rescoring(site, homework):
    made = homework()
    with pytest.raises(Refused, match="reason"):
        override_score(site.session, None, made.assignment, made.student, Fraction(7), " ")
    override_score(site.session, None, made.assignment, made.student, Fraction(7), "On paper")
    assert "from blank to 7" in last_audit(site).summary
    site.submit(made.work, site.right(made.work))
    assert rescore(site.session, made.assignment) == []
    assert made.points() == 7
    override_score(site.session, None, made.assignment, made.student, None)
    site.session.commit()
    assert made.points() == 10


def test_an_excusal_blanks_the_score_until_it_is_ended(site, homework):
    made = homework()
    site.submit(made.work, site.right(made.work))
    for is_excused, points in ((True, None), (False, 10)):
        set_excused(site.session, None, made.assignment, made.student, is_excused)
        page = site.client(made.student).get(f"/courses/{made.course.slug}")
        assert (made.points(), "Excused" in text_of(page)) == (points, is_excused)
