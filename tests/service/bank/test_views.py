from types import SimpleNamespace

import pytest

from grader.problems import parse
from grader.service.assignments.lookup import assignments_of
from grader.service.bank import thumbnails
from grader.service.bank.operations import add_version
from grader.service.courses.models import Role
from tests.support.pages import answer_boxes, form_values, html, text_of, verdicts
from tests.support.problems import BRACKET, CHOICE, VECTOR, titled

IN_FEET = (
    titled("Entrée canopy")
    .replace("length: m, force: kN", "length: ft, force: lb")
    .replace("unit: m}", "unit: ft}")
    .replace("unit: kN", "unit: lb")
    .replace("method-of-joints", "sections")
    .replace("difficulty: 1", "difficulty: 3")
)


@pytest.fixture
def bank(site):
    course = site.course()
    return SimpleNamespace(
        course=course,
        url=f"/courses/{course.slug}/bank",
        staff=site.client(site.instructor(course)),
        roof=site.problem(),
        hook=site.problem(VECTOR),
        canopy=site.problem(IN_FEET, course),
    )


def titles(response):
    return [link.text for link in html(response).select(".problem-card h3 a")]


def ticked(response):
    return [int(box["value"]) for box in html(response).select("[name=problem][checked]")]


def test_each_filter_narrows_the_gallery_and_they_combine(bank):
    canopy, hook, roof = "Entrée canopy", "Two ropes on a hook", "Roof truss"
    expected = {
        "": [canopy, hook, roof],
        "topic=truss": [canopy, roof],
        "skill=sections": [canopy],
        "difficulty=1": [roof],
        "units=us": [canopy],
        "units=si&topic=truss": [roof],
        "source=own": [canopy],
        "search=HOOK+ropes": [hook],
        "search=entree": [canopy],
        "search=method+of+sections": [canopy],
        "search=hook&topic=truss": [],
        "difficulty=nonsense": [],
    }
    assert {query: titles(bank.staff.get(f"{bank.url}?{query}")) for query in expected} == expected


def test_a_tick_outlasts_a_filter_that_its_problem_does_not_meet(bank):
    page = bank.staff.get(f"{bank.url}?topic=vector&problem={bank.roof.problem_id}")
    assert titles(page) == ["Roof truss", "Two ropes on a hook"]
    assert ticked(page) == [bank.roof.problem_id]


def test_the_gallery_draws_nothing_and_its_queries_do_not_grow_with_the_bank(
    site, bank, monkeypatch
):
    monkeypatch.setattr(thumbnails, "_drawn", lambda text: pytest.fail("drew a figure"))
    bank.staff.get(bank.url)
    with site.queries() as few:
        bank.staff.get(bank.url)
    site.assignment(bank.course, [site.problem(course=bank.course), site.problem()], "Week 2")
    with site.queries() as more:
        page = bank.staff.get(bank.url)
    assert len(more) == len(few)
    assert {image["loading"] for image in html(page).select(".problem-card img")} == {"lazy"}
    assert text_of(page).count("In Week 2") == 2


def test_a_thumbnail_is_drawn_once_and_kept_by_the_browser_until_an_edit(site, bank, monkeypatch):
    def address():
        return html(bank.staff.get(f"{bank.url}?source=own")).select_one(".problem-card img")["src"]

    before = address()
    first = bank.staff.get(before)
    assert first.mimetype == "image/svg+xml"
    assert "Figure: Entrée canopy" in first.text
    assert first.headers["Cache-Control"] == "private, max-age=31536000, immutable"
    monkeypatch.setattr(thumbnails, "draw", lambda *_, **__: pytest.fail("drew it again"))
    assert bank.staff.get(before).text == first.text
    add_version(site.session, bank.canopy.problem, BRACKET, is_checked=True)
    site.session.commit()
    assert address() != before


def test_a_problem_with_no_variant_still_has_a_card_and_a_page_that_says_why(site, bank):
    broken = site.problem(BRACKET.replace(", C: roller", ""), bank.course)
    url = f"{bank.url}/{broken.problem_id}"
    assert "No figure" in bank.staff.get(f"{url}/figure.svg").text
    page = bank.staff.get(url)
    assert "This variant cannot be shown" in text_of(page)
    assert html(page).select_one(f"a[href='{url}/edit']")


def test_ticked_problems_join_an_assignment_in_the_order_ticked(site, bank):
    assignment = site.assignment(bank.course, [])
    chosen = [bank.roof.problem_id, bank.hook.problem_id]
    bank.staff.post(f"{bank.url}/assign", data={"problem": chosen, "into": assignment.id})
    assert [item.problems[0].version.problem_id for item in site.reload(assignment).items] == chosen


def test_ticked_problems_start_a_new_assignment_and_can_be_unticked_there(site, bank):
    chosen = [bank.roof.problem_id, bank.hook.problem_id]
    onward = bank.staff.post(f"{bank.url}/assign", data={"problem": chosen, "into": ""}).location
    assert ticked(bank.staff.get(onward)) == chosen
    bank.staff.post(onward, data={"title": "Week 1", "problem": chosen[1:]})
    [assignment] = assignments_of(site.session, bank.course.id)
    assert [item.problems[0].version.id for item in assignment.items] == [bank.hook.id]


def test_filtering_in_the_builder_without_scripts_keeps_the_form_and_creates_nothing(site, bank):
    sent = {"title": "Week 1", "problem": bank.roof.problem_id, "topic": "vector", "filter": 1}
    page = bank.staff.post(f"/courses/{bank.course.slug}/assignments/new", data=sent)
    assert titles(page) == ["Roof truss", "Two ropes on a hook"]
    assert form_values(html(page).select_one("main form"))["title"] == ["Week 1"]
    assert not assignments_of(site.session, bank.course.id)


def test_another_course_neither_sees_a_courses_problem_nor_adds_to_its_assignment(site, bank):
    other = site.course()
    client, url = site.client(site.instructor(other)), f"/courses/{other.slug}/bank"
    assert "Entrée" not in client.get(f"{url}?problem={bank.canopy.problem_id}").text
    for path in ("", "/file", "/figure.svg", "/check", "/copy", "/edit"):
        assert client.get(f"{url}/{bank.canopy.problem_id}{path}").status_code == 404
    sent = {"problem": bank.roof.problem_id, "into": site.assignment(bank.course).id}
    assert client.post(f"{url}/assign", data=sent).status_code == 404


def test_a_tried_variant_is_marked_with_its_diagnosis_key_hints_and_solution(bank):
    answers = parse(BRACKET).variant(7).answers()
    typed = answer_boxes({"AB": f"{-answers['AB']:.4g}", "AC": f"{answers['AC']:.4g}"})
    page = bank.staff.get(f"{bank.url}/{bank.roof.problem_id}", query_string={"seed": 7, **typed})
    soup = html(page)
    assert verdicts(page) == {"AB": "incorrect", "AC": "correct"}
    assert "tension" in soup.select_one("[data-question=AB] p").text.lower()
    assert f"{answers['AC']:.4g} kN" in soup.select_one(".answer-key").text
    assert soup.select(".hints li")
    assert soup.select(".worked svg")
    assert form_values(soup.select_one("#answers"))["answer-AB"] == [typed["answer-AB"]]


def test_choices_and_unreadable_answers_can_be_tried_too(site, bank):
    url = f"{bank.url}/{site.problem(CHOICE).problem_id}"
    page = bank.staff.get(url, query_string=answer_boxes({"slips": "no", "N": "<b>heavy"}))
    assert verdicts(page) == {"slips": "correct", "N": "invalid"}
    assert "<b>heavy" not in page.text


def test_odd_numbers_in_the_address_are_no_server_error(bank):
    url, huge = f"{bank.url}/{bank.roof.problem_id}", "9" * 30
    expected = {"seed=-3": 200, "seed=x": 200, f"seed={huge}": 200}
    expected |= {"version=2": 404, f"version={huge}": 404}
    assert {query: bank.staff.get(f"{url}?{query}").status_code for query in expected} == expected


def test_an_assistant_is_offered_no_change(site, bank):
    client = site.client(site.member(bank.course, Role.ASSISTANT))
    for url in (bank.url, f"{bank.url}/{bank.canopy.problem_id}"):
        main = html(client.get(url)).main
        assert "Entrée canopy" in main.text
        assert not main.select(
            "[method=post], [formmethod], [name=problem], [href$=edit], [href$=copy], [href$=new]"
        )
