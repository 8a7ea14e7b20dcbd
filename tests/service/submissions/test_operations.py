from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from threading import Barrier

import pytest
from sqlalchemy import func, select

from grader.service.errors import Refused
from grader.service.submissions.models import IssuedVariant, Submission
from grader.service.submissions.operations import submit
from grader.service.submissions.standing import standing_of

DUE = datetime(2027, 3, 21, 4, 59, tzinfo=UTC)


def submissions(site):
    return site.session.scalar(select(func.count(Submission.id)))


def test_a_submission_keeps_what_was_typed_how_it_was_read_and_when(site, homework, clock):
    work = homework().work
    submission = site.reload(site.submit(work, {"AB": " 12 500 N (C)"}, grade=False))
    assert submission.typed == {"AB": " 12 500 N (C)"}
    assert submission.read["AB"]["value"] == -12.5
    assert submission.submitted_at == clock.now


def test_the_queue_hears_of_a_submission_only_once_it_is_committed(site, homework):
    work = homework().work
    submit(site.session, work.variant, {"AB": "1"})
    assert not site.published
    site.session.rollback()
    site.session.commit()
    assert not site.published
    site.submit(work, {"AB": "2"}, grade=False)
    assert len(site.published) == 1


@pytest.mark.parametrize("typed", [{}, {"AB": "5", "AC": "five-ish"}, {"AB": "5 m"}])
def test_an_empty_or_invalid_submission_is_held_back_whole(site, homework, typed):
    with pytest.raises(Refused, match=r"(?i)no attempt was used"):
        site.submit(homework().work, typed)
    assert submissions(site) == 0


@pytest.mark.parametrize(
    "again", [{"AB": "5", "AC": "2"}, {"AB": "5000 N", "AC": "4/2"}, {"AB": "5.0"}]
)
def test_answers_identical_to_an_earlier_attempt_use_none(site, homework, again):
    work = homework(attempts=2).work
    first = site.submit(work, {"AB": "5", "AC": "2"})
    site.submit(work, {"AB": "6", "AC": "3"})
    assert site.submit(work, again).id == first.id
    assert submissions(site) == 2


def test_no_submission_passes_the_limit(site, homework):
    made = homework(attempts=1)
    site.submit(made.work, site.wrong(made.work))
    with pytest.raises(Refused, match="no attempts left"):
        site.submit(made.work, site.right(made.work))
    assert made.points() == 0


@pytest.mark.parametrize("is_double_click", [True, False])
def test_twenty_tabs_get_one_last_attempt_between_them(any_site, is_double_click):
    site, tabs = any_site, 20
    course = site.course()
    work = site.open(site.student(course), site.assignment(course, attempts=1))
    start = Barrier(tabs)

    def send(tab):
        start.wait()
        with site.runtime.session() as session:
            variant = session.get(IssuedVariant, work.variant.id)
            try:
                receipt = submit(session, variant, {"AB": "1" if is_double_click else str(tab)})
            except Refused:
                return "refused"
            session.commit()
            return "repeat" if receipt.is_repeat else "taken"

    with ThreadPoolExecutor(tabs) as pool:
        outcomes = list(pool.map(send, range(tabs)))
    assert outcomes.count("taken") == submissions(site) == 1
    assert outcomes.count("repeat" if is_double_click else "refused") == tabs - 1


def test_the_time_that_counts_is_when_it_was_taken_not_when_it_was_graded(site, homework, clock):
    made = homework(due_at=DUE)
    clock.set(DUE + timedelta(seconds=30))
    site.submit(made.work, site.right(made.work), grade=False)
    clock.advance(hours=3)
    site.run_tasks()
    assert made.points() == 10


def test_a_closed_assignment_takes_nothing_and_says_when_it_closed(site, homework, clock):
    made = homework(due_at=DUE)
    clock.set(DUE + timedelta(minutes=1))
    with pytest.raises(Refused, match="closed on Sat 20 Mar 2027, 23:59 CDT"):
        site.submit(made.work, site.right(made.work))


def test_the_course_decimal_mark_is_kept_with_the_submission(site, homework):
    made = homework()
    with pytest.raises(Refused):
        site.submit(made.work, {"AB": "1,250"})
    made.course.decimal_mark = ","
    submission = site.submit(made.work, {"AB": "1,250"})
    assert (submission.read["AB"]["value"], submission.decimal_mark) == (1.25, ",")


def test_each_problem_has_its_own_attempts(site):
    course = site.course()
    student = site.student(course)
    assignment = site.assignment(course, [site.problem(), site.problem()], attempts=2)
    first, second = (site.open(student, assignment, number) for number in (1, 2))
    site.submit(first, site.wrong(first))
    assert [standing_of(site.session, work).attempts_left for work in (first, second)] == [1, 2]
