from collections import Counter
from datetime import timedelta

import pytest

from grader.problems import Problem
from grader.service.assignments import accommodations, operations
from grader.service.bank.operations import add_version
from grader.service.errors import Refused
from grader.service.submissions import issuing
from grader.service.submissions.operations import reveal_solution, submit
from grader.service.submissions.standing import standing_of
from tests.support.problems import BRACKET, titled


@pytest.fixture
def pool(site):
    assignment = site.assignment(site.course(), [])
    versions = [site.problem(titled(f"Problem {letter}")) for letter in "ABCDE"]
    operations.add_problems(site.session, None, assignment, versions, pick=2)
    site.session.commit()
    return assignment


def titles(site, assignment, student):
    return [slot.version.title for slot in issuing.slots_of(site.session, assignment, student)]


def test_students_get_variants_of_their_own(site, homework):
    made = homework()
    works = [site.open(site.student(made.course), made.assignment) for _ in range(4)]
    assert len({str(work.variant.drawn) for work in works}) > 2


def test_two_tabs_that_open_a_problem_together_get_one_variant(site):
    course = site.course()
    student, assignment = site.student(course), site.assignment(course)
    [unopened] = issuing.slots_of(site.session, assignment, student)
    first = site.open(student, assignment)
    assert issuing.open_slot(site.session, assignment, student, unopened).id == first.id


def test_neither_an_edit_nor_a_new_random_generator_changes_an_issued_variant(
    site, homework, monkeypatch
):
    made = homework()
    before = site.right(made.work)
    edited = BRACKET.replace("min: 10, max: 40", "min: 100, max: 400")
    version = add_version(site.session, made.work.variant.version.problem, edited, is_checked=True)
    made.assignment.items[0].problems[0].version = version
    site.session.commit()
    monkeypatch.delattr(Problem, "variant")
    work = site.open(made.student, made.assignment)
    assert site.right(work) == before
    site.submit(work, before)
    assert made.points() == 10


def test_a_pool_gives_each_student_different_problems_and_uses_all_of_them(site, pool):
    picks = [titles(site, pool, site.student(pool.course)) for _ in range(20)]
    assert all(len(set(each)) == 2 for each in picks)
    assert len(Counter(title for each in picks for title in each)) == 5
    assert pool.possible == 20


def test_the_problem_listed_is_the_one_that_opens_in_any_order(site, pool):
    student = site.student(pool.course)
    listed = titles(site, pool, student)
    assert [site.open(student, pool, n).variant.version.title for n in (2, 1)] == listed[::-1]


def test_a_student_keeps_an_opened_problem_that_leaves_the_pool(site, pool):
    student, [item] = site.student(pool.course), pool.items
    work = site.open(student, pool)
    site.submit(work, site.right(work))
    entry = next(each for each in item.problems if each.version is work.variant.version)
    operations.remove_from_pool(site.session, None, pool, item, entry)
    site.session.commit()
    assert titles(site, pool, student)[0] == work.variant.version.title
    assert site.points(student, pool) == 10


@pytest.mark.parametrize("reopening", ["attempts", "time"])
def test_reopening_after_the_solution_issues_a_fresh_variant_and_keeps_the_credit(
    site, homework, clock, reopening
):
    made = homework(attempts=1) if reopening == "attempts" else homework(due_at=clock.now)
    work, seen_answers = made.work, site.right(made.work)
    site.submit(work, {"AB": seen_answers["AB"]})
    clock.advance(hours=1)
    seen = reveal_solution(site.session, work)
    later = clock.now + timedelta(days=1)
    extension = {"extra_attempts": 1} if reopening == "attempts" else {"due_at": later}
    accommodations.grant_extension(site.session, None, made.assignment, made.student, **extension)
    with pytest.raises(Refused, match="new numbers"):
        submit(site.session, seen, seen_answers)
    work = site.open(made.student, made.assignment)
    with pytest.raises(Refused, match="new numbers"):
        submit(site.session, seen, seen_answers)
    assert work.variant.drawn != seen.drawn
    assert made.points() == 5
    site.submit(work, {"AC": site.right(work)["AC"]})
    assert made.points() == 10


def test_reopening_before_the_solution_is_seen_keeps_the_variant(site, homework):
    made = homework(attempts=1)
    site.submit(made.work, site.wrong(made.work))
    accommodations.grant_extension(
        site.session, None, made.assignment, made.student, extra_attempts=1
    )
    assert len(site.open(made.student, made.assignment).variants) == 1


def test_a_reissue_returns_the_attempts_and_keeps_the_credit(site, homework):
    made = homework(attempts=1)
    site.submit(made.work, {"AB": site.right(made.work)["AB"]})
    issuing.reissue(site.session, made.work, issuing.draw_variant(made.work.variant.version))
    standing = standing_of(site.session, made.work)
    assert (standing.attempts_left, standing.points, len(made.work.variants)) == (1, 5, 2)
