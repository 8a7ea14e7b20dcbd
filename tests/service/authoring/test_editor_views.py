from concurrent.futures import ThreadPoolExecutor

import pytest

from grader.service.bank.operations import history_of
from grader.service.submissions import issuing
from tests.support.pages import form_values, html, text_of
from tests.support.problems import BRACKET, titled

MISSING_POINT = BRACKET.replace("C: roller", "Z: roller")


def editor_values(response):
    values = form_values(html(response).select_one("main form"))
    return {name: each[0] for name, each in values.items()}


def test_the_starter_previews_cleanly_and_passes_its_check(site, author):
    page = author.client.get(f"{author.url}/new")
    assert html(page).select("#shown svg")
    assert not html(page).select("#errors *")
    author.save(editor_values(page)["text"])
    site.run_tasks()
    assert [version.title for version in author.assignable()] == ["A new problem"]


def test_preview_shows_the_figure_and_answers_and_saves_nothing(author):
    first, second = (
        html(author.client.post(f"{author.url}/new", data={"text": BRACKET, "action": action}))
        for action in ("preview", "another")
    )
    assert first.select_one("#shown svg title").text == "Figure: Roof truss"
    assert len(first.select(".answer-key dd")) == 2
    assert first.select_one(".answer-key").text != second.select_one(".answer-key").text
    assert not author.own()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (MISSING_POINT, "Line 17 : There is no point 'Z'"),
        ("\n\nformat: [1\n</textarea><x-markup>", "not valid YAML"),
        ("", "empty"),
        (BRACKET + "#" + "é" * 200_000, "larger than the limit"),
    ],
    ids=["no point", "no YAML", "empty", "too large"],
)
def test_a_text_that_cannot_be_saved_comes_back_whole_with_its_error(author, text, cause):
    page = author.save(text.replace("\n", "\r\n"))
    assert cause in text_of(page)
    assert editor_values(page)["text"] == text
    assert not author.own()


def test_the_line_of_a_wrong_example_is_marked_and_the_figure_stays(author):
    text = BRACKET + "examples:\n  - {set: {a: 3, h: 4, P: 16}, answers: {AB: -10, AC: 7}}\n"
    page = html(author.client.post(f"{author.url}/new", data={"text": text}))
    assert "AC is given as 7, but comes out as 6" in page.select_one("#errors").text
    assert [mark.text for mark in page.select("#line-numbers mark")] == [str(text.count("\n"))]
    assert page.select("#shown svg")


def test_a_crash_in_the_engine_costs_no_text(author, monkeypatch):
    for module in ("preview", "operations"):
        monkeypatch.setattr(f"grader.service.authoring.{module}.parse", lambda text: 1 / 0)
    page = author.save(BRACKET)
    assert "fault on our side" in text_of(page)
    assert editor_values(page)["text"] == BRACKET


def test_text_sent_after_the_login_expired_is_saved_after_logging_in_again(site, author):
    url = f"{author.save(BRACKET).location}/edit"
    sent = editor_values(author.client.get(url)) | {"text": titled("Gable"), "action": "save"}
    held = site.client().post(url, data=sent, csrf=False)
    assert held.status_code == 401
    assert "Set-Cookie" not in held.headers
    again = site.client(author.me)
    editor = again.post(url, data=editor_values(held), csrf=False)
    assert "nothing is saved yet" in text_of(editor)
    assert [version.number for version in author.own()] == [1]
    again.post(url, data=editor_values(editor) | {"action": "save"}, csrf=False)
    assert [(version.title, version.number) for version in author.own()] == [("Gable", 2)]


def test_a_stale_form_shows_an_outsider_only_the_text_that_they_sent(site, author):
    url = f"{author.save(BRACKET).location}/edit"
    page = site.client(site.student(author.course)).post(url, data={"text": "mine"}, csrf=False)
    assert (page.status_code, editor_values(page)["text"]) == (401, "mine")
    assert "Roof truss" not in page.text


def test_the_second_of_two_editors_sees_the_firsts_changes_before_saving_on_top(site, author):
    url, colleague = author.save(BRACKET).location, author.colleague()
    colleague.save(titled("Theirs"), url)
    warned = author.save(titled("Mine"), url)
    assert warned.status_code == 409
    assert f"{colleague.me.user.name} saved version 2" in text_of(warned)
    assert [line.text for line in html(warned).select(".diff ins")] == ["+title: Theirs"]
    author.client.post(f"{url}/edit", data=editor_values(warned) | {"action": "save"})
    history = history_of(site.session, author.own()[0].problem)
    assert [version.title for version in history] == ["Mine", "Theirs", "Roof truss"]


def test_of_saves_at_the_same_moment_one_wins_and_the_others_are_warned(any_author):
    url = any_author.save(BRACKET).location
    editors = [any_author.colleague() for _ in range(4)]
    with ThreadPoolExecutor(4) as pool:
        replies = pool.map(lambda each: each.save(titled(each.me.user.name), url), editors)
    assert sorted(reply.status_code for reply in replies) == [303, 409, 409, 409]


def test_saving_the_same_text_again_makes_no_new_problem_or_version(author):
    url = author.save(BRACKET).location
    assert author.save(BRACKET).location == url
    assert author.save(BRACKET.replace("\n", "\r\n"), url).location == url
    assert [version.number for version in author.own()] == [1]


def test_a_built_in_problem_is_copied_and_never_changed(site, author):
    original = site.problem()
    url = f"{author.url}/{original.problem_id}"
    assert author.save(titled("Changed"), url).status_code == 403
    values = editor_values(author.client.get(f"{url}/copy"))
    author.client.post(f"{url}/copy", data=values | {"action": "save"})
    [copy] = author.own()
    assert (copy.text, copy.author_id) == (BRACKET, author.me.user_id)
    assert history_of(site.session, original.problem) == [original]


def test_an_edit_changes_nothing_for_students_and_offers_the_regrade(site, author):
    url = author.save(BRACKET).location
    site.run_tasks()
    [first] = author.assignable()
    assignment = site.assignment(author.course, [first])
    student = site.student(author.course)
    work = site.open(student, assignment)
    right = site.right(work)
    author.save(BRACKET.replace("force: P", "force: 2 * P"), url)
    assert "Move them" not in author.client.get(url).text
    site.run_tasks()
    assert issuing.restore(site.reload(work).variant).problem.text_of_file == BRACKET
    assert site.open(site.student(author.course), assignment).variant.version_id == first.id
    site.submit(work, right)
    assert site.points(student, assignment) == 10
    link = html(author.client.get(url)).select_one("#uses a")
    assert assignment.title in text_of(author.client.get(link["href"]))


def test_an_earlier_version_can_be_read_and_saved_as_the_newest(author):
    url = author.save(BRACKET).location
    author.save(titled("Gable"), url)
    assert author.client.get(f"{url}/file?version=1").text == BRACKET
    values = editor_values(author.client.get(f"{url}/edit?version=1"))
    author.client.post(f"{url}/edit?version=1", data=values | {"action": "save"})
    assert [(version.text, version.number) for version in author.own()] == [(BRACKET, 3)]


def test_unsaved_text_can_be_downloaded_even_with_an_error(author):
    sent = {"action": "download", "text": MISSING_POINT}
    reply = author.client.post(f"{author.url}/new", data=sent)
    assert reply.text == MISSING_POINT
    assert reply.headers["Content-Disposition"] == "attachment; filename=problem.yaml"


def test_an_authors_words_stay_text_on_every_page(site, author):
    markup = "<x-markup onload=1></textarea></pre>"
    text = (
        titled(f"T {markup}")
        .replace("The ridge", f"The {markup}")
        .replace("method-of-joints", f"'{markup}'")
        .replace("AB: axial(A, B)", f"AB: {{value: 'axial(A, B)', label: '{markup}'}}")
    ) + f"hints: ['{markup}']\nfigure: {{notes: {{A: '{markup}'}}}}\n"
    url = author.save(BRACKET).location
    author.save(text, url)
    site.run_tasks()
    pages = [author.client.get(each) for each in (author.url, url, f"{url}/edit")]
    pages += [author.client.get(f"{url}/figure.svg"), author.save(f"{markup}: 1\n{text}", url)]
    for page in pages:
        assert "&lt;x-markup" in page.text
        assert "<x-markup" not in page.text


def test_the_preview_warns_of_a_structure_that_is_almost_a_mechanism(author):
    text = """{format: 1, title: Flat, topic: truss, units: {length: m, force: kN},
      points: {A: [0, 0], B: [2, -0.001], C: [5, 0]}, bars: [A-B-C], supports: {A: pin, C: pin},
      loads: [{at: B, force: 10, direction: down}], ask: {F: "axial(A, B)"}}"""
    page = author.client.post(f"{author.url}/new", data={"text": text})
    assert "1,200 times the largest load" in text_of(page)
