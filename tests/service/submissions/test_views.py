from datetime import timedelta
from types import SimpleNamespace

import pytest
from sqlalchemy import delete, event

from grader.problems import Variant
from grader.service.accounts.models import LoginSession
from grader.service.courses.models import Role, Status
from grader.service.submissions import lingering
from grader.service.worker import run_task
from tests.support.pages import answer_boxes, form_values, html, text_of, verdicts
from tests.support.problems import BRACKET, CHOICE, SEVERAL, VECTOR, titled
from tests.support.site import PASSWORD


def boxes_on(response):
    values = form_values(html(response).select_one("#answers"))
    return {name: texts[0] for name, texts in values.items() if name.startswith("answer-")}


def test_a_student_goes_from_login_to_score_without_scripts(any_site):
    site = any_site
    course = site.course()
    student = site.student(course)
    assignment = site.assignment(course, title="Homework 1", attempts=3)
    client = site.client()
    login = {"email": student.email, "password": PASSWORD}
    page = client.post("/login", data=login, follow_redirects=True)
    for link in ("Homework 1", "1. Roof truss"):
        page = client.get(html(page).find("a", string=link)["href"], follow_redirects=True)
    assert html(page).select("figure svg")
    work, form = site.open(student, assignment), html(page).select_one("#answers")
    typed = answer_boxes({"AB": site.right(work)["AB"] + " kN", "AC": "1234"})

    page = client.post(
        form["action"], data=form_values(form) | typed, csrf=False, follow_redirects=True
    )
    assert verdicts(page) == {"AB": "pending", "AC": "pending"}
    assert html(page).select("noscript meta[http-equiv=refresh]")
    site.run_tasks()
    page = client.get(page.request.path)
    assert verdicts(page) == {"AB": "correct", "AC": "incorrect"}
    assert boxes_on(page) == typed
    assert "5 of 10 points. 2 of 3 attempts left." in text_of(page)
    assert "5 / 10" in text_of(client.get("/", follow_redirects=True))


def test_the_numbered_buttons_show_what_each_problem_has_earned(site, homework):
    made = homework(BRACKET, titled("Second"), VECTOR, CHOICE)
    second, third = (site.open(made.student, made.assignment, number) for number in (2, 3))
    site.submit(made.work, site.right(made.work))
    site.submit(second, site.right(second) | {"AC": "1234"})
    site.submit(third, {"R": "(1, 1)"})
    for work in (made.work, third):
        steps = html(site.client(made.student).get(f"/work/{work.id}")).select(".steps a")
        assert [(step.contents[-1]["data-progress"], step.text) for step in steps] == [
            ("full", "Problem 1, 10 of 10 points"),
            ("part", "Problem 2, 5 of 10 points"),
            ("part", "Problem 3, 0 of 10 points"),
            ("none", "Problem 4, nothing graded yet"),
        ]


def test_an_invalid_box_is_explained_and_all_that_was_typed_stays(site, homework):
    made = homework(attempts=3)
    typed = answer_boxes({"AB": "12.5", "AC": '"><b>5 m'})
    page = site.client(made.student).post(made.url, data=typed)
    assert verdicts(page) == {"AC": "invalid"}
    assert boxes_on(page) == typed
    assert not html(page).select("#answers b")
    assert "3 of 3 attempts left" in text_of(page)


def test_a_repeat_shows_the_verdicts_that_those_answers_got(site, homework):
    made = homework(attempts=3)
    right = site.right(made.work)
    site.submit(made.work, right)
    site.submit(made.work, site.wrong(made.work))
    page = site.client(made.student).post(made.url, data=answer_boxes(right), follow_redirects=True)
    assert verdicts(page) == {"AB": "correct", "AC": "correct"}
    assert "no attempt was used" in text_of(page)


def test_the_web_process_solves_nothing_so_no_page_can_hold_a_reference(
    site, homework, monkeypatch
):
    made = homework()
    right = answer_boxes(site.right(made.work))
    for name in ("answers", "references", "solution", "solve"):
        monkeypatch.delattr(Variant, name)
    client = site.client(made.student)
    assert client.get(made.url).status_code == 200
    reading = client.post(f"{made.url}/reading", data=right)
    assert "Read as" in text_of(reading)
    assert verdicts(reading) == {}
    assert client.post(made.url, data=right, follow_redirects=True).status_code == 200


@pytest.mark.parametrize("way", ["whole", "components", "repeated"])
def test_a_vector_is_typed_whole_or_by_components(site, homework, way):
    made = homework(VECTOR)
    whole = site.right(made.work)["R"]
    x, y = whole.strip("()").split(", ")
    data = {
        "whole": {"answer-R": whole, "answer-R.x": "", "answer-R.y": ""},
        "components": {"answer-R": "", "answer-R.x": x, "answer-R.y": y},
        "repeated": {"answer-R": [x, y]},
    }[way]
    client = site.client(made.student)
    client.post(made.url, data=data)
    site.run_tasks()
    assert verdicts(client.get(made.url)) == {"R": "correct"}


@pytest.mark.parametrize(
    "data", [{"answer-R.x": "3"}, {"answer-R": "(1, 2)", "answer-R.x": "3", "answer-R.y": "4"}]
)
def test_half_a_vector_or_two_vectors_is_invalid(site, homework, data):
    made = homework(VECTOR)
    assert verdicts(site.client(made.student).post(made.url, data=data)) == {"R": "invalid"}


@pytest.mark.parametrize(("ticked", "points"), [(["None of these"], 10), (["AB", "AC"], 0)])
def test_several_choices_or_none_of_them_can_be_ticked(site, homework, ticked, points):
    made = homework(SEVERAL)
    client = site.client(made.student)
    labels = html(client.get(made.url)).select(".choices label")
    values = [label.input["value"] for label in labels if label.text.strip() in ticked]
    page = client.post(made.url, data={"answer-idle": values}, follow_redirects=True)
    site.run_tasks()
    assert form_values(html(page).select_one("#answers"))["answer-idle"] == values
    assert made.points() == points


def test_a_choice_left_for_later_is_not_spent(site, homework):
    made = homework(CHOICE)
    site.client(made.student).post(made.url, data={"answer-slips": "", "answer-N": "500"})
    site.submit(made.work, {"slips": "no"})
    assert made.points() == 10


def test_a_second_answer_to_a_choice_says_that_it_does_not_count(site, homework):
    made = homework(CHOICE)
    site.submit(made.work, {"slips": "yes"})
    site.submit(made.work, {"slips": "no"})
    page = site.client(made.student).get(made.url)
    assert boxes_on(page)["answer-slips"] == "no"
    assert "Only your first answer to this question counts" in text_of(page)
    assert made.points() == 0


@pytest.mark.parametrize("lost", ["session", "cookie", "token"])
def test_typed_answers_survive_an_expired_login(site, homework, lost):
    made = homework()
    client, typed = site.client(made.student), answer_boxes({"AB": "10*√2 kN & C", "AC": "+7"})
    if lost == "session":
        site.session.execute(delete(LoginSession))
        site.session.commit()
    elif lost == "cookie":
        client.delete_cookie(site.app.config["SESSION_COOKIE_NAME"])
    page = client.post(made.url, data=typed, csrf=lost == "session", follow_redirects=True)
    if lost != "token":
        login = {"email": made.student.email, "password": PASSWORD}
        page = client.post(page.request.url, data=login, follow_redirects=True)
    assert boxes_on(page) == typed
    assert "not submitted yet" in text_of(page)
    assert not site.published


def test_polling_says_nothing_until_there_is_a_verdict(site, homework):
    made = homework()
    client = site.client(made.student)
    site.submit(made.work, site.right(made.work), grade=False)
    assert client.get(f"{made.url}/results").status_code == 204
    site.run_tasks()
    assert verdicts(client.get(f"{made.url}/results")) == {"AB": "correct", "AC": "correct"}


def test_a_submission_takes_few_queries(site, homework):
    made = homework()
    client = site.client(made.student)
    with site.queries() as statements:
        client.post(made.url, data={"answer-AB": "1"}, headers={"X-Fragment": "1"})
    assert site.published
    assert len(set(statements)) == 8, statements
    assert len(set(statements[7:])) == 1, "after saving it, it only asks whether it is graded"


def test_the_reply_to_a_submission_has_its_verdicts_if_they_come_at_once(site, homework):
    made = homework()
    site.runtime.broker.publish = lambda task, args, _: run_task(site.runtime, task, *args)
    boxes = answer_boxes(site.right(made.work))
    reply = site.client(made.student).post(made.url, data=boxes, headers={"X-Fragment": "1"})
    assert verdicts(reply) == {"AB": "correct", "AC": "correct"}
    assert "10 of 10 points" in text_of(reply)


def test_that_reply_has_the_marks_of_an_earlier_submission_graded_with_it(site, homework):
    made = homework()
    right = site.right(made.work)
    site.submit(made.work, {"AB": right["AB"]}, grade=False)
    site.runtime.broker.publish = lambda task, args, _: run_task(site.runtime, task, *args)
    boxes = answer_boxes({"AC": right["AC"]})
    reply = site.client(made.student).post(made.url, data=boxes, headers={"X-Fragment": "1"})
    assert "10 of 10 points" in text_of(reply)
    assert "data-pending" not in reply.text


def test_replies_stop_waiting_for_workers_that_are_behind(site, homework, monkeypatch):
    made, pauses = homework(), []
    monkeypatch.setattr(lingering, "time", SimpleNamespace(sleep=pauses.append, monotonic=float))
    client, waited = site.client(made.student), []
    for text in "12":
        reply = client.post(made.url, data={"answer-AB": text}, headers={"X-Fragment": "1"})
        assert verdicts(reply) == {"AB": "pending"}
        waited.append(sum(pauses))
    assert 0 < waited[0] == waited[1] < 0.25


def test_no_query_of_a_submission_reads_a_whole_table(site, homework):
    made, steps = homework(), []
    client = site.client(made.student)

    @event.listens_for(site.runtime.engine, "before_cursor_execute")
    def explain(connection, cursor, statement, parameters, *_):
        if not statement.startswith(("INSERT", "BEGIN")):
            steps.extend(
                row[3] for row in cursor.execute(f"EXPLAIN QUERY PLAN {statement}", parameters)
            )

    client.post(made.url, data={"answer-AB": "1"}, follow_redirects=True)
    client.get(f"{made.url}/results")
    site.run_tasks()
    assert len(steps) > 20
    assert [step for step in steps if step.startswith(("SCAN", "MATERIALIZE"))] == []


def test_nobody_else_reaches_a_students_work(site, homework):
    made = homework()
    site.submit(made.work, site.right(made.work), grade=False)
    others = [site.member(made.course, role) for role in Role] + [site.user(is_admin=True)]
    for client in map(site.client, others):
        for path in ("", "/results", "/solution"):
            assert client.get(made.url + path).status_code == 404
        for path in ("", "/reading", "/hints", "/solution", "/practice"):
            assert client.post(made.url + path, data={"answer-AB": "1"}).status_code == 404


def test_answers_cannot_be_sent_to_the_variant_of_a_classmate(site, homework):
    made = homework()
    theirs = site.open(site.student(made.course), made.assignment).variant
    data = {"variant": theirs.id, "answer-AB": "1"}
    assert site.client(made.student).post(made.url, data=data).status_code == 404


def test_work_closes_to_a_dropped_student_and_with_its_assignment(site, homework, clock):
    made = homework()
    client = site.client(made.student)
    for record, name, value, status in (
        (made.student, "status", Status.DROPPED, 403),
        (made.assignment, "is_published", False, 404),
        (made.assignment, "opens_at", clock.now + timedelta(minutes=1), 403),
        (made.work.item, "is_removed", True, 404),
    ):
        before = getattr(record, name)
        setattr(record, name, value)
        site.session.commit()
        assert client.get(made.url).status_code == status
        assert client.post(made.url, data={"answer-AB": "1"}).status_code == status
        setattr(record, name, before)


def test_titles_and_text_stay_text(site, homework):
    markup = "<script>alert(1)</script>"
    text = titled(f'"{markup}"', BRACKET.replace("The ridge", f"The {markup}"))
    made = homework(text, title=markup, instructions=f"{markup} [x](javascript:alert(1))")
    client = site.client(made.student)
    for url in ("/", f"/assignments/{made.assignment.id}", made.url):
        page = client.get(url, follow_redirects=True)
        assert markup in text_of(page)
        assert not html(page).select("script:not([src]), [style], style, [href^=javascript]")
