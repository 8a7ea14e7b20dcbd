import pytest

from grader.service.reports import leads
from grader.service.reports.models import LeadSearch
from grader.service.submissions.models import MarkedAnswer
from tests.support.pages import html, text_of
from tests.support.problems import BRACKET

THREE_QUESTIONS = BRACKET + "  R: reaction(C).y\n"


def opened_with(site, assignment, name, **values):
    work = site.open(site.student(assignment.course, name=name), assignment)
    parameters = {"a": "4", "h": "2.5"} | values
    work.variant.drawn = work.variant.drawn | {"parameters": parameters}
    site.session.commit()
    return work


def test_three_answers_of_a_classmates_variant_are_a_lead_and_two_are_not(any_site, clock):
    site, course = any_site, any_site.course()
    assignment = site.assignment(course, [site.problem(THREE_QUESTIONS)])
    loads = {"Source": "37", "Copier": "11", "Partly": "15", "Twin": "37", "Wrong": "23"}
    work = {name: opened_with(site, assignment, name, P=load) for name, load in loads.items()}
    theirs = site.right(work["Source"])
    site.submit(work["Source"], theirs)
    clock.advance(minutes=5)
    site.submit(work["Twin"], theirs)
    site.submit(work["Partly"], theirs | {"R": "1"})
    site.submit(work["Wrong"], site.right(work["Wrong"], 5))
    for name, typed in theirs.items():
        site.submit(work["Copier"], {name: typed})
    clock.advance(minutes=5)
    client, url = (
        site.client(site.instructor(course)),
        f"/assignments/{assignment.id}/shared-answers",
    )
    for _ in range(2):
        client.post(url)
        assert "Comparing every wrong answer" in text_of(client.post(url, follow_redirects=True))
        site.run_tasks()
        (lead,) = (" ".join(each.text.split()) for each in html(client.get(url)).select(".rows li"))
        assert lead.startswith("Copier Roof truss")
        assert "Fits Source (had a right answer by then), Twin" in lead
    assert not site.session.query(MarkedAnswer).filter_by(diagnosis="other_variant").count()


def test_a_search_that_keeps_failing_is_given_up_and_says_so(site, homework, clock, monkeypatch):
    made = homework()
    client = site.client(site.instructor(made.course))
    url = f"/assignments/{made.assignment.id}/shared-answers"
    monkeypatch.setattr(leads, "find_leads", lambda *_: 1 / 0)
    client.post(url)
    for _ in range(leads.MOST_TRIES):
        with pytest.raises(ZeroDivisionError):
            site.run_tasks()
        clock.advance(minutes=1)
        site.sweep()
    site.run_tasks()
    assert not site.session.get(LeadSearch, made.assignment.id).is_running
    assert "The search failed" in text_of(client.get(url))
