import threading
from fractions import Fraction

import pytest
from flask import request

from grader.service.assignments.accommodations import override_score, set_excused
from grader.service.assignments.models import Assignment
from grader.service.courses.models import Enrollment
from grader.service.lms.lti.courses import key_of
from grader.service.lms.lti.sending import send_due_scores
from grader.service.lms.models import Delivery, GradeColumn
from grader.service.queue import Queue
from tests.service.lms.lti.connected import Connected, press
from tests.service.lms.lti.platforms.canvas import THROTTLED
from tests.service.lms.lti.platforms.fake import LTI
from tests.support.pages import text_of


def with_students(connected, count=1):
    for number in range(1, count + 1):
        connected.lms.add(f"u{number}", name=f"Student {number}", student_id=str(number))
    connected.sync()
    connected.lms_course.sync_at = None
    connected.session.commit()
    return connected.students()


def score(connected, student, points):
    with connected.site.runtime.session() as session:
        assignment = session.get(Assignment, connected.assignment.id)
        points = None if points is None else Fraction(points)
        override_score(session, None, assignment, session.get(Enrollment, student.id), points, "x")
        session.commit()


def shown(connected, subject="u1"):
    return connected.lms.shown(connected.column, subject)


def deliveries(connected):
    return [entry.delivery for entry in connected.outbox()]


def column_page(connected):
    client = connected.site.client(connected.instructor)
    return client, client.get(f"/lms-columns/{connected.all(GradeColumn)[0].id}")


def on_scores(connected, action):
    connected.lms.interfere = lambda: action() if request.path.endswith("/scores") else None


def test_a_graded_score_goes_back_once_on_the_background_queue(any_site, canvas):
    connected = Connected(any_site, canvas)
    [ada] = with_students(connected)
    work = any_site.open(ada, connected.assignment)
    any_site.submit(work, any_site.right(work))
    assert (canvas.count("/scores"), deliveries(connected)) == (0, [Delivery.WAITING])
    any_site.sweep()
    any_site.sweep()
    assert [task.queue for task, *_ in any_site.published] == [Queue.BACKGROUND]
    any_site.published *= 2
    connected.work()
    connected.sync()
    connected.work()
    assert (shown(connected), canvas.count("/scores")) == (10, 1)
    assert deliveries(connected) == [Delivery.SENT]


def test_changes_within_one_second_all_arrive_rounded_as_in_the_gradebook(connected, clock):
    [ada] = with_students(connected)
    for points, expected in ((5, 5), (0, 0), ("20/3", 6.67)):
        score(connected, ada, points)
        connected.work()
        assert shown(connected) == pytest.approx(expected)


def test_a_score_that_changes_during_its_send_is_sent_again_and_waits_for_nothing(any_site, moodle):
    connected = Connected(any_site, moodle)
    [ada] = with_students(connected)

    def change():
        moodle.interfere = None
        score(connected, ada, 9)

    score(connected, ada, 4)
    on_scores(connected, change)
    connected.work()
    assert (shown(connected), deliveries(connected)) == (9, [Delivery.SENT])


def test_only_one_worker_sends_to_a_platform_and_a_dead_one_is_replaced(connected, clock):
    [ada] = with_students(connected)
    score(connected, ada, 4)
    entered, release = threading.Event(), threading.Event()

    def hang():
        entered.set()
        release.wait(60)
        return "", 503

    def take_a_turn():
        with connected.site.runtime.session() as session:
            send_due_scores(session, connected.platform.id)

    on_scores(connected, hang)
    stuck = threading.Thread(target=take_a_turn)
    stuck.start()
    assert entered.wait(60)
    connected.lms.interfere = None
    take_a_turn()
    assert shown(connected) is None
    clock.advance(minutes=6)
    take_a_turn()
    assert shown(connected) == 4
    release.set()
    stuck.join()


@pytest.mark.parametrize("answer", [("", 500), THROTTLED, "<html>Back soon</html>"])
def test_an_lms_that_is_down_for_a_day_loses_nothing_and_is_not_hammered(connected, clock, answer):
    students = with_students(connected, 3)
    on_scores(connected, lambda: answer)
    for points, student in enumerate(students, 1):
        score(connected, student, points)
    for _ in range(3):
        connected.work()
    assert connected.lms.count("/scores") == 1
    for _ in range(10):
        clock.advance(minutes=150)
        connected.work()
    assert connected.lms.count("/scores") == 11
    assert deliveries(connected) == [Delivery.WAITING] * 3
    client = connected.site.client(connected.instructor)
    assert "Scores are waiting" in text_of(client.get(f"/courses/{connected.course.slug}/lms"))
    connected.lms.interfere = None
    clock.advance(minutes=15)
    connected.work()
    assert [shown(connected, f"u{n}") for n in (1, 2, 3)] == [1, 2, 3]
    assert (connected.platform.trouble, connected.platform.failures) == ("", 0)


def test_the_wait_doubles_and_respects_retry_after(connected, clock):
    score(connected, *with_students(connected), 4)
    waits = []
    for headers in ({}, {}, {}, {"Retry-After": "600"}):
        on_scores(connected, lambda headers=headers: ("", 429, headers))
        connected.work()
        waits.append((connected.platform.paused_until - clock.now).total_seconds())
        clock.set(connected.platform.paused_until)
    assert waits == [5, 10, 20, 600]


def test_a_lost_message_is_rung_again(connected, clock):
    score(connected, *with_students(connected), 4)
    connected.site.sweep()
    connected.site.published.clear()
    clock.advance(seconds=31)
    connected.work()
    assert shown(connected) == 4


def test_a_refusal_blocks_nobody_shows_its_reason_and_can_be_sent_again(site, canvas):
    connected = Connected(site, canvas)
    for student in with_students(connected, 2):
        score(connected, student, 4)
    canvas.members["u1"].role = "Mentor"
    connected.work()
    assert deliveries(connected) == [Delivery.REFUSED, Delivery.SENT]
    client, page = column_page(connected)
    assert "Student 1 · 4 of 10 Refused The LMS answered 422: User not found in course" in text_of(
        page
    )
    canvas.members["u1"].role = "Learner"
    assert "Sending 1 score again" in text_of(press(client, page, "Send again"))
    connected.work()
    assert (shown(connected), canvas.count("/scores")) == (4, 3)


def test_a_refusal_is_tried_again_by_itself_but_not_for_ever(connected, clock):
    score(connected, *with_students(connected), 4)
    on_scores(connected, lambda: ("Still unpublished", 422))
    for _ in range(13):
        connected.work()
        clock.advance(days=4)
    assert (connected.lms.count("/scores"), deliveries(connected)) == (11, [Delivery.REFUSED])


@pytest.mark.parametrize("excused", [True, False])
def test_a_grade_in_the_lms_is_never_erased(connected, excused):
    [ada] = with_students(connected)
    score(connected, ada, 4)
    connected.work()
    if excused:
        set_excused(connected.session, None, connected.assignment, ada, True, "Ill")
        connected.session.commit()
    else:
        score(connected, ada, None)
    connected.work()
    assert (shown(connected), connected.lms.count("/scores")) == (4, 1)
    assert ("Excuse them" if excused else "clear it") in text_of(column_page(connected)[1])


def test_an_excusal_without_a_score_is_listed_for_entry_by_hand(connected):
    [ada] = with_students(connected)
    set_excused(connected.session, None, connected.assignment, ada, True, "Ill")
    connected.sync()
    connected.work()
    assert deliveries(connected) == [Delivery.BY_HAND]
    set_excused(connected.session, None, connected.assignment, ada, False, "")
    connected.sync()
    connected.work()
    assert (deliveries(connected), connected.lms.count("/scores")) == ([], 0)


def test_a_column_on_an_unregistered_host_gets_nothing(connected, canvas):
    score(connected, *with_students(connected), 4)
    connected.all(GradeColumn)[0].url = f"{canvas.url}/columns/1"
    connected.session.commit()
    connected.work()
    assert canvas.requests == []
    assert "not one of this LMS's registered addresses" in text_of(column_page(connected)[1])


def test_a_column_given_another_assignment_lists_the_old_scores_that_it_still_shows(
    any_site, canvas
):
    connected = Connected(any_site, canvas)
    first, second = with_students(connected, 2)
    for student in (first, second):
        score(connected, student, 9)
    connected.work()
    connected.assignment = any_site.assignment(connected.course)
    score(connected, first, 4)
    link = {LTI + "custom": {"grader_assignment": key_of(connected.assignment)}}
    connected.launch(canvas.members["u1"], changes=link)
    connected.work()
    assert [shown(connected, subject) for subject in ("u1", "u2")] == [4, 9]
    assert deliveries(connected) == [Delivery.SENT, Delivery.BY_HAND]
    assert "still shows their score for Homework 1" in text_of(column_page(connected)[1])
    score(connected, second, 5)
    connected.work()
    assert (shown(connected, "u2"), deliveries(connected)) == (5, [Delivery.SENT] * 2)
