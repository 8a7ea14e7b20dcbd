from datetime import timedelta
from types import SimpleNamespace

import pytest

from grader.service.assignments.accommodations import grant_extension, set_excused
from grader.service.assignments.operations import add_problems, set_item_removed
from grader.service.courses.models import Status
from tests.support.pages import html, text_of
from tests.support.problems import BRACKET, CHOICE, VECTOR

TRUSS = BRACKET.replace("method-of-joints", "joints, own skill")


def take_class(site, clock):
    """Ada is right at once, Ben after a wrong sign, Cy never, and Di and Eve submit nothing."""
    course = site.course()
    section, instructor = site.section(course, "A"), site.instructor(course)
    due = clock.now + timedelta(hours=1)
    assignment = site.assignment(course, [site.problem(TRUSS)], due_at=due, attempts=4)
    people = {name: site.student(course, name=name) for name in ("Ben", "Cy", "Di", "Eve", "Gone")}
    people |= {"Ada": site.student(course, section, name="Ada"), "Staff": instructor}
    work = {name: site.open(person, assignment) for name, person in people.items()}
    site.submit(work["Ada"], site.right(work["Ada"]))
    for name in ("Ben", "Gone", "Staff"):
        site.submit(work[name], site.right(work[name]) | {"AB": site.right(work[name], -1)["AB"]})
    site.submit(work["Ben"], site.right(work["Ben"]))
    for factor in (-1, -1.001, 7.7):
        site.submit(work["Cy"], {"AB": site.right(work["Cy"], factor)["AB"]})
    people["Gone"].status = Status.DROPPED
    set_excused(site.session, None, assignment, people["Eve"], True)
    return SimpleNamespace(
        course=course,
        section=section,
        assignment=assignment,
        people=people,
        client=site.client(instructor),
        url=f"/assignments/{assignment.id}/report",
        overview=f"/courses/{course.slug}/reports",
    )


@pytest.fixture
def made(site, clock):
    return take_class(site, clock)


def texts(page, selector):
    return [" ".join(each.get_text(" ").split()) for each in html(page).select(selector)]


def test_an_assignments_report_counts_students_alone(any_site, clock):
    made = take_class(any_site, clock)
    page = made.client.get(made.url)
    assert texts(page, ".figures dd") == ["3 of 4", "67%", "100%", "1"]
    assert "".join(texts(page, ".report-pair .count")) == "1000000002"
    assert "".join(texts(page, ".problem-report .count")) == "110001"
    first, second = texts(page, ".problem-report .bar-chart li")
    assert first.endswith(
        "33% first time, 67% in the end 3 students, 2.0 tries each. Wrong sign: 2"
    )
    assert second.endswith("100% first time, 100% in the end 2 students, 1.0 tries each.")
    assert texts(page, ".report-pair .bar-chart li") == ["Wrong sign 2 students"]
    assert texts(page, "#stuck li") == ["Cy Roof truss: 3 attempts. Wrong sign."]
    assert texts(page, "#not-started li a") == ["Di"]
    assert texts(made.client.get(f"{made.overview}/skills"), ".bar-chart li") == [
        f"{skill} 60% first time, 80% in the end 5 questions answered"
        for skill in ("Method of joints", "own skill")
    ]


def test_each_report_can_be_narrowed(made):
    section = f"?section={made.section.id}"
    assert texts(made.client.get(made.url + section), ".figures dd") == [
        "1 of 1",
        "100%",
        "100%",
        "0",
    ]
    assert "No wrong answer has matched" in text_of(made.client.get(made.overview + section))
    one = made.client.get(f"{made.overview}/skills?student={made.people['Cy'].id}")
    assert "0% first time, 0% in the end 1 question answered" in text_of(one)


def test_a_student_whose_answers_wait_to_be_graded_has_started(site, made):
    work = site.open(made.people["Di"], made.assignment)
    site.submit(work, site.right(work), grade=False)
    assert "Everyone has started" in text_of(made.client.get(made.url))


def test_a_student_is_behind_only_once_their_own_due_time_has_passed(site, made, clock):
    assert texts(made.client.get(made.overview), ".people li") == []
    clock.advance(hours=2)
    client = site.client(made.people["Staff"])
    assert texts(client.get(made.overview), ".people li") == ["Di 1 missed", "Cy 1 under half"]
    later = clock.now + timedelta(days=1)
    grant_extension(site.session, None, made.assignment, made.people["Di"], due_at=later)
    site.session.commit()
    assert texts(client.get(made.overview), ".people li") == ["Cy 1 under half"]


def test_a_pool_is_reported_by_problem_and_a_removed_problem_not_at_all(site, made):
    pool = [site.problem(VECTOR), site.problem(CHOICE)]
    add_problems(site.session, None, made.assignment, pool, pick=2)
    set_item_removed(site.session, None, made.assignment, made.assignment.items[0], True)
    for number in (1, 2):
        work = site.open(made.people["Ada"], made.assignment, number)
        site.submit(work, site.right(work))
    page = made.client.get(made.url)
    assert texts(page, ".problem-report h2") == [
        "1. Crate on a floor From a pool",
        "1. Two ropes on a hook From a pool",
    ]
    assert "Wrong sign" not in text_of(page)


def test_an_empty_course_has_reports_that_say_so(site):
    course = site.course()
    client, assignment = site.client(site.instructor(course)), site.assignment(course, [])
    assert "No students yet" in text_of(client.get(f"/courses/{course.slug}/reports"))
    assert "No answers yet" in text_of(client.get(f"/courses/{course.slug}/reports/skills"))
    assert "No answers yet" in text_of(client.get(f"/assignments/{assignment.id}/report"))


def test_no_page_asks_the_database_more_for_a_larger_class(site, made):
    course = f"/courses/{made.course.slug}"
    pages = [made.url, made.overview, f"{made.overview}/skills", f"{course}/gradebook"]
    pages += [f"{course}/audit-log", f"/assignments/{made.assignment.id}/extensions"]

    def add_a_student():
        student = site.student(made.course, site.section(made.course, site.user().name))
        grant_extension(site.session, student.user, made.assignment, student, extra_attempts=1)
        work = site.open(student, made.assignment)
        site.submit(work, site.wrong(work))

    def queries(url):
        with site.queries() as statements:
            assert made.client.get(url).status_code == 200
        return sum(each.startswith("SELECT") for each in statements)

    add_a_student()
    few = [queries(url) for url in pages]
    for _ in range(3):
        add_a_student()
    assert [url for url, count in zip(pages, few, strict=True) if queries(url) > count] == []
