from collections import Counter
from datetime import datetime, time, timedelta

import pytest

from grader.problems import load
from grader.service.assignments.lookup import assignments_of
from grader.service.assignments.ready_made import ready_sets
from grader.service.bank.models import BankProblem, ProblemVersion
from grader.shipped import shipped_folder
from tests.support.pages import html, text_of

PATHS = [path for ready in ready_sets() for pool in ready.items for path in pool]


@pytest.fixture
def staff(site):
    """An instructor's client, on a site whose bank has a row for each problem of the sets."""
    model = site.problem()
    columns = ("text", "content_hash", "topic", "skills", "is_customary", "is_checked", "number")
    same = {name: getattr(model, name) for name in columns}
    site.session.add_all(
        ProblemVersion(problem=BankProblem(path=path), title=path, **same) for path in PATHS
    )
    course = site.course(slug="statics", time_zone="America/Chicago")
    client = site.client(site.instructor(course))
    client.assignments = lambda: assignments_of(site.session, course.id)
    return client


def test_the_sets_follow_a_term_with_problems_of_the_bank_each_used_once():
    assert [
        path for path in PATHS if not (shipped_folder("problem_bank") / f"{path}.yaml").is_file()
    ] == []
    assert max(Counter(PATHS).values()) == 1
    assert (PATHS[0].partition("/")[0], PATHS[-1].partition("/")[0]) == ("vector", "friction")


def test_no_student_draws_a_harder_problem_from_a_pool_than_another():
    for pool in (pool for ready in ready_sets() for pool in ready.items if len(pool) > 1):
        files = (shipped_folder("problem_bank") / f"{path}.yaml" for path in pool)
        assert len({load(file).difficulty for file in files}) == 1, pool


def test_one_click_adopts_a_set_as_a_draft(staff):
    buttons = html(staff.get("/courses/statics/ready-made")).select(".ready-set form")
    assert len(buttons) == len(ready_sets())
    staff.post(buttons[1]["action"])
    [adopted], ready = staff.assignments(), ready_sets()[1]
    assert (adopted.title, adopted.is_published) == (ready.title, False)
    pools = [tuple(entry.version.title for entry in item.problems) for item in adopted.items]
    assert tuple(pools) == ready.items


def test_the_whole_term_is_due_weekly_at_the_same_local_time(staff):
    staff.post("/courses/statics/ready-made", data={"first_due": "2027-03-05T23:59"})
    term = staff.assignments()
    assert [each.title for each in term] == [ready.title for ready in ready_sets()]
    zone = term[0].course.zone
    first = datetime(2027, 3, 5, 23, 59, tzinfo=zone)
    for week, assignment in enumerate(term):
        assert assignment.due_at == first + timedelta(weeks=week)
        assert assignment.opens_at.astimezone(zone).time() == time(0)


def test_a_site_whose_bank_is_not_loaded_says_what_to_run(site):
    course = site.course()
    page = site.client(site.instructor(course)).post(f"/courses/{course.slug}/ready-made/1")
    assert "grader migrate" in text_of(page)
