from datetime import timedelta
from fractions import Fraction
from types import SimpleNamespace

import pytest

from grader.service.assignments.accommodations import override_score, set_excused
from grader.service.assignments.lookup import terms_for
from grader.service.courses.audit import audit
from grader.service.courses.models import Status
from grader.service.gradebook import audit_log, views
from grader.service.submissions.models import Work
from tests.support.pages import form_values, html, text_of


@pytest.fixture
def book(site, clock):
    course = site.course(time_zone="America/Chicago")
    early, late = site.section(course, "Early"), site.section(course, "Late")
    due = clock.now + timedelta(days=1)
    made = SimpleNamespace(
        course=course,
        late=late,
        zoe=site.student(course, early, name="Zoë Abel", student_id="007"),
        ed=site.student(course, late, name="Édouard Zorn"),
        al=site.student(course, late, name="al Moss"),
        fay=site.student(course, name="Fay Bell"),
        assignment=site.assignment(course, due_at=due, late_until=due + timedelta(1), attempts=2),
        client=site.client(site.instructor(course, name="Dr Ito")),
        url=f"/courses/{course.slug}/gradebook",
    )
    for student, points in ((made.zoe, 9), (made.ed, 10), (made.al, Fraction(5, 2))):
        override_score(site.session, None, made.assignment, student, points, "On paper")
    site.session.commit()
    made.work_url = f"/assignments/{made.assignment.id}/students/{made.fay.id}"
    made.extensions_url = f"/assignments/{made.assignment.id}/extensions"
    return made


def names(book, query):
    rows = html(book.client.get(f"{book.url}?{query}")).select("tbody th")
    return " ".join(row.text.split()[0] for row in rows)


def send(client, url, button, **changes):
    page = html(client.get(url))
    form = next(each for each in page.select("main form") if button in each.text)
    return client.post(form["action"], data=form_values(form) | changes, follow_redirects=True)


def test_a_suffix_is_not_a_last_name(site, book):
    site.student(book.course, name="Dorian Whitlock Jr.")
    site.student(book.course, name="Nao Ii")
    assert names(book, "sort=surname") == "Zoë Fay Nao al Dorian Édouard"


def test_staff_see_the_attempts_at_a_variant_that_crashes_the_solver(site, book, monkeypatch):
    work = site.open(book.fay, book.assignment)
    site.submit(work, {"AB": "1234.5"}, grade=False)
    monkeypatch.setattr("grader.problems.Variant.answers", lambda _: 1 / 0)
    shown = text_of(book.client.get(book.work_url))
    assert "This variant cannot be solved" in shown
    assert "typed 1234.5" in shown


def test_it_sorts_by_any_column_with_blanks_last(book):
    expected = {
        "": "al Édouard Fay Zoë",
        "-name": "Zoë Fay Édouard al",
        "surname": "Zoë Fay al Édouard",
        "section": "Zoë al Édouard Fay",
        f"{book.assignment.id}": "al Zoë Édouard Fay",
        "-total": "Édouard Zoë al Fay",
        "average": "al Zoë Édouard Fay",
        "nonsense": "al Édouard Fay Zoë",
    }
    assert {key: names(book, f"sort={key}") for key in expected} == expected


def test_it_searches_whatever_the_accents_and_filters_by_section(book):
    expected = {
        "q=ZOE": "Zoë",
        "q=zorn,+edouard": "Édouard",
        "q=007": "Zoë",
        "q=%25%00": "",
        f"section={book.late.id}": "al Édouard",
        f"section={book.late.id}&q=moss": "al",
        f"section={'9' * 30}&page=x": "al Édouard Fay Zoë",
    }
    assert {query: names(book, query) for query in expected} == expected


def test_pages_keep_the_order_and_the_mean_is_of_them_all(book, monkeypatch):
    monkeypatch.setattr(views, "_ROWS_PER_PAGE", 3)
    first = html(book.client.get(f"{book.url}?sort=-name"))
    assert names(book, first.select_one(".pages a")["href"].partition("?")[2]) == "al"
    assert names(book, "page=99") == "Zoë"
    assert len(names(book, "page=all").split()) == 4
    assert first.select("tfoot td")[-1].text == "7.17"


def test_blank_and_excused_work_is_left_out_of_an_average(site, book):
    second, _ = site.assignment(book.course), site.assignment(book.course)
    set_excused(site.session, None, second, book.zoe, True)
    site.session.commit()
    row = html(book.client.get(f"{book.url}?q=abel")).select("tbody td")
    assert [cell.text for cell in row] == ["Early", "9", "90%", "9", "Excused", ""]


def test_late_credit_is_the_same_on_the_screen_and_in_the_export(site, book, clock):
    work = site.open(book.fay, book.assignment)
    clock.advance(hours=25)
    site.submit(work, {"AB": site.right(work)["AB"]})
    client = site.client(site.instructor(book.course))
    cell = html(client.get(f"{book.url}?q=fay")).select_one(".score a")
    assert (cell.text, cell["data-note"]) == ("2.5", "late")
    exported = client.get(f"{book.url}.csv").text.splitlines()
    assert next(line for line in exported if "Fay" in line).endswith(",2.5")


def test_a_score_opens_onto_the_variant_its_key_and_each_attempt(site, book):
    work = site.open(book.fay, book.assignment)
    right = float(site.right(work)["AB"])
    site.submit(work, {"AB": f"{-right * 1000:.1f} N"})
    page = book.client.get(
        html(book.client.get(f"{book.url}?q=fay")).select_one(".score a")["href"]
    )
    assert html(page).select_one(".problem-figure svg")
    assert float(html(page).select_one(".answer-key dd").text.split()[0][1:]) == pytest.approx(
        -right, rel=1e-3
    )
    assert f"incorrect typed {-right * 1000:.1f} N Wrong sign" in text_of(page)
    assert "1 attempt used, 1 left" in text_of(page)


def test_looking_at_a_student_issues_no_variant_and_a_dropped_one_can_be_seen(site, book):
    book.fay.status = Status.DROPPED
    site.session.commit()
    assert "Not opened yet" in text_of(book.client.get(book.work_url))
    assert "This student is dropped" in text_of(book.client.get(f"{book.url}/{book.fay.id}"))
    assert site.session.query(Work).count() == 0


def test_a_student_of_another_course_cannot_be_reached_through_ones_own_assignment(site, book):
    stranger = site.student(site.course())
    assert (
        book.client.get(f"/assignments/{book.assignment.id}/students/{stranger.id}").status_code
        == 404
    )
    page = send(book.client, book.extensions_url, "Save", holder=f"student-{stranger.id}")
    assert "Nobody has an extension" in text_of(page)


def test_an_override_needs_a_reason_keeps_what_was_typed_and_can_be_removed(site, book):
    refused = html(send(book.client, book.work_url, "Save the override", points="7,5"))
    assert refused.select_one("details[open] [name=points]")["value"] == "7,5"
    assert site.points(book.fay, book.assignment) is None
    page = send(book.client, book.work_url, "Save the override", points="0", reason="Copied")
    assert (site.points(book.fay, book.assignment), "Reason Copied" in text_of(page)) == (0, True)
    send(book.client, book.work_url, "Remove the override")
    assert site.points(book.fay, book.assignment) is None


def test_excusing_can_be_undone(site, book):
    url = f"/assignments/{book.assignment.id}/students/{book.zoe.id}"
    assert "Score Excused" in text_of(send(book.client, url, "Excuse", why="Ill"))
    assert site.points(book.zoe, book.assignment) is None
    send(book.client, url, "Count it again")
    assert site.points(book.zoe, book.assignment) == 9


def test_an_extension_is_given_in_the_courses_zone_changed_and_withdrawn(site, book):
    def terms(student):
        found = terms_for(site.session, book.assignment, student)
        return f"{found.due_at:%d %H:%M}", found.attempts

    url, section = book.extensions_url, f"section-{book.late.id}"
    send(book.client, url, "Save", holder=section, due_at="2027-03-20T23:59")
    send(book.client, f"{url}?for=student-{book.al.id}", "Save", extra_attempts="3")
    assert [terms(s) for s in (book.al, book.ed, book.zoe)] == [
        ("21 04:59", 5),
        ("21 04:59", 2),
        ("02 12:00", 2),
    ]
    send(book.client, f"{url}?for={section}", "Save", extra_attempts="1")
    assert terms(book.ed) == ("21 04:59", 3)
    send(book.client, url, "Withdraw")
    assert terms(book.ed) == ("02 12:00", 2)


def test_an_extension_that_would_not_help_is_refused_with_the_cause(book):
    for fields, cause in [
        ({}, "Give a later due time"),
        ({"due_at": "2027-01-01T10:00"}, "must end after"),
        ({"extra_attempts": "-1"}, "from 0 to 100"),
        ({"holder": ""}, "Choose a student or a section."),
    ]:
        page = send(
            book.client, f"{book.extensions_url}?for=student-{book.al.id}", "Save", **fields
        )
        assert cause in text_of(page)
        assert "Nobody has an extension" in text_of(page)


def test_the_audit_log_is_searched_filtered_and_paged(site, book, monkeypatch):
    send(book.client, book.work_url, "Excuse", why="100% ill")
    audit(site.session, None, site.course().id, "other", "Excused someone elsewhere.")
    site.session.commit()

    def entries(address):
        page = html(book.client.get(address))
        older = page.find("a", string="Older entries")
        found = [each.text for each in page.select(".audit-log li > :first-child")]
        return found + (entries(older["href"]) if older else [])

    monkeypatch.setattr(audit_log, "_PAGE", 2)
    url = f"/courses/{book.course.slug}/audit-log"
    everything = entries(url)
    assert everything[0] == "Excused Fay Bell in Homework. Reason: 100% ill"
    assert len(set(everything)) == len(everything) >= 5
    for query in ("q=EXCUSED", "q=%25", "q=dr+ito+ill", f"student={book.fay.id}"):
        assert entries(f"{url}?{query}") == everything[:1]
    assert len(entries(f"{url}?assignment={book.assignment.id}&q=overrode")) == 3
