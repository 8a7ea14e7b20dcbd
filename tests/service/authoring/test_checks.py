import pytest

from grader.checking import check_problem
from grader.service.assignments.copying import copy_course
from grader.service.authoring import checks
from tests.support.pages import html, text_of
from tests.support.problems import BRACKET, titled

WRONG_EXAMPLE = BRACKET + "examples:\n  - {set: {a: 3, h: 4, P: 16}, answers: {AC: 7}}\n"


class Killed(BaseException):
    """Nothing catches it, so the worker leaves the database as a killed one would."""


def after_each_variant(monkeypatch, action):
    def checking(problem, variants, on_variant):
        return check_problem(problem, variants, lambda: (on_variant(), action()))

    monkeypatch.setattr(checks, "check_problem", checking)


def die():
    raise Killed


def test_a_version_can_be_assigned_only_once_its_check_has_passed(any_author):
    site, url = any_author.site, any_author.save(BRACKET).location
    assignment = site.assignment(any_author.course, [])
    sent = {"problem": any_author.own()[0].problem_id, "into": assignment.id}
    refused = any_author.client.post(f"{any_author.url}/assign", data=sent, follow_redirects=True)
    assert "has not passed its check" in text_of(refused)
    site.run_tasks()
    assert "3 variants tried, 3 of them different" in text_of(any_author.client.get(f"{url}/check"))
    any_author.client.post(f"{any_author.url}/assign", data=sent)
    assert len(site.reload(assignment).items) == 1


def test_a_failed_edit_says_why_and_leaves_the_last_good_version_on_offer(site, author):
    url = author.save(BRACKET).location
    author.save(WRONG_EXAMPLE, url)
    site.run_tasks()
    page = author.client.get(url)
    assert "line 24: Example: AC is given as 7, but comes out as 6" in text_of(page)
    assert not html(page).select("#assigning form")
    assert "Latest edit: failed" in text_of(author.client.get(author.url))
    assert [version.number for version in author.assignable()] == [1]


def test_progress_shows_while_the_check_runs_and_a_second_message_does_nothing(
    site, author, monkeypatch
):
    url, seen = author.save(BRACKET).location, []
    [message] = site.published

    def look():
        seen.append(html(author.client.get(f"{url}/check")).progress["value"])
        site.published.append(message)
        site.run_tasks()

    after_each_variant(monkeypatch, look)
    site.run_tasks()
    assert seen == ["1", "2", "3"]


def test_checks_whose_messages_were_lost_are_run_by_the_sweep(site, author):
    author.save(titled("One"))
    author.save(titled("Two"))
    site.published.clear()
    site.sweep()
    site.run_tasks()
    assert len(author.assignable()) == 2
    site.sweep()
    assert not site.published


def test_a_killed_workers_check_is_taken_up_again(clock, any_author, monkeypatch):
    site = any_author.site
    any_author.save(BRACKET)
    with monkeypatch.context() as patch, pytest.raises(Killed):
        after_each_variant(patch, die)
        site.run_tasks()
    site.sweep()
    assert not site.published
    clock.advance(seconds=26)
    site.sweep()
    site.run_tasks()
    assert len(any_author.assignable()) == 1


def test_a_check_that_kills_three_workers_fails_and_can_be_asked_for_again(
    clock, site, author, monkeypatch
):
    url = author.save(BRACKET).location
    with monkeypatch.context() as patch:
        after_each_variant(patch, die)
        for _ in range(3):
            with pytest.raises(Killed):
                site.run_tasks()
            clock.advance(seconds=26)
            site.sweep()
        site.run_tasks()
    assert "stopped three times" in text_of(author.client.get(f"{url}/check"))
    assert not author.assignable()
    author.client.post(f"{url}/check")
    site.run_tasks()
    assert len(author.assignable()) == 1


def test_a_worker_that_was_taken_for_dead_cannot_overwrite_the_result(
    clock, site, author, monkeypatch
):
    url = author.save(BRACKET).location

    def stall_then_crash(*_):
        monkeypatch.setattr(checks, "check_problem", check_problem)
        clock.advance(seconds=26)
        site.sweep()
        site.run_tasks()
        raise MemoryError

    monkeypatch.setattr(checks, "check_problem", stall_then_crash)
    site.run_tasks()
    assert "Passed its check" in text_of(author.client.get(f"{url}/check"))


def test_a_crash_fails_the_check_at_once(site, author, monkeypatch):
    url = author.save(BRACKET).location
    monkeypatch.setattr(checks, "check_problem", lambda *_: 1 / 0)
    site.run_tasks()
    assert "fault on our side" in text_of(author.client.get(f"{url}/check"))
    assert not author.assignable()


def test_a_problem_copied_unchecked_into_a_new_term_can_be_checked_there(site, author):
    author.save(BRACKET)
    author.course = copy_course(site.session, author.me.user, author.course, "Spring", 0)
    site.session.commit()
    url = f"/courses/{author.course.slug}/bank/{author.own()[0].problem_id}/check"
    assert "has not been checked" in text_of(author.client.get(url))
    author.client.post(url)
    site.run_tasks()
    assert len(author.assignable()) == 1
