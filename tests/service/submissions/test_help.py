"""Diagnosis, partial credit, hints, solutions and practice, as a student meets them."""

from datetime import timedelta
from fractions import Fraction

import pytest

from grader.service.assignments import accommodations
from grader.service.assignments.models import Feedback, Solutions
from grader.service.submissions.models import Work
from tests.support.pages import answer_boxes, form_values, html, text_of, verdicts
from tests.support.problems import CHOICE


def can_see_solution(site, made):
    client = site.client(made.student)
    is_offered = "See the worked solution" in text_of(client.get(made.url))
    page = client.post(f"{made.url}/solution", follow_redirects=True)
    assert page.status_code == (200 if is_offered else 403)
    return is_offered


def practise(site, made):
    page = site.client(made.student).post(f"{made.url}/practice", follow_redirects=True)
    work = site.session.get(Work, int(page.request.path.rpartition("/")[2]))
    return (work if work.is_practice else None), page


@pytest.mark.parametrize("feedback", Feedback)
def test_the_mistake_is_always_stored_and_shown_where_the_instructor_allows(
    site, homework, feedback
):
    made = homework(feedback=feedback)
    [mark] = site.submit(made.work, {"AB": site.right(made.work, -1)["AB"]}).marks
    assert mark.diagnosis == "sign"
    is_shown = mark.advice in text_of(site.client(made.student).get(made.url))
    assert is_shown == (feedback is not Feedback.VERDICT)


@pytest.mark.parametrize(("settings", "points"), [({}, 0), ({"sign_credit": Fraction(1, 5)}, 1)])
def test_a_wrong_sign_earns_what_the_instructor_says(site, homework, settings, points):
    made = homework(**settings)
    site.submit(made.work, {"AB": site.right(made.work, -1)["AB"]})
    assert made.points() == points


@pytest.mark.parametrize("attempts", [[("AB", "AC")], [("AB",), ("AC",)]])
def test_right_working_from_a_wrong_answer_earns_half(site, homework, attempts):
    made = homework()
    consistent = site.right(made.work, 1.37)
    for names in attempts:
        site.submit(made.work, {name: consistent[name] for name in names})
    assert made.points() == Fraction(5, 2)
    assert "partial credit" in text_of(site.client(made.student).get(made.url))


@pytest.mark.parametrize("value", ["0", "777"])
def test_one_value_in_every_box_earns_nothing(site, homework, value):
    made = homework()
    site.submit(made.work, {"AB": value, "AC": value})
    assert made.points() == 0


def test_hints_come_one_at_a_time_and_keep_what_is_typed(site, homework):
    made = homework(feedback=Feedback.HINTS)
    client = site.client(made.student)
    assert not html(client.get(made.url)).select("#hints li")
    for asked, shown in ((1, 1), (1, 1), (3, 1), (2, 2)):
        data = {"hint": asked, "answer-AB": "12"}
        page = html(client.post(f"{made.url}/hints", data=data, follow_redirects=True))
        assert len(page.select("#hints > ol > li")) == shown
        assert form_values(page.select_one("#answers"))["answer-AB"] == ["12"]


def test_there_are_no_hints_unless_the_instructor_allows_them(site, homework):
    made = homework()
    client = site.client(made.student)
    assert client.post(f"{made.url}/hints", data={"hint": 1}).status_code == 409
    assert not html(client.get(made.url)).select("#hints")


def test_the_solution_shows_only_once_the_variant_can_earn_no_more(site, homework):
    made = homework(attempts=2)
    site.submit(made.work, site.wrong(made.work))
    assert not can_see_solution(site, made)
    site.submit(made.work, site.wrong(made.work), grade=False)
    assert not can_see_solution(site, made)
    site.run_tasks()
    assert can_see_solution(site, made)


def test_a_spent_choice_leaves_nothing_to_earn(site, homework):
    made = homework(CHOICE)
    site.submit(made.work, {"slips": "yes", "N": "500"})
    assert can_see_solution(site, made)


def test_the_solution_waits_for_the_late_window_and_the_students_extension(site, homework, clock):
    day = timedelta(days=1)
    made = homework(due_at=clock.now, late_until=clock.now + day)
    accommodations.grant_extension(
        site.session, None, made.assignment, made.student, due_at=clock.now + 2 * day
    )
    clock.advance(days=3)
    assert not can_see_solution(site, made)
    clock.advance(minutes=1)
    assert can_see_solution(site, made)


@pytest.mark.parametrize(
    ("solutions", "shown"),
    [
        (Solutions.WHEN_FINISHED, [True, True]),
        (Solutions.WHEN_CLOSED, [False, True]),
        (Solutions.NEVER, [False, False]),
    ],
)
def test_the_instructor_chooses_when_solutions_show(site, homework, clock, solutions, shown):
    made = homework(due_at=clock.now, solutions=solutions)
    site.submit(made.work, site.right(made.work))
    before = can_see_solution(site, made)
    clock.advance(hours=1)
    assert [before, can_see_solution(site, made)] == shown


def test_a_solution_cannot_be_read_without_that_being_recorded(site, homework):
    made = homework()
    site.submit(made.work, site.right(made.work))
    assert site.client(made.student).get(f"{made.url}/solution").status_code == 302


def test_practice_is_not_offered_for_a_problem_that_is_open_for_credit(site, homework):
    made = homework()
    work, page = practise(site, made)
    assert work is None
    assert "open for credit" in text_of(page)


def test_practice_waits_for_every_assignment_that_holds_the_problem(site, homework):
    made = homework()
    site.submit(made.work, site.right(made.work))
    work, _ = practise(site, made)
    site.assignment(made.course, [made.work.variant.version], title="Quiz")
    assert practise(site, made)[0] is None
    assert site.client(made.student).post(f"/work/{work.id}/solution").status_code == 409


def test_practice_is_unlimited_has_solutions_and_never_counts(site, homework, clock):
    made = homework(attempts=1, due_at=clock.now, practice_while_open=True)
    work, _ = practise(site, made)
    assert work.variant.drawn != made.work.variant.drawn
    clock.advance(days=1)
    client, url = site.client(made.student), f"/work/{work.id}"
    for typed in (site.wrong(work), site.wrong(work), site.right(work)):
        client.post(url, data=answer_boxes(typed))
    site.run_tasks()
    assert set(verdicts(client.get(url)).values()) == {"correct"}
    assert client.post(f"{url}/solution", follow_redirects=True).status_code == 200
    assert made.points() is None
